#include "repo/reader.h"

#include <stdatomic.h>

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/array.h"
#include "util/error.h"

repo_reader *repo_thread_reader(repo *repository)
{
    repo_reader *first = atomic_load(&repository->readers);
    for (repo_reader *reader = first; reader; reader = reader->next) {
        if (pthread_equal(reader->owner, pthread_self()))
            return reader;
    }
    repo_reader *added = lcs_array_zeroed(1, sizeof *added);
    if (!added)
        return NULL;
    added->owner = pthread_self();
    do
        added->next = first;
    while (!atomic_compare_exchange_weak(&repository->readers, &first, added));
    return added;
}

lcs_status repo_thread_store(git_odb **out, repo *repository, lcs_error *error)
{
    *out = NULL;
    repo_reader *reader = repo_thread_reader(repository);
    if (!reader)
        return lcs_explain(error, LCS_ENOMEM);
    const lcs_status status = libgit2_load(error);
    if (status != LCS_OK)
        return status;
    const int code = reader->store ? 0 : libgit2.odb_open(&reader->store, repository->objects_dir);
    *out = reader->store;
    return code < 0 ? libgit2_fail(error, code, "open the object store") : LCS_OK;
}

void repo_free_readers(repo *repository)
{
    for (repo_reader *reader = atomic_exchange(&repository->readers, NULL); reader;) {
        repo_reader *next = reader->next;
        recent_dispose(&reader->recent);
        if (reader->store)
            libgit2.odb_free(reader->store);
        free(reader);
        reader = next;
    }
}
