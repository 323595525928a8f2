/*
 * The vector forms of a bit row, and what they share. Each has a kernel for any strip, and a
 * faster one for a busy strip: one where no mask but mask 0 has an empty word, as with a very small
 * alphabet.
 *
 * A word's sum can be all ones only if its mask is empty. So there no carry passes through a word,
 * and each word just takes the overflow of the one before. The words are dealt out so that this
 * one is in the same lane of the vector before. With 4 lanes:
 *
 *     vector 0: words 0 16 32 48     vector 1: words 1 17 33 49     ...
 *
 * The row, the masks and the history are all in that order.
 */
#ifndef LCS_ALIGN_BIT_VECTORS_H
#define LCS_ALIGN_BIT_VECTORS_H

#include "align/bit_row.h"

enum {
    LCS_AVX2_LANES = 4,
    LCS_AVX512_LANES = 8,
};

#ifdef __x86_64__
uint64_t lcs_advance_avx2(lcs_bit_row *row, const lcs_bit_batch *batch);
uint64_t lcs_advance_busy_avx2(lcs_bit_row *row, const lcs_bit_batch *batch);
uint64_t lcs_advance_avx512(lcs_bit_row *row, const lcs_bit_batch *batch);
uint64_t lcs_advance_busy_avx512(lcs_bit_row *row, const lcs_bit_batch *batch);
#endif

/** Where a strip's `word` stands once dealt out to `lanes`. One lane is the plain order. */
static inline size_t lcs_dealt_place(size_t word, size_t lanes)
{
    const size_t vectors = LCS_STRIP_WORDS / lanes;
    return word % vectors * lanes + word / vectors;
}

/**
 * Any strip is added lane by lane, and then one scalar addition settles the carries between lanes.
 * Given a bit for each lane that overflowed and for each that is all ones, return a bit
 * for each lane that takes a carry, and above those the carry out.
 */
static inline unsigned lcs_settle_carries(unsigned overflowed, unsigned full, unsigned carry)
{
    return (2 * overflowed + full + carry) ^ full;
}

/** A dealt row whose mask is empty: a carry sets its first 0, or passes if there is none. */
static inline unsigned lcs_advance_empty_row(lcs_bit_row *row, size_t lanes, unsigned carry)
{
    for (size_t i = 0; carry && i < LCS_STRIP_WORDS; i++) {
        uint64_t *word = &row->words[lcs_dealt_place(i, lanes)];
        carry = *word == UINT64_MAX;
        *word |= *word + 1;
    }
    return carry;
}

#endif
