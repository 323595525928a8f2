/* What log and show share: walking commits and printing each with its changes. */
#ifndef LCS_CLI_LOG_COMMIT_LOG_H
#define LCS_CLI_LOG_COMMIT_LOG_H

#include "cli/log/log_options.h"

typedef struct commit_log {
    diff_run run;
    log_options options;
    commit_style style;
    bool follows;     /**< `run.paths` is then one file, under its name at this point. */
    bool shows_roots; /**< A root commit's files count as added. */
    bool only_merges_have_changes;
    bool has_shown_one;
    size_t shown_count;
    const history_drawing *drawing; /**< Of the commit in hand, or NULL. */
    lcs_buffer last_graph_row;
    bool last_ended_its_line;
} commit_log;

/** Parse the command line, open the repository, and hand over to `body`. Returns the exit code. */
int commit_log_run(const cli_command *command, const char *const *arguments,
                   lcs_status (*body)(commit_log *log));

/** Start the output. Where no option says, merges are shown as `merges`. */
lcs_status commit_log_start(commit_log *log, unsigned default_outputs, merge_display merges);

/** Print what the revisions on the command line reach; HEAD if there are none. */
lcs_status commit_log_walk(commit_log *log);

/** Print one commit, unless the options leave it out. */
lcs_status commit_log_show(commit_log *log, const repo_id *commit);

#endif
