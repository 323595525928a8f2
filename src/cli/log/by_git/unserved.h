/* Options that can each be served, but not together: Git's log would not tell us enough. */
#ifndef LCS_CLI_LOG_BY_GIT_UNSERVED_H
#define LCS_CLI_LOG_BY_GIT_UNSERVED_H

#include "cli/log/log_options.h"

/** What has to be left to Git, for the line that says so; or NULL. Call it before any output. */
const char *log_find_unserved(const diff_run *run, const log_options *options);

#endif
