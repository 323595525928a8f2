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

void libgit2_close(repo *repository)
{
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
