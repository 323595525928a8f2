/* log and show where there is a Git: it chooses the commits, and writes all but the diffs. */
#ifndef LCS_CLI_LOG_BY_GIT_GIT_LOG_H
#define LCS_CLI_LOG_BY_GIT_GIT_LOG_H

#include "cli/log/log_options.h"

/** Git puts its own failures into words, and leaves its exit code in `*gits_code`. */
lcs_status git_log_print(int *gits_code, diff_run *run, const log_options *options);

#endif
