#include "align/bit_row_busy.h"

#include "align/bit_vectors.h"

#ifdef __x86_64__

/* A row whose mask is empty: a carry sets its first 0, or passes if there is none. */
static unsigned empty_row(lcs_bit_row *row, size_t lanes, unsigned carry)
{
    for (size_t i = 0; carry && i < LCS_STRIP_WORDS; i++) {
        uint64_t *word = &row->words[lcs_dealt_place(i, lanes)];
        carry = *word == UINT64_MAX;
        *word |= *word + 1;
    }
    return carry;
}

/* Advance one vector but for the carries into it, and return those out of it, as 0 or 1. */
FOR_AVX2 static inline __m256i add_avx2(__m256i *sum, __m256i *rest, __m256i old, __m256i mask)
{
    const __m256i matched = _mm256_and_si256(old, mask);
    *sum = _mm256_add_epi64(old, matched);
    *rest = _mm256_xor_si256(old, matched);
    return _mm256_srli_epi64(overflow_avx2(old, matched, *sum), LCS_WORD_BITS - 1);
}

FOR_AVX2 static inline unsigned row_avx2(__m256i *row, const __m256i *mask, unsigned carry)
{
    __m256i first_sum;
    __m256i first_rest;
    __m256i carries = add_avx2(&first_sum, &first_rest, row[0], mask[0]);
#pragma GCC unroll 16
    for (size_t i = 1; i < AVX2_VECTORS; i++) {
        __m256i sum;
        __m256i rest;
        const __m256i next = add_avx2(&sum, &rest, row[i], mask[i]);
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
        carries |= (uint64_t)(index ? row_avx2((__m256i *)row->words, mask, carry)
                                    : empty_row(row, AVX2_LANES, carry))
                   << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}

FOR_AVX512 static inline unsigned row_avx512(__m512i *row, const __m512i *mask, unsigned carry)
{
    const __m512i first_sum = _mm512_add_epi64(row[0], _mm512_and_si512(row[0], mask[0]));
    __mmask8 carries = _mm512_cmplt_epu64_mask(first_sum, row[0]);
#pragma GCC unroll 8
    for (size_t i = 1; i < AVX512_VECTORS; i++) {
        const __m512i old = row[i];
        const __m512i sum = _mm512_add_epi64(old, _mm512_and_si512(old, mask[i]));
        row[i] = finish_avx512(old, mask[i], sum, carries);
        carries = _mm512_cmplt_epu64_mask(sum, old);
    }
    const unsigned turned = 2 * (unsigned)carries + carry;
    row[0] = finish_avx512(row[0], mask[0], first_sum, (__mmask8)turned);
    return turned >> AVX512_LANES;
}

FOR_AVX512 uint64_t lcs_advance_busy_avx512(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m512i vectors[AVX512_VECTORS];
    load_avx512(vectors, row);
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        unsigned carry = batch->carries >> y & 1;
        if (index) {
            carry = row_avx512(vectors, (const __m512i *)batch->masks[index].words, carry);
        } else {
            store_avx512(row, vectors);
            carry = empty_row(row, AVX512_LANES, carry);
            load_avx512(vectors, row);
        }
        carries |= (uint64_t)carry << y;
        if (batch->history)
            store_avx512(&batch->history[y], vectors);
    }
    store_avx512(row, vectors);
    return carries;
}

#endif
