#include "repo/pairs/prefetch.h"

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/array.h"

static bool is_missing(git_odb *store, const repo_side *side)
{
    if (!side->id.size || side->file || side->is_held || side->mode == MODE_SUBMODULE)
        return false;
    const git_oid oid = libgit2_oid(&side->id);
    return !libgit2.odb_exists(store, &oid);
}

static bool is_partial(const repo *repository)
{
    return repository && repository->promisor && repository->libgit2_reads_objects;
}

void repo_prefetch(repo *repository, const repo_side *const *sides, size_t count)
{
    git_odb *store = NULL;
    if (!is_partial(repository) || repo_thread_store(&store, repository, NULL) != LCS_OK)
        return;
    lcs_buffer wanted = {0};
    for (size_t i = 0; i < count; i++) {
        if (is_missing(store, sides[i]))
            lcs_buffer_printf(&wanted, "%s\n", repo_id_hex(&sides[i]->id).digits);
    }
    const char *argv[] = {"git",
                          "-c",
                          "fetch.negotiationAlgorithm=noop",
                          "fetch",
                          "--quiet",
                          "--no-tags",
                          "--no-write-fetch-head",
                          "--recurse-submodules=no",
                          "--filter=blob:none",
                          "--stdin",
                          "--",
                          repository->promisor,
                          NULL};
    lcs_buffer output = {0};
    if (wanted.size && wanted.status == LCS_OK)
        plumbing_feed(&output, &(os_command){argv, .hide_errors = true}, lcs_buffer_text(&wanted),
                      NULL);
    lcs_buffer_dispose(&wanted);
    lcs_buffer_dispose(&output);
}

void repo_prefetch_pairs(repo *repository, const repo_pairs *pairs)
{
    const repo_side **sides =
        is_partial(repository) ? lcs_array_new(pairs->count, 2 * sizeof(repo_side *)) : NULL;
    if (!sides)
        return;
    for (size_t i = 0; i < pairs->count; i++) {
        sides[2 * i] = &pairs->items[i].before;
        sides[2 * i + 1] = &pairs->items[i].after;
    }
    repo_prefetch(repository, sides, 2 * pairs->count);
    free(sides);
}
