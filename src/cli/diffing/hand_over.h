/* A command line that Git accepts and git-lcs cannot serve goes to Git. */
#ifndef LCS_CLI_DIFFING_HAND_OVER_H
#define LCS_CLI_DIFFING_HAND_OVER_H

#include "cli/options.h"

typedef struct command_line {
    const cli_command *command;
    const char *const *arguments;
} command_line;

/**
 * Whether Git takes the `count` words at `option`, which we have refused with `refusal`.
 * It may still object to the rest of the command line.
 */
bool hand_over_takes_option(const command_line *line, const char *const *option, size_t count,
                            lcs_status refusal);

/** Whether Git's diff runs with the present settings. */
bool hand_over_takes_settings(void);

/**
 * Say that `what` is left to Git, and become Git's own command. Returns an exit code only if that
 * fails, or if one of git-lcs's own options stands in the way.
 */
int hand_over(const command_line *line, const cli_option_group *groups, const char *what);

#endif
