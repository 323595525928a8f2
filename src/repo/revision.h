/* The names of objects: revisions, ranges and refs. */
#ifndef LCS_REPO_REVISION_H
#define LCS_REPO_REVISION_H

#include "repo/object.h"

/** What revisions stand for. All zeros is empty. */
typedef struct repo_tips {
    repo_ids included;
    repo_ids excluded;
} repo_tips;

/**
 * Append what `revision` stands for. `A..B` includes B and excludes A; `A...B` includes B, then
 * A, and excludes their merge bases. LCS_ENOTFOUND if it is no revision.
 */
lcs_status repo_expand(repo_tips *tips, repo *repository, const char *revision, lcs_error *error);

void repo_tips_dispose(repo_tips *tips);

/** The one object that `revision` names, peeled to `wanted` unless that is REPO_ANY. */
lcs_status repo_resolve(repo_id *out, repo *repository, const char *revision, repo_kind wanted,
                        lcs_error *error);

/** The blob that the index has for `path`, from the top, at `stage`; no id if it has none. */
lcs_status repo_find_staged(repo_id *out, repo *repository, const char *path, unsigned stage,
                            lcs_error *error);

#endif
