/* The three versions of a file, and their texts. */
#ifndef LCS_REPO_MERGE_BLOBS_H
#define LCS_REPO_MERGE_BLOBS_H

#include "lcs/merge.h"
#include "merge/region.h"
#include "repo/merge/drafts.h"

/** All zeros is no file. */
typedef struct merge_version {
    unsigned mode;
    repo_id id;
} merge_version;

/** All zeros is empty. */
typedef struct merge_blobs {
    lcs_merge_input texts;
    repo_object objects[LCS_SIDE_COUNT];
} merge_blobs;

/** A stage that is no regular file is empty. Dispose of `out` either way. */
lcs_status merge_blobs_read(merge_blobs *out, const repo_drafts *drafts,
                            const merge_version *stages, lcs_error *error);

/** Whether Git would refuse to merge them, as it does UTF-16. */
bool merge_texts_are_binary(const lcs_merge_input *texts);

void merge_blobs_dispose(merge_blobs *blobs);

static inline bool merge_version_equal(merge_version a, merge_version b)
{
    return a.mode == b.mode && repo_id_equal(&a.id, &b.id);
}

#endif
