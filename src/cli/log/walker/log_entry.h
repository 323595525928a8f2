/* One commit of a log: its header, and its changes against the parents that the options choose. */
#ifndef LCS_CLI_LOG_WALKER_LOG_ENTRY_H
#define LCS_CLI_LOG_WALKER_LOG_ENTRY_H

#include "cli/log/commit_log.h"

/** Whether a commit is left out when none of its changes is chosen. */
bool log_entry_needs_changes(const commit_log *log);

lcs_status log_entry_print(commit_log *log, const repo_commit *commit);

#endif
