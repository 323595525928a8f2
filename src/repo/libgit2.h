/* libgit2's view of a repository, for the files of repo/ alone. It is started on first use. */
#ifndef LCS_REPO_LIBGIT2_H
#define LCS_REPO_LIBGIT2_H

#include <git2.h>

#include "repo/id.h"
#include "repo/repo.h"

/** Find the repository where there is no Git to do so, and set its `handle`. */
lcs_status libgit2_open(repo *repository, lcs_error *error);

/** Take an object store for this thread alone, until libgit2_return_store(). */
lcs_status libgit2_take_store(git_odb **out, repo *repository, lcs_error *error);
void libgit2_return_store(repo *repository, git_odb *store);

void libgit2_close(repo *repository);

/** Describe libgit2's failure `code` as "cannot <action>: <cause>"; return the fitting status. */
lcs_status libgit2_fail(lcs_error *error, int code, const char *action);

git_oid libgit2_oid(const repo_id *id);
repo_id libgit2_id(const git_oid *oid);

#endif
