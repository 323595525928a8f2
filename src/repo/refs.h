/* All the refs of a repository, where there is no Git. */
#ifndef LCS_REPO_REFS_H
#define LCS_REPO_REFS_H

#include "repo/id.h"
#include "repo/repo.h"

typedef struct repo_ref {
    char *name;
    repo_id target; /**< With tags followed to the end. */
} repo_ref;

/** In the order of their full names, then HEAD unless it is unborn. All zeros is empty. */
typedef struct repo_refs {
    repo_ref *items;
    size_t count;
    size_t capacity;
    char *head_branch; /**< The full name of the branch that HEAD is on, or NULL. */
} repo_refs;

/** Dispose of `refs` either way. */
lcs_status repo_refs_list(repo_refs *refs, repo *repository, lcs_error *error);

void repo_refs_dispose(repo_refs *refs);

#endif
