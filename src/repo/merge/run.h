/*
 * One merge of three trees, for the files of this folder alone. The steps, in order: collect what
 * differs, find renames, follow renamed folders, follow renamed files, settle each path.
 */
#ifndef LCS_REPO_MERGE_RUN_H
#define LCS_REPO_MERGE_RUN_H

#include "repo/merge/tree_merge.h"
#include "util/error.h"

/** A file, or a folder if its path ends in a slash. */
typedef struct merge_entry {
    merged_path file;                    /**< First, so that freeing it frees the entry. */
    const char *origins[LCS_SIDE_COUNT]; /**< The path of each stage in its own tree. */
    struct merge_entry *renamed_to[LCS_SIDE_COUNT];
    struct merge_entry *renamed_from[LCS_SIDE_COUNT];
    bool is_contested; /**< In conflict over its path, whatever becomes of its content. */

    bool gains_file; /**< A folder that one side removed, while the other added a file to it. */
    bool is_watched; /**< A folder that gains a file, or lies within one. */
    lcs_text new_folder[LCS_SIDE_COUNT]; /**< Where a side moved it; `data` is NULL if nowhere. */
} merge_entry;

/** In the order of the paths, which is also the order within Git's trees. */
typedef struct merge_table {
    merge_entry **items;
    size_t count;
    size_t capacity;
} merge_table;

typedef enum folder_policy {
    FOLDERS_IGNORE,
    FOLDERS_CONFLICT,
    FOLDERS_FOLLOW,
} folder_policy;

typedef struct merge_policy {
    bool finds_renames;
    size_t rename_limit;
    folder_policy folders;
    bool doubts_twins;
    text_merger merger;
    repo_ancestry *ancestry;
} merge_policy;

/** A run that has failed stays failed, and each step then does nothing. */
typedef struct merge_run {
    merge_policy policy;
    repo_id trees[LCS_SIDE_COUNT];
    const char *labels[LCS_SIDE_COUNT];
    size_t depth; /**< 0 for the merge that was asked for, more for a merge of bases. */
    repo_drafts *drafts;
    tree_merge *out; /**< Gets the notes and `is_clean`. */
    merge_table files;
    merge_table folders;
    lcs_status status;
    lcs_error *error;
} merge_run;

void merge_collect(merge_run *run);
void merge_find_renames(merge_run *run);
void merge_watch_folders(merge_run *run);
void merge_follow_folders(merge_run *run);
void merge_follow_renames(merge_run *run);
void merge_settle(merge_run *run);

/** Draft the tree `start` with the results of `paths` in place of what it has there. */
lcs_status merge_build(repo_id *out, repo_drafts *drafts, const repo_id *start,
                       merged_path *const *paths, size_t count, lcs_error *error);

/**
 * Merge the three stages of `entry`, of which ours and theirs are of one type, into its result.
 * Returns whether that is clean. With `is_nested`, the result goes into a further merge.
 */
bool merge_versions(merge_run *run, merge_entry *entry, bool is_nested);

/** `paths` ends in NULL. A conflict makes the whole merge unclean. */
void merge_add_note(merge_run *run, merge_note_kind kind, const char *const *paths,
                    const char *format, ...) __attribute__((format(printf, 4, 5)));

/** The index of the first entry that does not come before `path`. */
size_t merge_table_seek(const merge_table *table, lcs_text path);

merge_entry *merge_table_find(const merge_table *table, lcs_text path);

/** Add an entry with no stages, where there is none. NULL on failure. */
merge_entry *merge_table_add(merge_run *run, merge_table *table, lcs_text path);

void merge_table_dispose(merge_table *table);
void merge_path_free(merged_path *file);

/** Whether a folder, or a file that no side changed, leaves no room for a file at `path`. */
bool merge_is_blocked(merge_run *run, lcs_text path);

/** The folder that holds a file or a folder, with its slash; empty at the top. */
lcs_text merge_folder_of(lcs_text path);

/** Keep the first failure. Returns whether the run may go on. */
static inline bool merge_check(merge_run *run, lcs_status status)
{
    if (run->status == LCS_OK)
        run->status = status;
    return run->status == LCS_OK;
}

/** As merge_check(), for an allocation. */
static inline bool merge_check_memory(merge_run *run, bool has_memory)
{
    if (!has_memory && run->status == LCS_OK)
        run->status = lcs_explain(run->error, LCS_ENOMEM);
    return has_memory && run->status == LCS_OK;
}

static inline bool merge_has(const merge_entry *entry, lcs_side side)
{
    return entry->file.stages[side].mode != MODE_ABSENT;
}

static inline bool merge_was_added(const merge_entry *entry, lcs_side side)
{
    return merge_has(entry, side) && !merge_has(entry, LCS_BASE);
}

static inline bool merge_was_removed(const merge_entry *entry, lcs_side side)
{
    return !merge_has(entry, side) && merge_has(entry, LCS_BASE);
}

#endif
