/* Run a configured driver command as Git would, on small files in a temporary folder. */
#ifndef LCS_CLI_SETUP_TRIAL_H
#define LCS_CLI_SETUP_TRIAL_H

#include "cli/setup/scope.h"

/* Each fails unless the command gives the right result. What it says goes to standard error. */

lcs_status setup_try_merge(const setup_scope *scope, const char *command, lcs_error *error);
lcs_status setup_try_diff(const setup_scope *scope, const char *command, lcs_error *error);

#endif
