/* The attributes of paths, which run from the top of the work tree. Any thread may ask. */
#ifndef LCS_REPO_ATTRIBUTES_H
#define LCS_REPO_ATTRIBUTES_H

#include "repo/repo.h"
#include "settings/attributes.h"

/** A path that leaves the work tree has the attributes of its last name. */
lcs_status repo_attributes(attributes *out, repo *repository, const char *path, lcs_error *error);

/** A hint that `path` will soon be asked about, so that Git can be asked about many at once. */
void repo_attributes_expect(repo *repository, const char *path);

lcs_status repo_conversions_of(conversions *out, repo *repository, const char *path,
                               lcs_error *error);

/** Start the child that answers, which may first read the whole index. Only saves time. */
void repo_attributes_prepare(repo *repository);

#endif
