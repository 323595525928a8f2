#include "repo/pairs/combined.h"

#include "util/array.h"

lcs_status repo_combined_init(repo_combined *out, size_t parent_count)
{
    out->from = lcs_array_zeroed(parent_count, sizeof *out->from);
    out->parent_count = out->from ? parent_count : 0;
    return out->from ? LCS_OK : LCS_ENOMEM;
}

static void keep_common(repo_pairs *pairs, const repo_pairs *others)
{
    size_t other = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        int order = -1;
        while (order < 0 && other < others->count) {
            order = strcmp(others->items[other].after.path, pairs->items[i].after.path);
            other += order <= 0;
        }
        if (order != 0)
            repo_pair_dispose(&pairs->items[i]);
    }
    repo_pairs_compact(pairs);
}

void repo_combined_intersect(repo_combined *combined)
{
    for (size_t i = 1; i < combined->parent_count; i++)
        keep_common(&combined->from[0], &combined->from[i]);
    size_t shortest = combined->parent_count ? combined->from[0].count : 0;
    for (size_t i = 1; i < combined->parent_count; i++) {
        keep_common(&combined->from[i], &combined->from[0]);
        shortest = lcs_min(shortest, combined->from[i].count);
    }
    /* Only a tree that is out of order leaves one list longer than another. */
    for (size_t i = 0; i < combined->parent_count; i++) {
        while (combined->from[i].count > shortest)
            repo_pair_dispose(&combined->from[i].items[--combined->from[i].count]);
    }
}

void repo_combined_dispose(repo_combined *combined)
{
    for (size_t i = 0; i < combined->parent_count; i++)
        repo_pairs_dispose(&combined->from[i]);
    free(combined->from);
    *combined = (repo_combined){0};
}
