/* Walk three trees in step, and list the files and folders that are not the same in all. */
#include "repo/merge/run.h"
#include "util/error.h"

typedef struct collector {
    merge_run *run;
    lcs_buffer path;
    size_t depth;
} collector;

typedef struct tree_cursor {
    repo_tree tree;
    repo_entry entry;
} tree_cursor;

static void collect_folder(collector *walk, const merge_version *folders);

/* Paths that repeat or come out of order would be merged twice, or not at all. */
static void advance(merge_run *run, tree_cursor *cursor)
{
    const repo_entry previous = cursor->entry;
    const repo_entry *entry = &cursor->entry;
    if (run->status != LCS_OK ||
        !merge_check(run, repo_tree_next(&cursor->entry, &cursor->tree, run->error)) ||
        entry->mode == MODE_ABSENT)
        return;
    if (lcs_text_has(entry->name, '/') ||
        (previous.mode != MODE_ABSENT && repo_entry_compare(&previous, entry) >= 0))
        run->status = lcs_fail(run->error, LCS_EIO, "tree %s is corrupt",
                               repo_id_hex(&cursor->tree.id).digits);
}

static void visit(collector *walk, const repo_entry *named, const merge_version *versions)
{
    merge_run *run = walk->run;
    const bool is_folder = named->mode == MODE_TREE;
    const size_t folder_size = walk->path.size;
    lcs_buffer_add(&walk->path, named->name);
    lcs_buffer_add_string(&walk->path, is_folder ? "/" : "");
    merge_entry *entry = NULL;
    if (merge_check_memory(run, walk->path.status == LCS_OK))
        entry = merge_table_add(run, is_folder ? &run->folders : &run->files,
                                lcs_buffer_text(&walk->path));
    if (entry)
        memcpy(entry->file.stages, versions, sizeof entry->file.stages);
    if (entry && is_folder)
        collect_folder(walk, versions);
    walk->path.size = folder_size;
}

/* Deal with the name that comes first. False at the end of all three trees. */
static bool step(collector *walk, tree_cursor *cursors)
{
    repo_entry first = cursors[LCS_BASE].entry;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        if (repo_entry_compare(&cursors[side].entry, &first) < 0)
            first = cursors[side].entry;
    }
    if (first.mode == MODE_ABSENT)
        return false;
    merge_version versions[LCS_SIDE_COUNT] = {0};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (repo_entry_compare(&cursors[side].entry, &first) != 0)
            continue;
        versions[side] = (merge_version){cursors[side].entry.mode, cursors[side].entry.id};
        advance(walk->run, &cursors[side]);
    }
    if (!merge_version_equal(versions[LCS_BASE], versions[LCS_OURS]) ||
        !merge_version_equal(versions[LCS_BASE], versions[LCS_THEIRS]))
        visit(walk, &first, versions);
    return true;
}

static void collect_folder(collector *walk, const merge_version *folders)
{
    merge_run *run = walk->run;
    if (++walk->depth > REPO_DEEPEST_TREE)
        run->status = lcs_fail(run->error, LCS_ETOOBIG, "trees are nested more than %d deep",
                               REPO_DEEPEST_TREE);
    tree_cursor cursors[LCS_SIDE_COUNT] = {0};
    for (lcs_side side = LCS_BASE; run->status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        run->status =
            drafts_open_tree(&cursors[side].tree, run->drafts, &folders[side].id, run->error);
        advance(run, &cursors[side]);
    }
    while (run->status == LCS_OK && step(walk, cursors))
        continue;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        repo_tree_close(&cursors[side].tree);
    walk->depth--;
}

void merge_collect(merge_run *run)
{
    merge_version roots[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        roots[side] = (merge_version){MODE_TREE, run->trees[side]};
    collector walk = {.run = run};
    collect_folder(&walk, roots);
    lcs_buffer_dispose(&walk.path);
}
