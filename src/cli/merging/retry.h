/* Merge one conflicted file again from the index, and tell the user what became of it. */
#ifndef LCS_CLI_MERGING_RETRY_H
#define LCS_CLI_MERGING_RETRY_H

#include "cli/merging/workspace.h"
#include "repo/merge/unmerged.h"

/** How far `resolve` got with the files that it was asked for. */
typedef struct resolve_progress {
    size_t chosen;
    size_t staged;
    bool has_failed;
} resolve_progress;

/** What the retries of one command share. A tree that is not known has no id. */
typedef struct retry_scene {
    const workspace *space;
    repo_id recorded_tree; /**< AUTO_MERGE */
    repo_id ours_tree;
    repo_id theirs_tree;
} retry_scene;

lcs_status retry_scene_load(retry_scene *out, const workspace *space, lcs_error *error);

/** `is_named` says that the user asked for this very file, not for a folder or a pattern. */
lcs_status retry_file(bool *is_staged, const retry_scene *scene, const unmerged_file *file,
                      bool is_named, lcs_error *error);

#endif
