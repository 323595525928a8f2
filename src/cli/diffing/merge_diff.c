#include "cli/diffing/merge_diff.h"

#include "util/error.h"

lcs_status merge_diff_compare(repo_pairs *pairs, diff_run *run, repo_id parent, const repo_id *tree)
{
    lcs_status status = repo_peel(&parent, &(repo_kind){REPO_TREE}, run->repository, &run->error);
    if (status == LCS_OK)
        status = repo_pairs_of_trees(pairs, run->repository, &parent, tree,
                                     diff_run_shown_paths(run), &run->error);
    return status == LCS_OK ? pair_chooser_apply(&run->chooser, pairs, &run->error) : status;
}

lcs_status merge_diff_find(merge_diff *out, diff_run *run, const repo_id *tree,
                           const repo_ids *parents)
{
    *out = (merge_diff){0};
    lcs_status status = lcs_explain(&run->error, repo_combined_init(&out->files, parents->count));
    if (status == LCS_OK && run->view.outputs & PRINTER_STATS)
        status = merge_diff_compare(&out->first_parent, run, parents->items[0], tree);
    /* With several sides before and one after, there is nothing to swap. */
    const bool reverse = run->options.reverse;
    run->options.reverse = false;
    for (size_t i = 0; status == LCS_OK && i < parents->count; i++)
        status = merge_diff_compare(&out->files.from[i], run, parents->items[i], tree);
    run->options.reverse = reverse;
    repo_combined_intersect(&out->files);
    return status;
}

void merge_diff_dispose(merge_diff *diff)
{
    repo_combined_dispose(&diff->files);
    repo_pairs_dispose(&diff->first_parent);
}
