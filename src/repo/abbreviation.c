#include "repo/abbreviation.h"

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/error.h"

lcs_status repo_default_digits(size_t *out, const repo *repository, const config *settings,
                               lcs_error *error)
{
    const lcs_text folders =
        repository ? lcs_buffer_text(&repository->object_folders) : (lcs_text){0};
    return id_digits_find(out, folders, settings, error);
}

static lcs_status is_shared_in_libgit2(bool *out, repo *repository, const repo_id *id,
                                       size_t digits, lcs_error *error)
{
    git_odb *store = NULL;
    const lcs_status status = repo_thread_store(&store, repository, error);
    if (status != LCS_OK)
        return status;
    const git_oid wanted = libgit2_oid(id);
    git_oid found;
    const int code = libgit2.odb_exists_prefix(&found, store, &wanted, digits);
    *out = code == GIT_EAMBIGUOUS || (code == 0 && !libgit2.oid_equal(&found, &wanted));
    if (code < 0 && code != GIT_EAMBIGUOUS && code != GIT_ENOTFOUND)
        return libgit2_fail(error, code, "search the object store");
    return LCS_OK;
}

static lcs_status is_shared_in_git(bool *out, repo *repository, const repo_id *id, size_t digits,
                                   lcs_error *error)
{
    const char *argv[] = {"git", "cat-file", "--batch-check=%(objectname)", NULL};
    plumbing_stream *checker = &repository->object_checker;
    const repo_hex hex = repo_id_hex(id);
    repo_hex question = hex;
    question.digits[digits] = '\n';
    lcs_text answer = {0};

    pthread_mutex_lock(&repository->plumbing_lock);
    lcs_status status =
        plumbing_start(checker, &(os_command){argv, .hide_errors = true}, "cat-file", error);
    if (status == LCS_OK)
        status = plumbing_ask(checker, (lcs_text){question.digits, digits + 1}, error);
    if (status == LCS_OK)
        status = plumbing_read_field(&answer, checker, '\n', false, error);
    *out = !lcs_text_starts_with(answer, hex.digits) && !lcs_text_ends_with(answer, " missing");
    if (status != LCS_OK)
        plumbing_stop(checker);
    pthread_mutex_unlock(&repository->plumbing_lock);
    return status;
}

lcs_status repo_unique_digits(size_t *out, repo *repository, const repo_id *id, size_t least,
                              lcs_error *error)
{
    const size_t all = 2 * (size_t)id->size;
    for (*out = lcs_min(least, all); repository && *out < all; ++*out) {
        bool is_shared = false;
        const lcs_status status =
            libgit2_has_objects(repository)
                ? is_shared_in_libgit2(&is_shared, repository, id, *out, error)
                : is_shared_in_git(&is_shared, repository, id, *out, error);
        if (status != LCS_OK || !is_shared)
            return status;
    }
    return LCS_OK;
}

lcs_status repo_abbreviate(repo_hex *out, repo *repository, const repo_id *id, lcs_error *error)
{
    size_t digits = 0;
    *out = repo_id_hex(id);
    lcs_status status = repo_default_digits(&digits, repository, repository->settings, error);
    if (status == LCS_OK)
        status = repo_unique_digits(&digits, repository, id, digits, error);
    if (status == LCS_OK)
        out->digits[digits] = '\0';
    return status;
}
