#include "align/bit_row.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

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

#define FOR_AVX2 __attribute__((target("avx2")))
#define FOR_AVX512 __attribute__((target("avx512f,avx512dq")))

enum {
    AVX2_LANES = 4,
    AVX2_VECTORS = LCS_STRIP_WORDS / AVX2_LANES,
    AVX512_LANES = 8,
    AVX512_VECTORS = LCS_STRIP_WORDS / AVX512_LANES,
    TOP_BIT = LCS_WORD_BITS - 1,
    A_OR_B_AND_NOT_C = 0xf4, /* A truth table for vpternlog. */
};

/*
 * The vector forms add lane by lane, and then settle the carries between lanes with one scalar
 * addition. Given a bit for each lane that overflowed and for each that is all ones, return a bit
 * for each lane that takes a carry, and above those the carry out.
 *
 * A lane's sum can be all ones only if its mask is empty. So under a busy mask no carry passes
 * through a lane, and each lane just takes its neighbour's overflow.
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

FOR_AVX2 static inline unsigned any_row_avx2(__m256i *row, const __m256i *mask, unsigned carry)
{
    const __m256i ones = _mm256_set1_epi64x(-1);
#pragma GCC unroll 16
    for (size_t i = 0; i < AVX2_VECTORS; i++) {
        const __m256i old = row[i];
        const __m256i matched = _mm256_and_si256(old, mask[i]);
        const __m256i sum = _mm256_add_epi64(old, matched);
        const __m256i overflowed = _mm256_or_si256(matched, _mm256_andnot_si256(sum, old));
        const unsigned taken =
            settle_carries(top_bits(overflowed), top_bits(_mm256_cmpeq_epi64(sum, ones)), carry);
        const __m256i added = *(const __m256i *)lane_bits[taken % (1 << AVX2_LANES)];
        row[i] = _mm256_or_si256(_mm256_add_epi64(sum, added), _mm256_xor_si256(old, matched));
        carry = taken >> AVX2_LANES;
    }
    return carry;
}

FOR_AVX2 static inline unsigned busy_row_avx2(__m256i *row, const __m256i *mask, unsigned carry)
{
    /* The last vector's overflows, each moved up a lane, with the top one in lane 0. */
    __m256i previous = _mm256_set_epi64x(0, 0, 0, carry);
#pragma GCC unroll 16
    for (size_t i = 0; i < AVX2_VECTORS; i++) {
        const __m256i old = row[i];
        const __m256i matched = _mm256_and_si256(old, mask[i]);
        const __m256i sum = _mm256_add_epi64(old, matched);
        const __m256i overflowed = _mm256_or_si256(matched, _mm256_andnot_si256(sum, old));
        const __m256i rotated = _mm256_permute4x64_epi64(_mm256_srli_epi64(overflowed, TOP_BIT),
                                                         _MM_SHUFFLE(2, 1, 0, 3));
        const __m256i added = _mm256_blend_epi32(rotated, previous, 0x03);
        row[i] = _mm256_or_si256(_mm256_add_epi64(sum, added), _mm256_xor_si256(old, matched));
        previous = rotated;
    }
    return (unsigned)_mm256_extract_epi32(previous, 0);
}

FOR_AVX2 static uint64_t advance_avx2(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m256i *vectors = (__m256i *)row->words;
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m256i *mask = (const __m256i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)(batch->is_busy && index != 0 ? busy_row_avx2(vectors, mask, carry)
                                                           : any_row_avx2(vectors, mask, carry))
                   << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}

FOR_AVX512 static inline unsigned any_row_avx512(__m512i *row, const __m512i *mask, unsigned carry)
{
    const __m512i ones = _mm512_set1_epi64(-1);
#pragma GCC unroll 8
    for (size_t i = 0; i < AVX512_VECTORS; i++) {
        const __m512i old = row[i];
        const __m512i sum = _mm512_add_epi64(old, _mm512_and_si512(old, mask[i]));
        const unsigned taken = settle_carries(_mm512_cmplt_epu64_mask(sum, old),
                                              _mm512_cmpeq_epi64_mask(sum, ones), carry);
        const __m512i total = _mm512_mask_sub_epi64(sum, (__mmask8)taken, sum, ones);
        row[i] = _mm512_ternarylogic_epi64(total, old, mask[i], A_OR_B_AND_NOT_C);
        carry = taken >> AVX512_LANES;
    }
    return carry;
}

FOR_AVX512 static inline unsigned busy_row_avx512(__m512i *row, const __m512i *mask, unsigned carry)
{
    __m512i previous = _mm512_set1_epi64(carry);
#pragma GCC unroll 8
    for (size_t i = 0; i < AVX512_VECTORS; i++) {
        const __m512i old = row[i];
        const __m512i matched = _mm512_and_si512(old, mask[i]);
        const __m512i sum = _mm512_add_epi64(old, matched);
        const __m512i overflowed = _mm512_srli_epi64(
            _mm512_ternarylogic_epi64(matched, old, sum, A_OR_B_AND_NOT_C), TOP_BIT);
        const __m512i total =
            _mm512_add_epi64(sum, _mm512_alignr_epi64(overflowed, previous, AVX512_LANES - 1));
        row[i] = _mm512_ternarylogic_epi64(total, old, mask[i], A_OR_B_AND_NOT_C);
        previous = overflowed;
    }
    return (unsigned)_mm512_test_epi64_mask(previous, previous) >> (AVX512_LANES - 1);
}

FOR_AVX512 static inline void store_avx512(lcs_bit_row *out, const __m512i *row)
{
#pragma GCC unroll 8
    for (size_t i = 0; i < AVX512_VECTORS; i++)
        _mm512_store_si512(out->words + i * AVX512_LANES, row[i]);
}

FOR_AVX512 static uint64_t advance_avx512(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    __m512i vectors[AVX512_VECTORS];
    for (size_t i = 0; i < AVX512_VECTORS; i++)
        vectors[i] = _mm512_load_si512(row->words + i * AVX512_LANES);
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const size_t index = batch->mask_of[batch->symbols[y]];
        const __m512i *mask = (const __m512i *)batch->masks[index].words;
        const unsigned carry = batch->carries >> y & 1;
        carries |= (uint64_t)(batch->is_busy && index != 0 ? busy_row_avx512(vectors, mask, carry)
                                                           : any_row_avx512(vectors, mask, carry))
                   << y;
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

lcs_bit_kernel lcs_bit_kernel_for(lcs_vector vector)
{
#ifdef __x86_64__
    const bool is_open = vector == LCS_VECTOR_AUTO;
    if (vector == LCS_VECTOR_AVX512 || (is_open && lcs_vector_is_supported(LCS_VECTOR_AVX512)))
        return advance_avx512;
    if (vector == LCS_VECTOR_AVX2 || (is_open && lcs_vector_is_supported(LCS_VECTOR_AVX2)))
        return advance_avx2;
#endif
    (void)vector;
    return advance_portable;
}
