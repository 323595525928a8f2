/* Redo a merge in memory, and report each place that was merged finely or is in conflict. */
#ifndef LCS_CLI_MERGING_REVIEW_H
#define LCS_CLI_MERGING_REVIEW_H

#include "cli/merging/workspace.h"
#include "repo/merge/unmerged.h"
#include "repo/operation.h"
#include "repo/pathspec.h"

/** A merge commit, or whatever is in progress. All zeros is nothing to review. */
typedef struct review_subject {
    repo_operation operation;
    repo_commit commit;      /**< The merge commit, if it is one. */
    unmerged_files unmerged; /**< Otherwise, the conflicts in the index. */
} review_subject;

typedef struct review_format {
    pathspec paths;
    bool is_name_only; /**< Only the paths that were merged finely. */
    bool ends_in_nul;
} review_format;

lcs_status review_print(lcs_buffer *out, const workspace *space, const review_subject *subject,
                        const review_format *format, lcs_error *error);

/** One line of --name-only. */
void review_add_name(lcs_buffer *out, const char *path, const review_format *format,
                     const view_options *view);

#endif
