/* Our own walk through history, for when there is no Git. Unlike libgit2's, it can be shallow. */
#ifndef LCS_REPO_HISTORY_WALK_H
#define LCS_REPO_HISTORY_WALK_H

#include "repo/history/history.h"

typedef struct history_walk history_walk;

/** Free `*out` either way. */
lcs_status history_walk_start(history_walk **out, repo *repository, const history_query *query,
                              lcs_error *error);

/** As repo_history_next(). */
lcs_status history_walk_next(repo_commit *out, history_walk *walk, lcs_error *error);

/** Accepts NULL. */
void history_walk_free(history_walk *walk);

#endif
