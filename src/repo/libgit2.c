#include "repo/libgit2.h"

#include "repo/internal.h"
#include "util/error.h"

lcs_status libgit2_open(repo *repository, lcs_error *error)
{
    const lcs_status status = libgit2_load(error);
    if (status != LCS_OK)
        return status;
    const int code =
        libgit2.repository_open_ext(&repository->handle, NULL, GIT_REPOSITORY_OPEN_FROM_ENV, NULL);
    if (code < 0)
        return libgit2_fail(error, code, "open the repository");
#ifdef GIT_OID_SHA256_SIZE
    /* Releases that lack this macro refuse such a repository by themselves. */
    if (libgit2.repository_oid_type(repository->handle) != GIT_OID_SHA1)
        return lcs_fail(error, LCS_EUNSUPPORTED, "cannot open the repository: it uses SHA-256");
#endif
    return LCS_OK;
}

bool libgit2_has_objects(const repo *repository)
{
    return repository->libgit2_reads_objects && libgit2_load(NULL) == LCS_OK;
}

void libgit2_close(repo *repository)
{
    if (repository->handle)
        libgit2.repository_free(repository->handle);
}

git_oid libgit2_oid(const repo_id *id)
{
    git_oid oid = {0};
#ifdef GIT_OID_SHA256_SIZE
    oid.type = GIT_OID_SHA1;
#endif
    memcpy(oid.id, id->bytes, REPO_SHA1_SIZE);
    return oid;
}

repo_id libgit2_id(const git_oid *oid)
{
    return repo_id_from_bytes(oid->id, REPO_SHA1_SIZE);
}
