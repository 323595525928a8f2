/* From commits to three trees, by way of one base made of several, and through the steps. */
#include "repo/merge/tree_merge.h"

#include "repo/abbreviation.h"
#include "repo/internal.h"
#include "repo/merge/run.h"
#include "util/array.h"
#include "util/error.h"

enum {
    DEFAULT_RENAME_LIMIT = 7000,
    DEEPEST_BASE = 200,
};

static const config_entry *find_either(const config *settings, const char *key, const char *other)
{
    const config_entry *entry = config_find(settings, key);
    return entry ? entry : config_find(settings, other);
}

/* A word that is no boolean, such as "copies" or "conflict", leaves the default, as in Git. */
static lcs_status load_policy(merge_policy *out, const config *settings, lcs_error *error)
{
    const config_entry *renames = find_either(settings, "merge.renames", "diff.renames");
    const config_entry *folders = config_find(settings, "merge.directoryRenames");
    bool is_on = true;
    out->finds_renames = !renames || !config_parse_bool(&is_on, renames->value) || is_on;
    out->folders = FOLDERS_CONFLICT;
    if (folders && config_parse_bool(&is_on, folders->value))
        out->folders = is_on ? FOLDERS_FOLLOW : FOLDERS_IGNORE;
    const lcs_status status = config_get_size(
        &out->rename_limit, find_either(settings, "merge.renameLimit", "diff.renameLimit"), error);
    if (out->rename_limit == 0)
        out->rename_limit = DEFAULT_RENAME_LIMIT;
    return status;
}

static void add_tree_of(merge_run *run, lcs_side side, const repo_id *commit)
{
    run->trees[side] = *commit;
    if (run->status == LCS_OK && commit->size)
        run->status = repo_peel(&run->trees[side], &(repo_kind){REPO_TREE}, run->drafts->repository,
                                run->error);
}

/* Run the steps, and hand the files to `run->out`. */
static void merge_trees(merge_run *run)
{
    void (*const steps[])(merge_run *) = {
        merge_collect,        merge_watch_folders,  merge_find_renames,
        merge_follow_folders, merge_follow_renames, merge_settle,
    };
    for (size_t i = 0; run->status == LCS_OK && i < LCS_COUNT_OF(steps); i++)
        steps[i](run);
    tree_merge *out = run->out;
    out->ours_tree = run->trees[LCS_OURS];
    out->paths = lcs_array_new(run->files.count, sizeof(merged_path *));
    if (merge_check_memory(run, out->paths != NULL)) {
        for (; out->path_count < run->files.count; out->path_count++) {
            out->paths[out->path_count] = &run->files.items[out->path_count]->file;
            out->is_clean = out->is_clean && out->paths[out->path_count]->is_clean;
        }
        run->files.count = 0;
    }
    merge_table_dispose(&run->files);
    merge_table_dispose(&run->folders);
}

static lcs_status make_base(repo_id *out, repo_hex *label, const merge_run *outer,
                            const repo_ids *bases);

/* Merge the commit `index` of `bases` into `tree`, which holds all those that follow it. */
static lcs_status merge_next_base(repo_id *tree, const merge_run *outer, const repo_ids *bases,
                                  size_t index)
{
    tree_merge inner = {0};
    repo_hex base_label;
    merge_run run = {
        .policy = outer->policy,
        .trees[LCS_OURS] = *tree,
        .labels = {base_label.digits, "Temporary merge branch 1", "Temporary merge branch 2"},
        .depth = outer->depth + 1,
        .drafts = outer->drafts,
        .out = &inner,
        .error = outer->error,
    };
    repo_ids older = {0};
    run.status = ancestry_bases(&older, run.drafts->repository, run.policy.ancestry,
                                bases->items + index, bases->count - index, run.error);
    if (run.status == LCS_OK)
        run.status = make_base(&run.trees[LCS_BASE], &base_label, &run, &older);
    free(older.items);
    add_tree_of(&run, LCS_THEIRS, &bases->items[index]);
    merge_trees(&run);
    if (run.status == LCS_OK)
        run.status = merge_build(tree, run.drafts, &inner.ours_tree, inner.paths, inner.path_count,
                                 run.error);
    tree_merge_dispose(&inner);
    return run.status;
}

