/*
 * The table of LCS lengths for two or more sequences, from which every LCS can be read.
 *
 * A point is a position in each sequence, and its cell holds the length of the LCS of what follows.
 * Three things keep the table small. Symbols that some sequence lacks are dropped. A common prefix
 * and suffix are set aside, as every LCS has them. And once a common subsequence of length L is
 * known, a longest one skips at most n - L symbols of a sequence of n, so only a band around the
 * diagonal is kept. Cells off every longest path may then be too low, which does no harm.
 */
#ifndef LCS_ALIGN_LATTICE_H
#define LCS_ALIGN_LATTICE_H

#include "lcs/align.h"

enum {
    LCS_LATTICE_MOST_SEQUENCES = 64,
    LCS_LATTICE_MOST_CELLS = 1 << 27, /**< Of four bytes each. */
};

typedef struct lcs_lattice_axis {
    lcs_symbol *storage;   /**< The prefix, `symbols` and the suffix. */
    lcs_sequence sequence; /**< What lies between the prefix and the suffix. */
    uint64_t *occurrences; /**< Each symbol, above its position in the low 32 bits; sorted. */
    size_t width;          /**< How many positions the band holds. */
    size_t stride;
} lcs_lattice_axis;

/** Cell 0 is the start. The first axis is not banded: the others' bands move along with it. */
typedef struct lcs_lattice {
    lcs_lattice_axis axes[LCS_LATTICE_MOST_SEQUENCES];
    size_t axis_count;
    size_t slack; /**< The most that a longest path skips on the first axis. */
    uint32_t *cells;
    size_t cell_count;
    lcs_sequence prefix;
    lcs_sequence suffix;
    size_t length; /**< Of an LCS, with the prefix and the suffix. */
} lcs_lattice;

/** To take `symbol`, at its first place in each sequence, leads to `cell`. */
typedef struct lcs_lattice_step {
    lcs_symbol symbol;
    size_t cell; /**< Means nothing after the last symbol. */
} lcs_lattice_step;

/** Finds the steps from one cell that stay on a longest path. No two have the same symbol. */
typedef struct lcs_lattice_scan {
    const lcs_lattice *lattice;
    size_t point[LCS_LATTICE_MOST_SEQUENCES];
    size_t start;
    uint32_t remaining;
} lcs_lattice_scan;

/**
 * Symbols must be small, as from lcs_intern(). LCS_ETOOBIG past either limit, before any cell is
 * computed. Dispose of `out` either way.
 */
lcs_status lcs_lattice_build(lcs_lattice *out, const lcs_sequence *sequences, size_t count);

void lcs_lattice_dispose(lcs_lattice *lattice);

void lcs_lattice_scan_start(lcs_lattice_scan *out, const lcs_lattice *lattice, size_t cell);

/** False when there are no more. */
bool lcs_lattice_scan_next(lcs_lattice_step *out, lcs_lattice_scan *scan);

#endif
