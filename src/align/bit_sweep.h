/*
 * One bit-parallel pass over a band of the table, and the traceback through it.
 *
 *     +----+                 Each strip is computed from top to bottom, and hands its carries to
 *     |    +----+            the next. Masks exist only for the symbols of the strip in hand, so
 *     +----+    +----+       their size does not grow with the alphabet. Cells outside the strips
 *          +----+    |       count as mismatches. A sweep that keeps checkpoints can trace a path
 *               +----+       back by computing again only the tiles that the path crosses.
 */
#ifndef LCS_ALIGN_BIT_SWEEP_H
#define LCS_ALIGN_BIT_SWEEP_H

#include "align/bit_form.h"
#include "align/matches.h"

/** In column x, the rows from x - `above` to x + `below`, out of `height`. */
typedef struct lcs_band {
    size_t above;
    size_t below;
    size_t height;
} lcs_band;

/** The caller fills in the first group of fields, and leaves the rest zero. */
typedef struct lcs_bit_sweep {
    lcs_sequence columns;
    const lcs_symbol *rows;
    lcs_band band;
    size_t alphabet;
    lcs_bit_form form;
    bool keeps_checkpoints;

    uint64_t *carries; /**< Bit y: whether row y adds to the length, past the last column. */
    lcs_bit_row *masks;
    size_t mask_count; /**< How many have been cleared for use. */
    uint16_t *mask_of;
    bool is_busy;                    /**< Of the strip in hand, as in lcs_bit_batch. */
    uint8_t places[LCS_STRIP_WORDS]; /**< Where the form has each word of a strip. */
    struct lcs_checkpoint *checkpoints;
    size_t checkpoint_count;
    lcs_bit_row *history; /**< With checkpoints: room for the rows of one tile. */
} lcs_bit_sweep;

/** The steps that a sweep takes over `width` columns. */
uint64_t lcs_band_steps(lcs_band band, size_t width);

/** Make room for the sweep. Dispose of it either way. */
lcs_status lcs_bit_sweep_prepare(lcs_bit_sweep *sweep);

/** Compute the carries. Takes a prepared lcs_bit_sweep, as a task does, and cannot fail. */
lcs_status lcs_bit_sweep_run(void *context);

/**
 * List the matches of a best path from the origin to row `height` past the last column. They are
 * measured backward from that end, with the columns as `before`.
 */
lcs_status lcs_bit_sweep_trace(lcs_match_list *out, lcs_bit_sweep *sweep, size_t height);

void lcs_bit_sweep_dispose(lcs_bit_sweep *sweep);

static inline bool lcs_bit_is_set(const uint64_t *words, size_t index)
{
    return words[index / LCS_WORD_BITS] >> index % LCS_WORD_BITS & 1;
}

#endif
