/* The inside of a repository, for the files of repo/ alone. */
#ifndef LCS_REPO_INTERNAL_H
#define LCS_REPO_INTERNAL_H

#include <pthread.h>

#include "repo/plumbing.h"
#include "repo/reader.h"
#include "repo/repo.h"

struct repo {
    repo_layout layout;
    const config *settings;
    char *objects_dir;
    lcs_buffer object_folders; /**< It and its alternates: see git/object_folders.h. */
    bool libgit2_reads_objects;
    bool is_for_files;              /**< Opened only for its attributes. */
    char *promisor;                 /**< The remote that a partial clone fetches from, or NULL. */
    _Atomic(repo_reader *) readers; /**< A list that only grows. */
    struct git_repository *handle;  /**< Only where there is no Git. */

    config modules; /**< .gitmodules */
    bool has_read_modules;
    plumbing_stream layout_reader; /**< Between repo_begin() and repo_finish_opening(). */
    bool has_asked;
    lcs_status begun;
    plumbing_stream early_listing; /**< See repo_expect_plain_diff(). */

    pthread_mutex_t plumbing_lock; /**< Guards the next group. */
    plumbing_stream object_reader;
    plumbing_stream object_checker;
    plumbing_stream attribute_reader;
    lcs_buffer expected_paths; /**< Each ends in a NUL. */
    void *attribute_cache;     /**< A tsearch() tree, which no choice of paths can degrade. */
};

/** LCS_EUNSUPPORTED, with a message that says `what` needs Git, unless Git is there. */
lcs_status repo_need_git(const repo *repository, const char *what, lcs_error *error);

/** A failure unless there is a work tree, and Git to read it. */
lcs_status repo_need_work_tree(const repo *repository, lcs_error *error);

#endif
