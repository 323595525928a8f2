#include "align/bit_vectors.h"

#ifdef __x86_64__

#include <immintrin.h>

#define FOR_AVX2 __attribute__((target("avx2")))

enum {
    VECTORS = LCS_STRIP_WORDS / LCS_AVX2_LANES,
};

/* The top bit of each lane tells whether `sum`, which is `old` + `matched`, overflowed. */
FOR_AVX2 static inline __m256i overflow_of(__m256i old, __m256i matched, __m256i sum)
{
    return _mm256_or_si256(matched, _mm256_andnot_si256(sum, old));
}

/* Each number below 16, a bit to a lane. */
static const alignas(32) uint64_t lane_bits[1 << LCS_AVX2_LANES][LCS_AVX2_LANES] = {
    {0, 0, 0, 0}, {1, 0, 0, 0}, {0, 1, 0, 0}, {1, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 1, 0},
    {0, 1, 1, 0}, {1, 1, 1, 0}, {0, 0, 0, 1}, {1, 0, 0, 1}, {0, 1, 0, 1}, {1, 1, 0, 1},
    {0, 0, 1, 1}, {1, 0, 1, 1}, {0, 1, 1, 1}, {1, 1, 1, 1},
};

FOR_AVX2 static inline unsigned top_bits(__m256i lanes)
{
    return (unsigned)_mm256_movemask_pd(_mm256_castsi256_pd(lanes));
}

FOR_AVX2 static inline unsigned any_row(__m256i *row, const __m256i *mask, unsigned carry)
{
    const __m256i ones = _mm256_set1_epi64x(-1);
#pragma GCC unroll 16
    for (size_t i = 0; i < VECTORS; i++) {
        const __m256i old = row[i];
        const __m256i matched = _mm256_and_si256(old, mask[i]);
        const __m256i sum = _mm256_add_epi64(old, matched);
        const __m256i overflowed = overflow_of(old, matched, sum);
        const unsigned taken = lcs_settle_carries(top_bits(overflowed),
                                                  top_bits(_mm256_cmpeq_epi64(sum, ones)), carry);
        const __m256i added = *(const __m256i *)lane_bits[taken % (1 << LCS_AVX2_LANES)];
        row[i] = _mm256_or_si256(_mm256_add_epi64(sum, added), _mm256_xor_si256(old, matched));
        carry = taken >> LCS_AVX2_LANES;
    }
    return carry;
}

FOR_AVX2 uint64_t lcs_advance_avx2(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m256i *vectors = (__m256i *)row->words;
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m256i *mask = (const __m256i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)any_row(vectors, mask, carry) << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}

/* Advance one vector but for the carries into it, and return those out of it, as 0 or 1. */
FOR_AVX2 static inline __m256i add_vector(__m256i *sum, __m256i *rest, __m256i old, __m256i mask)
{
    const __m256i matched = _mm256_and_si256(old, mask);
    *sum = _mm256_add_epi64(old, matched);
    *rest = _mm256_xor_si256(old, matched);
    return _mm256_srli_epi64(overflow_of(old, matched, *sum), LCS_WORD_BITS - 1);
}

FOR_AVX2 static inline unsigned busy_row(__m256i *row, const __m256i *mask, unsigned carry)
{
    __m256i first_sum;
    __m256i first_rest;
    __m256i carries = add_vector(&first_sum, &first_rest, row[0], mask[0]);
#pragma GCC unroll 16
    for (size_t i = 1; i < VECTORS; i++) {
        __m256i sum;
        __m256i rest;
        const __m256i next = add_vector(&sum, &rest, row[i], mask[i]);
        row[i] = _mm256_or_si256(_mm256_add_epi64(sum, carries), rest);
        carries = next;
    }
    /* The last vector's carries go to the first, each one lane up. */
    const __m256i turned = _mm256_permute4x64_epi64(carries, _MM_SHUFFLE(2, 1, 0, 3));
    carries = _mm256_blend_epi32(turned, _mm256_set1_epi32((int)carry), 1);
    row[0] = _mm256_or_si256(_mm256_add_epi64(first_sum, carries), first_rest);
    return (unsigned)_mm256_extract_epi32(turned, 0);
}

FOR_AVX2 uint64_t lcs_advance_busy_avx2(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m256i *mask = (const __m256i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)(index ? busy_row((__m256i *)row->words, mask, carry)
                                    : lcs_advance_empty_row(row, LCS_AVX2_LANES, carry))
                   << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}

#endif