static lcs_status name_base(repo_hex *label, repo *repository, const repo_ids *bases,
                            lcs_error *error)
{
    if (bases->count != 1) {
        *label = bases->count ? (repo_hex){"merged common ancestors"} : (repo_hex){"empty tree"};
        return LCS_OK;
    }
    *label = repo_id_hex(bases->items);
    /* Only the styles of this setting show it, and a unique abbreviation takes a search. */
    if (!config_find(repository->settings, "merge.conflictStyle"))
        return LCS_OK;
    return repo_abbreviate(label, repository, bases->items, error);
}

/* The tree of the one base, or of all of them merged, oldest first, with their conflicts kept. */
static lcs_status make_base(repo_id *out, repo_hex *label, const merge_run *outer,
                            const repo_ids *bases)
{
    repo *repository = outer->drafts->repository;
    if (outer->depth > DEEPEST_BASE)
        return lcs_fail(outer->error, LCS_ETOOBIG, "merge bases cross more than %d times",
                        DEEPEST_BASE);
    *out = (repo_id){0};
    lcs_status status = name_base(label, repository, bases, outer->error);
    if (status != LCS_OK || bases->count == 0)
        return status;
    *out = bases->items[bases->count - 1];
    status = repo_peel(out, &(repo_kind){REPO_TREE}, repository, outer->error);
    for (size_t i = bases->count - 1; status == LCS_OK && i-- > 0;)
        status = merge_next_base(out, outer, bases, i);
    return status;
}

/* By path. The notes of one path keep their order, for which they are sorted by address. */
static int compare_notes(const void *a, const void *b)
{
    const merge_note *first = *(const merge_note *const *)a;
    const merge_note *second = *(const merge_note *const *)b;
    const int order = strcmp(first->paths[0], second->paths[0]);
    return order ? order : (first > second) - (first < second);
}

static lcs_status sort_notes(tree_merge *merge)
{
    const size_t count = merge->note_count;
    const merge_note **order = lcs_array_new(count, sizeof(merge_note *));
    merge_note *sorted = order ? lcs_array_new(count, sizeof *sorted) : NULL;
    if (sorted) {
        for (size_t i = 0; i < count; i++)
            order[i] = &merge->notes[i];
        qsort(order, count, sizeof(merge_note *), compare_notes);
        for (size_t i = 0; i < count; i++)
            sorted[i] = *order[i];
        free(merge->notes);
        merge->notes = sorted;
        merge->note_capacity = count;
    }
    free(order);
    return sorted ? LCS_OK : LCS_ENOMEM;
}

lcs_status tree_merge_run(tree_merge *out, repo *repository, const tree_merge_request *request,
                          lcs_error *error)
{
    *out = (tree_merge){.is_clean = true, .drafts.repository = repository};
    repo_hex base_label;
    merge_run run = {
        .policy = {.doubts_twins = request->doubts_twins,
                   .merger = request->merger,
                   .ancestry = request->ancestry},
        .labels = {request->base_label ? request->base_label : base_label.digits,
                   request->ours_label, request->theirs_label},
        .drafts = &out->drafts,
        .out = out,
        .error = error,
    };
    run.status = load_policy(&run.policy, repository->settings, error);
    if (run.status == LCS_OK)
        run.status = make_base(&run.trees[LCS_BASE], &base_label, &run, &request->bases);
    add_tree_of(&run, LCS_OURS, &request->ours);
    add_tree_of(&run, LCS_THEIRS, &request->theirs);
    merge_trees(&run);
    return run.status == LCS_OK ? lcs_explain(error, sort_notes(out)) : run.status;
}

lcs_status tree_merge_build(repo_id *out, tree_merge *merge, lcs_error *error)
{
    return merge_build(out, &merge->drafts, &merge->ours_tree, merge->paths, merge->path_count,
                       error);
}

void tree_merge_dispose(tree_merge *merge)
{
    for (size_t i = 0; i < merge->path_count; i++)
        merge_path_free(merge->paths[i]);
    for (size_t i = 0; i < merge->note_count; i++) {
        for (size_t k = 0; k < MOST_NOTE_PATHS; k++)
            free(merge->notes[i].paths[k]);
        free(merge->notes[i].text);
    }
    free(merge->paths);
    free(merge->notes);
    drafts_dispose(&merge->drafts);
    *merge = (tree_merge){0};
}
