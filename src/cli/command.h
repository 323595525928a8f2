/*
 * What a command is. The file commands/<name>.c defines `const cli_command cli_command_<name>`,
 * and the build lists it in git-lcs.
 */
#ifndef LCS_CLI_COMMAND_H
#define LCS_CLI_COMMAND_H

#include "lcs/base.h"

/** Git's exit codes for a failure and for a wrong command line. */
enum {
    CLI_EXIT_FATAL = 128,
    CLI_EXIT_USAGE = 129,
};

typedef struct cli_command {
    const char *name;
    const char *summary;  /**< One line, for the list of commands. */
    const char *synopsis; /**< What follows the name; each line is one form. */
    /** Gets the arguments after the name, ending in NULL. Returns the exit code. */
    int (*run)(const char *const *arguments);
} cli_command;

/** Print the error and return CLI_EXIT_FATAL. */
int cli_fatal(const lcs_error *error);

#endif
