/* From the start of an id to the whole. Any thread may call this. */
#ifndef LCS_REPO_PREFIX_H
#define LCS_REPO_PREFIX_H

#include "repo/id.h"
#include "repo/repo.h"

/** No id unless just one object that is here starts with `digits`. A whole id is taken on trust. */
lcs_status repo_complete_id(repo_id *out, repo *repository, lcs_text digits, lcs_error *error);

#endif
