/*
 * What each thread keeps for reading a repository's objects. Sharing it would take a lock, and have
 * threads free each other's memory, which takes the allocator's locks too.
 */
#ifndef LCS_REPO_READER_H
#define LCS_REPO_READER_H

#include <pthread.h>

#include "repo/loose.h"
#include "repo/recent.h"
#include "repo/repo.h"

typedef struct repo_reader {
    pthread_t owner;
    struct repo_reader *next;
    struct git_odb *store; /**< NULL until repo_thread_store() is called. */
    struct git_odb *packs; /**< Likewise for repo_thread_packs(). */
    recent_objects recent;
    loose_folders loose;
} repo_reader;

/** The calling thread's own, which lasts until repo_close(). NULL if memory is short. */
repo_reader *repo_thread_reader(repo *repository);

/** That reader's object store. This is what loads libgit2. */
lcs_status repo_thread_store(struct git_odb **out, repo *repository, lcs_error *error);

/** A store of the packs alone. For each short id, the other would list a folder of loose objects.
 */
lcs_status repo_thread_packs(struct git_odb **out, repo *repository, lcs_error *error);

void repo_free_readers(repo *repository);

#endif
