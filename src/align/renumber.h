/* A copy of a box with small symbols, so that methods can index arrays by them. */
#ifndef LCS_ALIGN_RENUMBER_H
#define LCS_ALIGN_RENUMBER_H

#include "align/search.h"

typedef struct lcs_renumbered {
    lcs_search search; /**< Align `box` in this. */
    lcs_box box;
    uint64_t pairs;     /**< After lcs_renumber_common(): how many cells match. */
    size_t most_common; /**< After lcs_renumber_common(): the length, if order did not count. */

    lcs_box origin;
    lcs_symbol *symbols;
    uint32_t *places; /**< Where each of `symbols` stood, or NULL if none was set aside. */
} lcs_renumbered;

/**
 * Copy `box` of `parent`. Symbols that only `after` has all become 0. If this returns true, end
 * with lcs_renumbered_finish(); if not, `parent` has failed.
 */
bool lcs_renumber(lcs_renumbered *out, lcs_search *parent, lcs_box box);

/** The same, setting aside the symbols that only one side has. No LCS holds them. */
bool lcs_renumber_common(lcs_renumbered *out, lcs_search *parent, lcs_box box);

/** Add the copy's matches, or its failure, to `parent`, and release the copy. */
void lcs_renumbered_finish(lcs_renumbered *copy, lcs_search *parent);

#endif
