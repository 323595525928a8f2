#include "repo/merge/blobs.h"

lcs_status merge_blobs_read(merge_blobs *out, const repo_drafts *drafts,
                            const merge_version *stages, lcs_error *error)
{
    *out = (merge_blobs){0};
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        if (repo_mode_is_regular(stages[side].mode))
            status = drafts_read_blob(&out->objects[side], drafts, &stages[side].id, error);
    }
    out->texts = (lcs_merge_input){out->objects[LCS_BASE].content, out->objects[LCS_OURS].content,
                                   out->objects[LCS_THEIRS].content};
    return status;
}

bool merge_texts_are_binary(const lcs_merge_input *texts)
{
    return lcs_text_is_binary(texts->base) || lcs_text_is_binary(texts->ours) ||
           lcs_text_is_binary(texts->theirs);
}

void merge_blobs_dispose(merge_blobs *blobs)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        repo_object_dispose(&blobs->objects[side]);
    *blobs = (merge_blobs){0};
}
