/* libgit2's view of a repository, for the files of repo/ alone. It is started on first use. */
#ifndef LCS_REPO_LIBGIT2_H
#define LCS_REPO_LIBGIT2_H

#include "repo/id.h"
#include "repo/libgit2_load.h"
#include "repo/repo.h"

/** Find the repository where there is no Git to do so, and set its `handle`. */
lcs_status libgit2_open(repo *repository, lcs_error *error);

/** Whether libgit2 can read the objects, and loads. If not, Git is there to do so. */
bool libgit2_has_objects(const repo *repository);

void libgit2_close(repo *repository);

git_oid libgit2_oid(const repo_id *id);
repo_id libgit2_id(const git_oid *oid);

#endif
