#include "repo/prefix.h"

#include "repo/internal.h"
#include "repo/libgit2.h"

static lcs_status ask_libgit2(repo_id *out, repo *repository, lcs_text digits, lcs_error *error)
{
    char padded[OBJECT_ID_SHA1_DIGITS];
    memset(padded, '0', sizeof padded);
    memcpy(padded, digits.data, lcs_min(digits.size, sizeof padded));
    repo_id start;
    git_odb *store = NULL;
    const lcs_status status = repo_thread_store(&store, repository, error);
    if (status != LCS_OK || !repo_id_parse(&start, (lcs_text){padded, sizeof padded}))
        return status;
    const git_oid wanted = libgit2_oid(&start);
    git_oid found;
    const int code = libgit2.odb_exists_prefix(&found, store, &wanted, digits.size);
    if (code == 0)
        *out = libgit2_id(&found);
    if (code < 0 && code != GIT_EAMBIGUOUS && code != GIT_ENOTFOUND)
        return libgit2_fail(error, code, "search the object store");
    return LCS_OK;
}

static lcs_status ask_git(repo_id *out, repo *repository, lcs_text digits, lcs_error *error)
{
    const char *argv[] = {"git", "cat-file", "--batch-check=%(objectname)", NULL};
    plumbing_stream *checker = &repository->object_checker;
    char question[OBJECT_ID_CAPACITY];
    memcpy(question, digits.data, digits.size);
    question[digits.size] = '\n';
    lcs_text answer = {0};

    pthread_mutex_lock(&repository->plumbing_lock);
    lcs_status status =
        plumbing_start(checker, &(os_command){argv, .hide_errors = true}, "cat-file", error);
    if (status == LCS_OK)
        status = plumbing_ask(checker, (lcs_text){question, digits.size + 1}, error);
    if (status == LCS_OK)
        status = plumbing_read_field(&answer, checker, '\n', false, error);
    /* A branch may have such a name, and Git prefers it. */
    if (lcs_common_prefix(answer, digits) != digits.size || !repo_id_parse(out, answer))
        *out = (repo_id){0};
    if (status != LCS_OK)
        plumbing_stop(checker);
    pthread_mutex_unlock(&repository->plumbing_lock);
    return status;
}

lcs_status repo_complete_id(repo_id *out, repo *repository, lcs_text digits, lcs_error *error)
{
    const size_t all = 2 * repository->layout.id_size;
    if (digits.size == all && repo_id_parse(out, digits))
        return LCS_OK;
    *out = (repo_id){0};
    if (digits.size >= all)
        return LCS_OK;
    return (repository->libgit2_reads_objects ? ask_libgit2 : ask_git)(out, repository, digits,
                                                                       error);
}
