/*
 * List and count the distinct LCSs. Taking each symbol at its first place in every sequence gives
 * each LCS exactly one path through the lattice, however many ways it can be matched.
 */
#ifndef LCS_ALIGN_DISTINCT_H
#define LCS_ALIGN_DISTINCT_H

#include "align/lattice.h"
#include "util/buffer.h"

/** Borrows the lattice. Its memory does not grow with the number of LCSs. */
typedef struct lcs_listing {
    const lcs_lattice *lattice;
    lcs_symbol *symbols;
    size_t *cells; /**< Where the path is after each symbol between the prefix and the suffix. */
    bool has_begun;
} lcs_listing;

/** Dispose of `out` either way. */
lcs_status lcs_listing_start(lcs_listing *out, const lcs_lattice *lattice);

/**
 * The next LCS in the order of their symbols, valid until the next call. False after the last.
 * There is always a first, which may be empty.
 */
bool lcs_listing_next(lcs_sequence *out, lcs_listing *listing);

void lcs_listing_dispose(lcs_listing *listing);

/** Append how many there are, in decimal, with as many digits as that takes. */
lcs_status lcs_count_distinct(lcs_buffer *out, const lcs_lattice *lattice);

#endif
