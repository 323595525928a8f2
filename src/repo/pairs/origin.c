/* Where one added file came from, for `log --follow`: any file of the parent may be its source. */
#include "repo/pairs/renames.h"

#include "util/error.h"

/* `all` lists the parent's files as deleted. Give an after side to those that `changes` keeps. */
static void mark_survivors(repo_pairs *all, const repo_pairs *changes)
{
    const repo_pair *change = changes->items;
    const repo_pair *end = change + changes->count;
    for (repo_pair *pair = all->items; pair < all->items + all->count; pair++) {
        while (change < end && strcmp(change->before.path, pair->before.path) < 0)
            change++;
        const bool has_changed =
            change < end && strcmp(change->before.path, pair->before.path) == 0;
        pair->after.mode = has_changed ? change->after.mode : pair->before.mode;
    }
}

static void swap_pairs(repo_pair *a, repo_pair *b)
{
    const repo_pair first = *a;
    *a = *b;
    *b = first;
}

lcs_status repo_find_origin(repo_pair *added, repo *repository, const repo_id *before,
                            const repo_id *after, unsigned least_score, lcs_error *error)
{
    const pathspec everything = {0};
    repo_pairs all = {0};
    repo_pairs changes = {0};
    lcs_status status = repo_pairs_of_trees(&all, repository, before, NULL, &everything, error);
    if (status == LCS_OK)
        status = repo_pairs_of_trees(&changes, repository, before, after, &everything, error);
    if (status == LCS_OK && !repo_pairs_add(&all, lcs_text_of(""), lcs_text_of("")))
        status = lcs_explain(error, LCS_ENOMEM);
    if (status == LCS_OK) {
        mark_survivors(&all, &changes);
        swap_pairs(added, &all.items[all.count - 1]);
        const rename_options options = {FIND_COPIES, least_score, 0, false};
        status = repo_find_renames(&all, &(size_t){0}, repository, &options, error);
        swap_pairs(added, &all.items[all.count - 1]);
    }
    repo_pairs_dispose(&all);
    repo_pairs_dispose(&changes);
    return status;
}
