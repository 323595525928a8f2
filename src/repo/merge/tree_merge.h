/*
 * Merge commits or trees as Git's own strategy does, but with the caller's merge of texts. All of
 * it happens in memory: the new objects are drafts until the caller stores them.
 */
#ifndef LCS_REPO_MERGE_TREE_MERGE_H
#define LCS_REPO_MERGE_TREE_MERGE_H

#include "repo/history/ancestry.h"
#include "repo/merge/blobs.h"

typedef struct text_job {
    const char *path;
    lcs_merge_input texts;
    const char *labels[LCS_SIDE_COUNT];
    size_t extra_marker_size; /**< For markers that may end up inside others. */
    bool is_for_base;         /**< The result only serves as the base of another merge. */
} text_job;

typedef struct text_outcome {
    lcs_merge_result merged;
    bool was_decoded;         /**< It was merged as text, though it is binary to Git. */
    bool is_refused;          /**< It cannot be merged as text; the error then says why. */
    bool awaits_confirmation; /**< It counts as a conflict, though it has no markers. */
} text_outcome;

typedef struct text_merger {
    lcs_status (*merge)(text_outcome *out, const void *context, const text_job *job,
                        lcs_error *error);
    const void *context;
} text_merger;

/** A file that is not the same in all three trees. */
typedef struct merged_path {
    char *path;
    merge_version stages[LCS_SIDE_COUNT]; /**< With renames followed. */
    merge_version result;
    bool is_clean;
    text_outcome outcome; /**< Its text is kept only if there are places to show. */
} merged_path;

typedef enum merge_note_kind {
    NOTE_MERGING,
    NOTE_FOLLOWED_FOLDER,
    NOTE_CONTENT, /**< From here on, conflicts. */
    NOTE_BINARY,
    NOTE_SUBMODULE,
    NOTE_MODIFY_DELETE,
    NOTE_FILE_FOLDER,
    NOTE_TYPES,
    NOTE_RENAME_RENAME,
    NOTE_RENAME_DELETE,
    NOTE_RENAME_COLLISION,
    NOTE_RENAME_TWINS,
    NOTE_FOLDER_SUGGESTED,
    NOTE_FOLDER_BLOCKED,
    NOTE_FOLDER_SPLIT,
} merge_note_kind;

enum {
    MOST_NOTE_PATHS = 3
};

typedef struct merge_note {
    merge_note_kind kind;
    char *paths[MOST_NOTE_PATHS]; /**< The main one first; NULL after the last. */
    char *text;
} merge_note;

/** Both lists are in the order of the paths. */
typedef struct tree_merge {
    merged_path **paths;
    size_t path_count;
    merge_note *notes;
    size_t note_count;
    size_t note_capacity;
    bool is_clean; /**< Some conflicts, such as a folder split in two, mark no path. */
    repo_id ours_tree;
    repo_drafts drafts;
} tree_merge;

typedef struct tree_merge_request {
    repo_id ours;   /**< A commit; no id stands for the empty tree. */
    repo_id theirs; /**< Likewise. */
    repo_ids bases; /**< Commits, newest first. Several are merged into one; none is empty. */
    repo_ancestry *ancestry; /**< Speeds up the merging of bases; may be NULL. */
    const char *base_label;  /**< NULL for its id. */
    const char *ours_label;
    const char *theirs_label;
    text_merger merger;
    /** Make it a conflict where an edit follows a rename that an identical file fits as well. */
    bool doubts_twins;
} tree_merge_request;

/** Follows merge.renames, merge.renameLimit and merge.directoryRenames. Dispose of `out` anyway. */
lcs_status tree_merge_run(tree_merge *out, repo *repository, const tree_merge_request *request,
                          lcs_error *error);

/** Draft the merged tree, in which a conflicted file has its markers. */
lcs_status tree_merge_build(repo_id *out, tree_merge *merge, lcs_error *error);

void tree_merge_dispose(tree_merge *merge);

#endif
