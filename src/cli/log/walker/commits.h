/* The commits that the command line names, each with its changes. */
#ifndef LCS_CLI_LOG_WALKER_COMMITS_H
#define LCS_CLI_LOG_WALKER_COMMITS_H

#include "cli/log/walker/walker.h"

/** Open the repository and start the output. Dispose of the style either way. */
lcs_status walker_start(log_walker *log);

/** Print what the revisions on the command line reach; HEAD if there are none. */
lcs_status walker_walk(log_walker *log);

/** Print one commit, unless the options leave it out. */
lcs_status walker_show_commit(log_walker *log, const repo_id *commit);

#endif
