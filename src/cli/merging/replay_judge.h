/* Redo one merge, and give each of its conflicted files a verdict. */
#ifndef LCS_CLI_MERGING_REPLAY_JUDGE_H
#define LCS_CLI_MERGING_REPLAY_JUDGE_H

#include "cli/merging/workspace.h"
#include "repo/history/rewrites.h"
#include "repo/merge/tree_merge.h"

typedef enum replay_verdict {
    VERDICT_SAME,
    VERDICT_SPACING, /**< The same, but for white space. */
    VERDICT_DIFFERENT,
    VERDICT_CONFLICT,
    VERDICT_NOT_TEXT,     /**< In conflict over a deletion, a rename, binary content or the like. */
    VERDICT_NEW_CONFLICT, /**< Git merges it, and we do not. */
    VERDICT_COUNT,
} replay_verdict;

typedef struct replayed_file {
    char *path;
    replay_verdict verdict;
    bool was_edited_elsewhere; /**< The commit also changed text that was not in conflict. */
    bool fits_first_offers;    /**< It is left in conflict, and the first offers give what was
                                  committed. */
    merge_version committed;
    merge_version result;
    lcs_buffer text; /**< Our result, if it is clean and not what was committed. */
} replayed_file;

typedef struct replayed_merge {
    repo_commit commit;
    repo_rewrite rewrite; /**< No ids for a merge commit. */
    bool is_skipped; /**< It has more than two parents, or they have no common ancestor here. */
    replayed_file *files;
    size_t file_count;
    size_t file_capacity;
} replayed_merge;

typedef struct replay_request {
    const workspace *space;
    history_query query;
    pathspec paths; /**< The files to count. */
    bool shows_progress;
    bool wants_rewritten;
    bool has_range; /**< The user named one. */
} replay_request;

/** Fill in the files of one merge. `ancestry` may be NULL. With Git, any thread may call it. */
lcs_status replay_judge(replayed_merge *merge, const replay_request *request,
                        repo_ancestry *ancestry, lcs_error *error);

static inline bool replayed_file_differs(const replayed_file *file)
{
    return file->verdict == VERDICT_SPACING || file->verdict == VERDICT_DIFFERENT;
}

#endif
