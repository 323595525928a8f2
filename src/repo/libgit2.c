#include "repo/libgit2.h"

#include "repo/internal.h"
#include "util/error.h"

lcs_status libgit2_fail(lcs_error *error, int code, const char *action)
{
    const git_error *cause = git_error_last();
    lcs_error_set(error, "cannot %s: %s", action, cause ? cause->message : "unknown cause");
    if (cause && cause->klass == GIT_ERROR_NOMEMORY)
        return LCS_ENOMEM;
    return code == GIT_ENOTFOUND ? LCS_ENOTFOUND : LCS_EIO;
}

static lcs_status start(repo *repository, lcs_error *error)
{
    if (repository->has_started_libgit2)
        return LCS_OK;
    const int code = git_libgit2_init();
    if (code < 0)
        return libgit2_fail(error, code, "start libgit2");
    repository->has_started_libgit2 = true;
    /* As in Git, zlib's checksum guards a read. Hashing every blob again doubles its cost. */
    git_libgit2_opts(GIT_OPT_ENABLE_STRICT_HASH_VERIFICATION, 0);
    /* A walk seldom reads an object twice, and the cache would keep 256 MiB of them. */
    git_libgit2_opts(GIT_OPT_ENABLE_CACHING, 0);
    const char *extensions[] = {"worktreeconfig", "partialclone", "preciousobjects"};
    git_libgit2_opts(GIT_OPT_SET_EXTENSIONS, extensions, LCS_COUNT_OF(extensions));
    return LCS_OK;
}

lcs_status libgit2_open(repo *repository, lcs_error *error)
{
    const lcs_status status = start(repository, error);
    if (status != LCS_OK)
        return status;
    const int code =
        git_repository_open_ext(&repository->handle, NULL, GIT_REPOSITORY_OPEN_FROM_ENV, NULL);
    return code < 0 ? libgit2_fail(error, code, "open the repository") : LCS_OK;
}

lcs_status libgit2_take_store(git_odb **out, repo *repository, lcs_error *error)
{
    *out = NULL;
    pthread_mutex_lock(&repository->store_lock);
    lcs_status status = start(repository, error);
    if (status == LCS_OK && repository->idle_store_count) {
        *out = repository->idle_stores[--repository->idle_store_count];
    } else if (status == LCS_OK) {
        const int code = git_odb_open(out, repository->objects_dir);
        if (code < 0)
            status = libgit2_fail(error, code, "open the object store");
    }
    pthread_mutex_unlock(&repository->store_lock);
    return status;
}

void libgit2_return_store(repo *repository, git_odb *store)
{
    pthread_mutex_lock(&repository->store_lock);
    if (repository->idle_store_count < REPO_MOST_IDLE_STORES)
        repository->idle_stores[repository->idle_store_count++] = store;
    else
        git_odb_free(store);
    pthread_mutex_unlock(&repository->store_lock);
}

void libgit2_close(repo *repository)
{
    if (!repository->has_started_libgit2)
        return;
    while (repository->idle_store_count)
        git_odb_free(repository->idle_stores[--repository->idle_store_count]);
    git_repository_free(repository->handle);
    git_libgit2_shutdown();
}

git_oid libgit2_oid(const repo_id *id)
{
    git_oid oid = {0};
    memcpy(oid.id, id->bytes, REPO_SHA1_SIZE);
    return oid;
}

repo_id libgit2_id(const git_oid *oid)
{
    return repo_id_from_bytes(oid->id, REPO_SHA1_SIZE);
}
