/* One commit of a log: its header, and its changes against the parents that the options choose. */
#ifndef LCS_CLI_LOG_WALKER_LOG_ENTRY_H
#define LCS_CLI_LOG_WALKER_LOG_ENTRY_H

#include "cli/log/walker/walker.h"

/** Whether a commit is left out when none of its changes is chosen. */
bool log_entry_needs_changes(const log_walker *log);

lcs_status log_entry_print(log_walker *log, const repo_commit *commit);

#endif
