#include "repo/libgit2.h"

#include "repo/internal.h"

lcs_status libgit2_open(repo *repository, lcs_error *error)
{
    const lcs_status status = libgit2_load(error);
    if (status != LCS_OK)
        return status;
    const int code =
        libgit2.repository_open_ext(&repository->handle, NULL, GIT_REPOSITORY_OPEN_FROM_ENV, NULL);
    return code < 0 ? libgit2_fail(error, code, "open the repository") : LCS_OK;
}

lcs_status libgit2_take_store(git_odb **out, repo *repository, lcs_error *error)
{
    *out = NULL;
    lcs_status status = libgit2_load(error);
    if (status != LCS_OK)
        return status;
    pthread_mutex_lock(&repository->store_lock);
    if (repository->idle_store_count) {
        *out = repository->idle_stores[--repository->idle_store_count];
    } else {
        const int code = libgit2.odb_open(out, repository->objects_dir);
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
        libgit2.odb_free(store);
    pthread_mutex_unlock(&repository->store_lock);
}

void libgit2_close(repo *repository)
{
    while (repository->idle_store_count)
        libgit2.odb_free(repository->idle_stores[--repository->idle_store_count]);
    if (repository->handle)
        libgit2.repository_free(repository->handle);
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
