/*
 * Hirschberg, "A Linear Space Algorithm for Computing Maximal Common Subsequences" (1975): any way
 * to compute the table's last row gives an alignment. Compute the top half forward and the bottom
 * half backward, split where the two rows' sum is highest, and go on with the two corners.
 */
#ifndef LCS_ALIGN_HIRSCHBERG_H
#define LCS_ALIGN_HIRSCHBERG_H

#include "align/search.h"

typedef struct lcs_row_method {
    /** Set lengths[x], for x from 0 to `across.count`, to the length for x symbols of `across`. */
    void (*last_row)(void *context, uint32_t *lengths, lcs_sequence across, lcs_sequence down);
    /** May be NULL. Align `box` some other way, or return false to have it split. */
    bool (*shortcut)(void *context, lcs_search *search, lcs_box box);
    void *context;
} lcs_row_method;

/** `box` has symbols on both sides. Charges nothing to the budget. */
void lcs_align_by_rows(lcs_search *search, lcs_box box, const lcs_row_method *method);

/** A copy of `range` of `symbols`, last first, for the caller to free. NULL if memory is short. */
lcs_symbol *lcs_symbols_reversed(const lcs_symbol *symbols, lcs_range range);

#endif
