/* The command lines that Git is given for the two drivers. */
#ifndef LCS_CLI_SETUP_DRIVERS_H
#define LCS_CLI_SETUP_DRIVERS_H

#include "cli/setup/scope.h"

#define SETUP_DRIVER_NAME "git-lcs-driver"

/** The driver beside this program: its bare name if the PATH leads there, else its full path. */
lcs_status setup_find_driver(setup_path *out, lcs_error *error);

void setup_add_merge_command(lcs_buffer *out, const char *program);
void setup_add_diff_command(lcs_buffer *out, const char *program);

/** Append `word`, in quotes if the shell needs them. */
void setup_add_shell_word(lcs_buffer *out, const char *word);

#endif
