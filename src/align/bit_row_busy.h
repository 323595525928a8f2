/*
 * Vector rows for a busy strip: one where no mask but mask 0 has an empty word, as with a very
 * small alphabet.
 *
 * A word's sum can be all ones only if its mask is empty. So here no carry passes through a word,
 * and each word just takes the overflow of the one before. The words are dealt out so that this
 * one is in the same lane of the vector before. With 4 lanes:
 *
 *     vector 0: words 0 16 32 48     vector 1: words 1 17 33 49     ...
 *
 * The row, the masks and the history are all in that order.
 */
#ifndef LCS_ALIGN_BIT_ROW_BUSY_H
#define LCS_ALIGN_BIT_ROW_BUSY_H

#include "align/bit_row.h"

/** Where a strip's `word` stands once dealt out to `lanes`. One lane is the plain order. */
static inline size_t lcs_dealt_place(size_t word, size_t lanes)
{
    const size_t vectors = LCS_STRIP_WORDS / lanes;
    return word % vectors * lanes + word / vectors;
}

#ifdef __x86_64__
uint64_t lcs_advance_busy_avx2(lcs_bit_row *row, const lcs_bit_batch *batch);
uint64_t lcs_advance_busy_avx512(lcs_bit_row *row, const lcs_bit_batch *batch);
#endif

#endif
