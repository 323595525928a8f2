/* The commits of a range, newest first, one at a time. */
#ifndef LCS_REPO_HISTORY_HISTORY_H
#define LCS_REPO_HISTORY_HISTORY_H

#include "repo/commit.h"
#include "repo/pathspec.h"

/** All zeros but for the revisions lists all that they reach. Borrowed until the walk is closed. */
typedef struct history_query {
    const char *const *revisions;
    size_t revision_count;
    const pathspec *paths; /**< Simplifies the history as Git does; or NULL. */
    bool all;              /**< Start from every ref too. */
    bool no_walk;          /**< Only the commits named. */
    bool first_parent;
    bool no_merges;
    bool only_merges;
    bool reverse;     /**< Applies after `skip` and the limit. */
    bool draws_graph; /**< Needs Git, and keeps each line of history together. */
    bool colors_graph;
    size_t skip;
    bool has_limit;
    size_t limit;
    const char *const *git_options; /**< More for `git rev-list`, such as "--author=x". */
    size_t git_option_count;
    bool maps_people; /**< Those options match names as the mailmap gives them. */
} history_query;

/** Git's drawing of the lines of history around one commit. Each row ends in an LF. */
typedef struct history_drawing {
    lcs_buffer approach; /**< The rows that make room for it. */
    lcs_buffer rows;     /**< Its own row, those that lead on, then some that change nothing. */
} history_drawing;

typedef struct repo_history repo_history;

lcs_status repo_history_open(repo_history **out, repo *repository, const history_query *query,
                             lcs_error *error);

/**
 * Read the next commit, for the caller to dispose of; at the end its id has size 0. Its parents
 * are those of the history: a graft changes them, and a shallow clone's oldest commits have none.
 */
lcs_status repo_history_next(repo_commit *out, repo_history *history, lcs_error *error);

/** With `draws_graph`, where each call to repo_history_next() leaves its commit's drawing. */
const history_drawing *repo_history_drawing(const repo_history *history);

/** Accepts NULL. */
void repo_history_close(repo_history *history);

#endif
