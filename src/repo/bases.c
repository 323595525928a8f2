#include "repo/bases.h"

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/array.h"
#include "util/error.h"

static lcs_status read_bases(repo_ids *bases, const char *const *argv, lcs_error *error)
{
    lcs_buffer answer = {0};
    lcs_status status = plumbing_search(&answer, argv, error);
    lcs_text rest = lcs_buffer_text(&answer);
    for (repo_id id; status == LCS_OK && repo_id_parse(&id, lcs_text_take(&rest, '\n'));)
        status = lcs_explain(error, repo_ids_add(bases, &id));
    lcs_buffer_dispose(&answer);
    return status;
}

static lcs_status ask_git(repo_ids *bases, const repo_id *commits, size_t count, lcs_error *error)
{
    repo_hex *names = lcs_array_new(count, sizeof *names);
    plumbing_words words = {.status = names ? LCS_OK : LCS_ENOMEM};
    plumbing_add_all(&words, (const char *[]){"git", "merge-base", "--all"}, 3);
    for (size_t i = 0; names && i < count; i++) {
        names[i] = repo_id_hex(&commits[i]);
        plumbing_add(&words, names[i].digits);
    }
    lcs_status status = lcs_explain(error, words.status);
    if (status == LCS_OK)
        status = read_bases(bases, words.items, error);
    free(words.items);
    free(names);
    return status;
}

static lcs_status ask_libgit2(repo_ids *bases, repo *repository, const repo_id *commits,
                              size_t count, lcs_error *error)
{
    git_oid *ids = lcs_array_new(count, sizeof *ids);
    if (!ids)
        return lcs_explain(error, LCS_ENOMEM);
    for (size_t i = 0; i < count; i++)
        ids[i] = libgit2_oid(&commits[i]);
    git_oidarray found = {0};
    const int code = libgit2.merge_bases_many(&found, repository->handle, count, ids);
    lcs_status status =
        code < 0 && code != GIT_ENOTFOUND ? libgit2_fail(error, code, "find a merge base") : LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < found.count; i++) {
        const repo_id base = libgit2_id(&found.ids[i]);
        status = lcs_explain(error, repo_ids_add(bases, &base));
    }
    libgit2.oidarray_dispose(&found);
    free(ids);
    return status;
}

lcs_status repo_merge_bases(repo_ids *bases, repo *repository, const repo_id *commits, size_t count,
                            lcs_error *error)
{

    return repository->layout.has_git ? ask_git(bases, commits, count, error)
                                      : ask_libgit2(bases, repository, commits, count, error);
}
