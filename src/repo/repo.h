/*
 * An open repository. libgit2 reads its objects; Git's plumbing reads those that libgit2 cannot
 * (SHA-256, replaced, promised), and answers for names, history and the index. With no `git` on
 * the PATH, libgit2 does all that concerns commits, and what it would misread is refused.
 *
 * Any thread may read objects and attributes and abbreviate ids. The rest is for one thread.
 */
#ifndef LCS_REPO_REPO_H
#define LCS_REPO_REPO_H

#include "settings/config.h"

typedef struct repo repo;

/** Where a repository is. The strings live until repo_close(). */
typedef struct repo_layout {
    char *git_dir; /**< Absolute. */
    char *top;     /**< Put before a path to reach its work-tree file: "", "../", "/a/"; or NULL. */
    char *prefix;  /**< The current folder within the work tree: "" or "sub/dir/". */
    size_t id_size;
    bool has_git;
} repo_layout;

/**
 * Open the repository that Git would use from here, borrowing `settings` until repo_close().
 * LCS_ENOTFOUND if there is none.
 */
lcs_status repo_open(repo **out, const config *settings, lcs_error *error);

/** The first half of that, which sets Git to work and needs no settings. NULL if memory is short.
 */
repo *repo_begin(void);

/**
 * The second half. Takes `begun`, which may be NULL. A caller that reads no objects spares
 * libgit2's start, and gets LCS_ENOTFOUND without Git too.
 */
lcs_status repo_finish_opening(repo **out, repo *begun, const config *settings, bool reads_objects,
                               lcs_error *error);

/** Files are about to be compared: start what that takes, while other children run. */
void repo_warm_up(repo *repository);

const repo_layout *repo_layout_of(const repo *repository);

/** Accepts NULL. */
void repo_close(repo *repository);

#endif
