/* How commits are described: the options and settings, resolved, and all that they need loaded. */
#ifndef LCS_CLI_LOG_WALKER_COMMIT_STYLE_H
#define LCS_CLI_LOG_WALKER_COMMIT_STYLE_H

#include "cli/log/log_options.h"
#include "cli/log/walker/dates.h"
#include "cli/log/walker/decorations.h"
#include "repo/history/mailmap.h"
#include "repo/history/notes.h"

typedef enum commit_format {
    FORMAT_MEDIUM = 0,
    FORMAT_ONELINE,
    FORMAT_SHORT,
    FORMAT_FULL,
    FORMAT_FULLER,
    FORMAT_RAW,
    FORMAT_CUSTOM,
} commit_format;

typedef struct commit_style {
    diff_run *run;
    commit_format format;
    const char *template; /**< Of FORMAT_CUSTOM. */
    bool ends_each;       /**< A newline follows each commit; otherwise it parts each two. */
    date_style date;
    bool abbreviates;
    bool decorates;
    bool shows_parents;
    decorations refs;
    repo_mailmap mailmap;
    repo_notes notes;
} commit_style;

/** Call it once the output has started. Dispose of `out` either way. */
lcs_status commit_style_load(commit_style *out, diff_run *run, const commit_options *options);

/** Add `id`, abbreviated if `is_short`. A failure is left in the status of `out`. */
void commit_style_add_id(lcs_buffer *out, const commit_style *style, const repo_id *id,
                         bool is_short);

/** The same for a commit's parents, with a space between each two. */
void commit_style_add_parents(lcs_buffer *out, const commit_style *style, const repo_commit *commit,
                              bool is_short);

void commit_style_dispose(commit_style *style);

#endif
