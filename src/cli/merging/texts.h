/* The merge of one file's texts, as its attributes and the settings ask. */
#ifndef LCS_CLI_MERGING_TEXTS_H
#define LCS_CLI_MERGING_TEXTS_H

#include "cli/merging/workspace.h"
#include "repo/merge/tree_merge.h"
#include "repo/operation.h"
#include "settings/merge.h"

/** Who merges a path. We stand in for merge.default, whether or not we are installed there. */
typedef enum merge_method {
    METHOD_LCS,
    METHOD_BY_LINE, /**< `merge` or `merge=text` */
    METHOD_UNION,
    METHOD_BINARY,
    METHOD_OTHER_DRIVER,
} merge_method;

typedef struct path_merge {
    merge_method method;
    merge_settings settings;
} path_merge;

/** Dispose of `out->settings` either way. */
lcs_status path_merge_load(path_merge *out, const workspace *space, const char *path,
                           lcs_error *error);

/** Why the attributes keep the finer merge from a path; NULL for METHOD_LCS. */
const char *merge_method_excuse(merge_method method);

/** The caller disposes of `out->merged`. */
lcs_status path_merge_run(text_outcome *out, const path_merge *merge, const text_job *job,
                          lcs_error *error);

/** Merges as the driver does. */
text_merger merger_for_result(const workspace *space);

/** Leaves out lcs.merge.favor and lcs.merge.confirm, which would hide what there is to see. */
text_merger merger_for_study(const workspace *space);

/** Redo an operation in memory, to study it. `ancestry` may be NULL. Dispose of `out` anyway. */
lcs_status study_operation(tree_merge *out, const workspace *space, const repo_operation *operation,
                           repo_ancestry *ancestry, lcs_error *error);

/** Whether some of the file was merged that Git would have left. */
bool outcome_is_finer(const text_outcome *outcome);

/** The options of a merge by line that is as near to Git's own as ours comes. */
lcs_merge_options options_like_git(lcs_conflict_style style);

#endif
