/*
 * Rows of the table as bits.
 *
 * Bit x of a row V is 0 where the length grows from column x to column x + 1. With M the columns
 * that match the next row's symbol, the next row is (V + (V & M)) | (V & ~M): see Crochemore and
 * others, "A Fast and Practical Bit-Vector Algorithm for the Longest Common Subsequence Problem"
 * (2001). The carry out of a column is 1 where the length grows from one row to the next.
 *
 * A vector form wants the words of rows and masks dealt out to its lanes, so that each word is in
 * the same lane as the one before it. With 4 lanes:
 *
 *     vector 0: words 0 16 32 48     vector 1: words 1 17 33 49     ...
 */
#ifndef LCS_ALIGN_BIT_ROW_H
#define LCS_ALIGN_BIT_ROW_H

#include <stdalign.h>

#include "lcs/align.h"

enum {
    LCS_WORD_BITS = 64,
    /** The table is computed in strips this wide, so that a row fits the AVX-512 registers. */
    LCS_STRIP_WORDS = 64,
    LCS_STRIP_WIDTH = LCS_STRIP_WORDS * LCS_WORD_BITS,
    LCS_NEON_LANES = 2,
    LCS_AVX2_LANES = 4,
    LCS_AVX512_LANES = 8,
};

/** One bit for each column of a strip. */
typedef struct lcs_bit_row {
    alignas(64) uint64_t words[LCS_STRIP_WORDS];
} lcs_bit_row;

/** From 1 to 64 rows of one strip. */
typedef struct lcs_bit_batch {
    const lcs_bit_row *masks;
    const uint16_t
        *mask_of; /**< By symbol: its M among the `masks`, of which the first is empty. */
    const lcs_symbol *symbols;
    size_t count;
    uint64_t carries;     /**< Bit i enters row i from the left. */
    lcs_bit_row *history; /**< Takes a copy of each row, unless it is NULL. */
    bool is_busy;         /**< A promise that no mask but mask 0 has an empty word. */
} lcs_bit_batch;

/** Advance `row` through `batch`, and return the carries that leave on the right. */
typedef uint64_t (*lcs_bit_kernel)(lcs_bit_row *row, const lcs_bit_batch *batch);

uint64_t lcs_advance_portable(lcs_bit_row *row, const lcs_bit_batch *batch);

#ifdef __x86_64__
uint64_t lcs_advance_avx2(lcs_bit_row *row, const lcs_bit_batch *batch);
uint64_t lcs_advance_avx512(lcs_bit_row *row, const lcs_bit_batch *batch);
#endif

#ifdef __aarch64__
uint64_t lcs_advance_neon(lcs_bit_row *row, const lcs_bit_batch *batch);
#endif

/** Where a strip's `word` stands once dealt out to `lanes`. One lane is the plain order. */
static inline size_t lcs_dealt_place(size_t word, size_t lanes)
{
    const size_t vectors = LCS_STRIP_WORDS / lanes;
    return word % vectors * lanes + word / vectors;
}

#endif
