#include "align/bit_vectors.h"

#ifdef __x86_64__

#include <immintrin.h>

#define FOR_AVX512 __attribute__((target("avx512f,avx512dq")))

enum {
    VECTORS = LCS_STRIP_WORDS / LCS_AVX512_LANES,
    A_OR_B_AND_NOT_C = 0xf4, /* A truth table for vpternlog. */
};

/* The next row, from `sum`, which is `old` + (`old` & `mask`), and the lanes that take a carry. */
FOR_AVX512 static inline __m512i finish(__m512i old, __m512i mask, __m512i sum, __mmask8 carries)
{
    const __m512i total = _mm512_mask_sub_epi64(sum, carries, sum, _mm512_set1_epi64(-1));
    return _mm512_ternarylogic_epi64(total, old, mask, A_OR_B_AND_NOT_C);
}

FOR_AVX512 static inline void load_row(__m512i *out, const lcs_bit_row *row)
{
#pragma GCC unroll 8
    for (size_t i = 0; i < VECTORS; i++)
        out[i] = _mm512_load_si512(row->words + i * LCS_AVX512_LANES);
}

FOR_AVX512 static inline void store_row(lcs_bit_row *out, const __m512i *row)
{
#pragma GCC unroll 8
    for (size_t i = 0; i < VECTORS; i++)
        _mm512_store_si512(out->words + i * LCS_AVX512_LANES, row[i]);
}

FOR_AVX512 static inline unsigned any_row(__m512i *row, const __m512i *mask, unsigned carry)
{
    const __m512i ones = _mm512_set1_epi64(-1);
#pragma GCC unroll 8
    for (size_t i = 0; i < VECTORS; i++) {
        const __m512i old = row[i];
        const __m512i sum = _mm512_add_epi64(old, _mm512_and_si512(old, mask[i]));
        const unsigned taken = lcs_settle_carries(_mm512_cmplt_epu64_mask(sum, old),
                                                  _mm512_cmpeq_epi64_mask(sum, ones), carry);
        row[i] = finish(old, mask[i], sum, (__mmask8)taken);
        carry = taken >> LCS_AVX512_LANES;
    }
    return carry;
}

FOR_AVX512 uint64_t lcs_advance_avx512(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m512i vectors[VECTORS];
    load_row(vectors, row);
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m512i *mask = (const __m512i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)any_row(vectors, mask, carry) << y;
        if (batch->history)
            store_row(&batch->history[y], vectors);
    }
    store_row(row, vectors);
    return carries;
}

FOR_AVX512 static inline unsigned busy_row(__m512i *row, const __m512i *mask, unsigned carry)
{
    const __m512i first_sum = _mm512_add_epi64(row[0], _mm512_and_si512(row[0], mask[0]));
    __mmask8 carries = _mm512_cmplt_epu64_mask(first_sum, row[0]);
#pragma GCC unroll 8
    for (size_t i = 1; i < VECTORS; i++) {
        const __m512i old = row[i];
        const __m512i sum = _mm512_add_epi64(old, _mm512_and_si512(old, mask[i]));
        row[i] = finish(old, mask[i], sum, carries);
        carries = _mm512_cmplt_epu64_mask(sum, old);
    }
    const unsigned turned = 2 * (unsigned)carries + carry;
    row[0] = finish(row[0], mask[0], first_sum, (__mmask8)turned);
    return turned >> LCS_AVX512_LANES;
}

FOR_AVX512 uint64_t lcs_advance_busy_avx512(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m512i vectors[VECTORS];
    load_row(vectors, row);
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        unsigned carry = batch->carries >> y & 1;
        if (index) {
            carry = busy_row(vectors, (const __m512i *)batch->masks[index].words, carry);
        } else {
            store_row(row, vectors);
            carry = lcs_advance_empty_row(row, LCS_AVX512_LANES, carry);
            load_row(vectors, row);
        }
        carries |= (uint64_t)carry << y;
        if (batch->history)
            store_row(&batch->history[y], vectors);
    }
    store_row(row, vectors);
    return carries;
}

#endif
