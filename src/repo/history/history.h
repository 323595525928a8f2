/* The commits of a range, newest first, one at a time. */
#ifndef LCS_REPO_HISTORY_HISTORY_H
#define LCS_REPO_HISTORY_HISTORY_H

#include "repo/commit.h"
#include "repo/pathspec.h"

/** All zeros but for the revisions lists all that they reach. Borrowed until the walk is closed. */
typedef struct history_query {
    const char *const *revisions;
    size_t revision_count;
    bool all; /**< Start from every ref too. */
    bool first_parent;
    bool only_merges;
    bool has_limit;
    size_t limit;

    /* The rest is for where there is no Git. With one, a log is Git's own. */
    const pathspec *paths; /**< Simplifies the history as Git does; or NULL. */
    bool no_walk;          /**< Only the commits named. */
    bool is_unsorted;      /**< And those in the order named. */
    bool no_merges;
    bool reverse; /**< Applies after `skip` and the limit. */
    size_t skip;
} history_query;

typedef struct repo_history repo_history;

lcs_status repo_history_open(repo_history **out, repo *repository, const history_query *query,
                             lcs_error *error);

/**
 * Read the next commit, for the caller to dispose of; at the end its id has size 0. Its parents
 * are those of the history: a graft changes them, and a shallow clone's oldest commits have none.
 */
lcs_status repo_history_next(repo_commit *out, repo_history *history, lcs_error *error);

/** Accepts NULL. */
void repo_history_close(repo_history *history);

#endif
