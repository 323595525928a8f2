/* Which changes of a submodule are overlooked. For one thread. */
#ifndef LCS_REPO_PAIRS_SUBMODULES_H
#define LCS_REPO_PAIRS_SUBMODULES_H

#include "repo/repo.h"

/** Each is "none", "untracked", "dirty", "all", or NULL where nothing says. */
typedef struct submodule_policy {
    const char *asked;      /**< On the command line, which beats a submodule's own setting. */
    const char *configured; /**< diff.ignoreSubmodules, which does not. */
} submodule_policy;

/** What holds for the submodule at `path`; never NULL. `*out` lives until repo_close(). */
lcs_status repo_submodule_ignores(const char **out, repo *repository, submodule_policy policy,
                                  const char *path, lcs_error *error);

#endif
