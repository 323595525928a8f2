/* Run a configured driver command as Git would, on small files in a temporary folder. */
#ifndef LCS_CLI_SETUP_TRIAL_H
#define LCS_CLI_SETUP_TRIAL_H

#include "cli/setup/scope.h"

typedef struct setup_trial {
    const setup_scope *scope;
    const char *command;
    bool has_default_path;    /**< Use the PATH of a program that no login shell started. */
    bool may_tell_difference; /**< trustExitCode is set, so 1 is no failure. */
} setup_trial;

/*
 * Each fails unless the driver itself gives the right result. What the command says goes to
 * standard error, except under the default PATH.
 */

lcs_status setup_try_merge(const setup_trial *wanted, lcs_error *error);
lcs_status setup_try_diff(const setup_trial *wanted, lcs_error *error);

#endif
