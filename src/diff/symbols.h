/* Turn the middles of two sides into symbols. */
#ifndef LCS_DIFF_SYMBOLS_H
#define LCS_DIFF_SYMBOLS_H

#include "diff/items.h"

/** Give two items the same symbol exactly when they are equal but for `whitespace`. */
lcs_status lcs_sides_intern(lcs_items sides[2], lcs_whitespace whitespace);

/**
 * Use each item's hash as its symbol, which needs no table and is much faster. Equal items get
 * equal symbols, so no alignment of the items is longer than the best one of the symbols; but that
 * one stands only if lcs_sides_confirm() agrees.
 */
lcs_status lcs_sides_fingerprint(lcs_items sides[2], bool use_thread);

/** Whether the items that `alignment` matches, counted from each middle's start, are equal. */
bool lcs_sides_confirm(const lcs_items sides[2], const lcs_alignment *alignment, lcs_unit unit);

/** The same on every machine, so that the diff is too. */
lcs_symbol lcs_fingerprint(lcs_text text);

#endif
