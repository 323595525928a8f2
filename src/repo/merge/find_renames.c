/*
 * Which files each side renamed. As in Git's merge, only a source whose fate matters is compared
 * by similarity: one that the other side touched, or that tells where a folder went.
 */
#include "repo/merge/run.h"
#include "repo/pairs/renames.h"

typedef struct rename_finder {
    merge_run *run;
    lcs_side side;
    repo_id empty_blob;
} rename_finder;

static bool fate_matters(const rename_finder *finder, const merge_entry *source)
{
    const merge_version *stages = source->file.stages;
    if (!merge_version_equal(stages[LCS_BASE], stages[lcs_other_side(finder->side)]))
        return true;
    const merge_entry *folder =
        merge_table_find(&finder->run->folders, merge_folder_of(lcs_text_of(source->file.path)));
    return folder && folder->is_watched;
}

static void offer(const rename_finder *finder, repo_pairs *pairs, const merge_entry *entry,
                  lcs_side stage)
{
    const merge_version version = entry->file.stages[stage];
    /* Empty files are all alike, which says nothing of where one went. */
    if (repo_id_equal(&version.id, &finder->empty_blob))
        return;
    const lcs_text path = lcs_text_of(entry->file.path);
    repo_pair *pair = repo_pairs_add(pairs, path, path);
    if (!merge_check_memory(finder->run, pair != NULL))
        return;
    repo_side *offered = stage == LCS_BASE ? &pair->before : &pair->after;
    offered->mode = version.mode;
    offered->id = version.id;
    offered->held.text = drafts_find(finder->run->drafts, &version.id);
    offered->is_held = offered->held.text.data != NULL;
}

static void link_renames(const rename_finder *finder, const repo_pairs *pairs)
{
    const merge_table *files = &finder->run->files;
    for (size_t i = 0; i < pairs->count; i++) {
        const repo_pair *pair = &pairs->items[i];
        if (pair->relation != PAIR_RENAMED)
            continue;
        merge_entry *source = merge_table_find(files, lcs_text_of(pair->before.path));
        merge_entry *target = merge_table_find(files, lcs_text_of(pair->after.path));
        source->renamed_to[finder->side] = target;
        target->renamed_from[finder->side] = source;
    }
}

static void search(const rename_finder *finder, bool is_exact)
{
    merge_run *run = finder->run;
    const lcs_side side = finder->side;
    repo_pairs pairs = {0};
    for (size_t i = 0; run->status == LCS_OK && i < run->files.count; i++) {
        const merge_entry *entry = run->files.items[i];
        if (merge_was_added(entry, side) && !entry->renamed_from[side])
            offer(finder, &pairs, entry, side);
        else if (merge_was_removed(entry, side) && !entry->renamed_to[side] &&
                 (is_exact || fate_matters(finder, entry)))
            offer(finder, &pairs, entry, LCS_BASE);
    }
    const rename_options options = {FIND_RENAMES, is_exact ? SIMILARITY_FULL : SIMILARITY_FULL / 2,
                                    run->policy.rename_limit, false};
    size_t needed_limit = 0;
    if (run->status == LCS_OK &&
        merge_check(run, repo_find_renames(&pairs, &needed_limit, run->drafts->repository, &options,
                                           run->error)))
        link_renames(finder, &pairs);
    repo_pairs_dispose(&pairs);
}

static bool any_fate_matters(const rename_finder *finder)
{
    const merge_table *files = &finder->run->files;
    for (size_t i = 0; i < files->count; i++) {
        if (merge_was_removed(files->items[i], finder->side) &&
            fate_matters(finder, files->items[i]))
            return true;
    }
    return false;
}

void merge_find_renames(merge_run *run)
{
    rename_finder finder = {run, LCS_OURS,
                            repo_object_id(run->drafts->repository, REPO_BLOB, (lcs_text){0})};
    for (; run->policy.finds_renames && finder.side < LCS_SIDE_COUNT; finder.side++) {
        if (!any_fate_matters(&finder))
            continue;
        search(&finder, true);
        search(&finder, false);
    }
}
