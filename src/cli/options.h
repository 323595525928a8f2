/* A command's arguments, with its help and its usage errors. */
#ifndef LCS_CLI_OPTIONS_H
#define LCS_CLI_OPTIONS_H

#include "cli/command.h"
#include "settings/arguments.h"

/**
 * Apply the options in order and gather the operands. `groups` ends in one with no `options`.
 * False if the command should stop with `*exit_code`: help or an error has then been printed, and
 * `out` is empty.
 */
bool cli_parse(cli_operands *out, int *exit_code, const cli_command *command,
               const cli_option_group *groups, const char *const *arguments);

/**
 * The same, but a failure is the caller's to report; `*last` is then the argument that caused it.
 * After help has been printed, arguments remain unread. Free the operands either way.
 */
lcs_status cli_read_arguments(argument_reader *state, const cli_command *command,
                              const char *const **last);

/** An `apply` for plain flags, whose context is an array of bool with a place for each id. */
lcs_status cli_note_flag(void *context, cli_given given, lcs_error *error);

/** Print a message and the command's synopsis, and return CLI_EXIT_USAGE. */
int cli_usage_error(const cli_command *command, const char *message);

#endif
