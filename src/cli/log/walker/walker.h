/*
 * log and show where there is no Git. This walker keeps what it offers and does not grow: with Git
 * on the PATH, none of this folder runs.
 */
#ifndef LCS_CLI_LOG_WALKER_WALKER_H
#define LCS_CLI_LOG_WALKER_WALKER_H

#include "cli/log/walker/commit_style.h"

typedef struct log_walker {
    diff_run *run;
    log_options *options;
    commit_style style;
    bool follows;     /**< `run->paths` is then one file, under its name at this point. */
    bool shows_roots; /**< A root commit's files count as added. */
    bool has_shown_one;
    size_t shown_count;
} log_walker;

#endif
