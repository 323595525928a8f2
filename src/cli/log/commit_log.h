/* log and show: through Git if there is one, else by our own walker. */
#ifndef LCS_CLI_LOG_COMMIT_LOG_H
#define LCS_CLI_LOG_COMMIT_LOG_H

#include "cli/command.h"

/** `is_show` takes objects one by one, and shows changes unasked. Returns the exit code. */
int commit_log_run(const cli_command *command, const char *const *arguments, bool is_show);

#endif
