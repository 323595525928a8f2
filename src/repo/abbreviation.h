/* How many digits of an id to show. The first two take a NULL `repository`. */
#ifndef LCS_REPO_ABBREVIATION_H
#define LCS_REPO_ABBREVIATION_H

#include "git/id_digits.h"
#include "repo/id.h"
#include "repo/repo.h"

/** The least number of digits: core.abbrev, or what suits the number of objects. */
lcs_status repo_default_digits(size_t *out, const repo *repository, const config *settings,
                               lcs_error *error);

/** The fewest digits, from `least` up, that `id` shares with no other object. For any thread. */
lcs_status repo_unique_digits(size_t *out, repo *repository, const repo_id *id, size_t least,
                              lcs_error *error);

/**
 * No id unless just one object that is here starts with `digits`. A whole id is taken on trust. For
 * any thread.
 */
lcs_status repo_complete_id(repo_id *out, repo *repository, lcs_text digits, lcs_error *error);

/** An id of `repository` as short as Git would show it. */
lcs_status repo_abbreviate(repo_hex *out, repo *repository, const repo_id *id, lcs_error *error);

#endif
