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

static int add_packs(git_odb *store, const char *folder)
{
    git_odb_backend *packs = NULL;
#ifdef GIT_OID_SHA256_SIZE
    int code = libgit2.odb_backend_pack(&packs, folder, NULL);
#else
    int code = libgit2.odb_backend_pack(&packs, folder);
#endif
    if (code == 0 && (code = libgit2.odb_add_backend(store, packs, 1)) < 0)
        packs->free(packs);
    return code;
}

static int open_packs(git_odb **out, lcs_text folders)
{
    int code = libgit2.odb_new(out);
    while (code == 0 && folders.size)
        code = add_packs(*out, lcs_text_take(&folders, '\0').data);
    return code;
}

static lcs_status find_store(git_odb **out, repo *repository, bool has_loose, lcs_error *error)
{
    *out = NULL;
    repo_reader *reader = repo_thread_reader(repository);
    if (!reader)
        return lcs_explain(error, LCS_ENOMEM);
    const lcs_status status = libgit2_load(error);
    if (status != LCS_OK)
        return status;
    git_odb **store = has_loose ? &reader->store : &reader->packs;
    int code = 0;
    if (!*store)
        code = has_loose ? libgit2.odb_open(store, repository->objects_dir)
                         : open_packs(store, lcs_buffer_text(&repository->object_folders));
    *out = *store;
    return code < 0 ? libgit2_fail(error, code, "open the object store") : LCS_OK;
}

lcs_status repo_thread_store(git_odb **out, repo *repository, lcs_error *error)
{
    return find_store(out, repository, true, error);
}

lcs_status repo_thread_packs(git_odb **out, repo *repository, lcs_error *error)
{
    return find_store(out, repository, false, error);
}

void repo_free_readers(repo *repository)
{
    for (repo_reader *reader = atomic_exchange(&repository->readers, NULL); reader;) {
        repo_reader *next = reader->next;
        recent_dispose(&reader->recent);
        loose_folders_dispose(&reader->loose);
        if (reader->store)
            libgit2.odb_free(reader->store);
        if (reader->packs)
            libgit2.odb_free(reader->packs);
        free(reader);
        reader = next;
    }
}
