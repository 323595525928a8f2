#include "align/bit_row.h"

#include "align/bit_row_busy.h"
#include "align/bit_vectors.h"

static uint64_t advance_portable(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const uint64_t *mask = batch->masks[batch->mask_of[batch->symbols[y]]].words;
        uint64_t carry = batch->carries >> y & 1;
#pragma GCC unroll 8
        for (size_t i = 0; i < LCS_STRIP_WORDS; i++) {
            const uint64_t old = row->words[i];
            const uint64_t matched = old & mask[i];
            const uint64_t sum = old + matched;
            const uint64_t total = sum + carry;
            carry = (uint64_t)(sum < old) + (total < sum);
            row->words[i] = total | (old ^ matched);
        }
        carries |= carry << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}

#ifdef __x86_64__

/*
 * The vector forms add lane by lane, and then settle the carries between lanes with one scalar
 * addition. Given a bit for each lane that overflowed and for each that is all ones, return a bit
 * for each lane that takes a carry, and above those the carry out.
 */
static inline unsigned settle_carries(unsigned overflowed, unsigned full, unsigned carry)
{
    return (2 * overflowed + full + carry) ^ full;
}

/* Each number below 16, a bit to a lane. */
static const alignas(32) uint64_t lane_bits[1 << AVX2_LANES][AVX2_LANES] = {
    {0, 0, 0, 0}, {1, 0, 0, 0}, {0, 1, 0, 0}, {1, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 1, 0},
    {0, 1, 1, 0}, {1, 1, 1, 0}, {0, 0, 0, 1}, {1, 0, 0, 1}, {0, 1, 0, 1}, {1, 1, 0, 1},
    {0, 0, 1, 1}, {1, 0, 1, 1}, {0, 1, 1, 1}, {1, 1, 1, 1},
};

FOR_AVX2 static inline unsigned top_bits(__m256i lanes)
{
    return (unsigned)_mm256_movemask_pd(_mm256_castsi256_pd(lanes));
}

FOR_AVX2 static inline unsigned row_avx2(__m256i *row, const __m256i *mask, unsigned carry)
{
    const __m256i ones = _mm256_set1_epi64x(-1);
#pragma GCC unroll 16
    for (size_t i = 0; i < AVX2_VECTORS; i++) {
        const __m256i old = row[i];
        const __m256i matched = _mm256_and_si256(old, mask[i]);
        const __m256i sum = _mm256_add_epi64(old, matched);
        const __m256i overflowed = overflow_avx2(old, matched, sum);
        const unsigned taken =
            settle_carries(top_bits(overflowed), top_bits(_mm256_cmpeq_epi64(sum, ones)), carry);
        const __m256i added = *(const __m256i *)lane_bits[taken % (1 << AVX2_LANES)];
        row[i] = _mm256_or_si256(_mm256_add_epi64(sum, added), _mm256_xor_si256(old, matched));
        carry = taken >> AVX2_LANES;
    }
    return carry;
}

FOR_AVX2 static uint64_t advance_avx2(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m256i *vectors = (__m256i *)row->words;
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m256i *mask = (const __m256i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)row_avx2(vectors, mask, carry) << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}

FOR_AVX512 static inline unsigned row_avx512(__m512i *row, const __m512i *mask, unsigned carry)
{
    const __m512i ones = _mm512_set1_epi64(-1);
#pragma GCC unroll 8
    for (size_t i = 0; i < AVX512_VECTORS; i++) {
        const __m512i old = row[i];
        const __m512i sum = _mm512_add_epi64(old, _mm512_and_si512(old, mask[i]));
        const unsigned taken = settle_carries(_mm512_cmplt_epu64_mask(sum, old),
                                              _mm512_cmpeq_epi64_mask(sum, ones), carry);
        row[i] = finish_avx512(old, mask[i], sum, (__mmask8)taken);
        carry = taken >> AVX512_LANES;
    }
    return carry;
}

FOR_AVX512 static uint64_t advance_avx512(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m512i vectors[AVX512_VECTORS];
    load_avx512(vectors, row);
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m512i *mask = (const __m512i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)row_avx512(vectors, mask, carry) << y;
        if (batch->history)
            store_avx512(&batch->history[y], vectors);
    }
    store_avx512(row, vectors);
    return carries;
}

#endif

bool lcs_vector_is_supported(lcs_vector vector)
{
#ifdef __x86_64__
    if (vector == LCS_VECTOR_AVX2)
        return __builtin_cpu_supports("avx2");
    if (vector == LCS_VECTOR_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
#endif
    return vector == LCS_VECTOR_AUTO || vector == LCS_VECTOR_PORTABLE;
}

lcs_bit_form lcs_bit_form_for(lcs_vector vector)
{
#ifdef __x86_64__
    const bool is_open = vector == LCS_VECTOR_AUTO;
    if (vector == LCS_VECTOR_AVX512 || (is_open && lcs_vector_is_supported(LCS_VECTOR_AVX512)))
        return (lcs_bit_form){advance_avx512, lcs_advance_busy_avx512, AVX512_LANES};
    if (vector == LCS_VECTOR_AVX2 || (is_open && lcs_vector_is_supported(LCS_VECTOR_AVX2)))
        return (lcs_bit_form){advance_avx2, lcs_advance_busy_avx2, AVX2_LANES};
#endif
    (void)vector;
    return (lcs_bit_form){advance_portable, advance_portable, 1};
}
