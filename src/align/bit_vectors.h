/* What the x86-64 forms of a bit row share. */
#ifndef LCS_ALIGN_BIT_VECTORS_H
#define LCS_ALIGN_BIT_VECTORS_H

#include "align/bit_row.h"

#ifdef __x86_64__

#include <immintrin.h>

#define FOR_AVX2 __attribute__((target("avx2")))
#define FOR_AVX512 __attribute__((target("avx512f,avx512dq")))

enum {
    AVX2_LANES = 4,
    AVX2_VECTORS = LCS_STRIP_WORDS / AVX2_LANES,
    AVX512_LANES = 8,
    AVX512_VECTORS = LCS_STRIP_WORDS / AVX512_LANES,
    A_OR_B_AND_NOT_C = 0xf4, /* A truth table for vpternlog. */
};

/** The top bit of each lane tells whether `sum`, which is `old` + `matched`, overflowed. */
FOR_AVX2 static inline __m256i overflow_avx2(__m256i old, __m256i matched, __m256i sum)
{
    return _mm256_or_si256(matched, _mm256_andnot_si256(sum, old));
}

/** The next row, from `sum`, which is `old` + (`old` & `mask`), and the lanes that take a carry. */
FOR_AVX512 static inline __m512i finish_avx512(__m512i old, __m512i mask, __m512i sum,
                                               __mmask8 carries)
{
    const __m512i total = _mm512_mask_sub_epi64(sum, carries, sum, _mm512_set1_epi64(-1));
    return _mm512_ternarylogic_epi64(total, old, mask, A_OR_B_AND_NOT_C);
}

FOR_AVX512 static inline void load_avx512(__m512i *out, const lcs_bit_row *row)
{
#pragma GCC unroll 8
    for (size_t i = 0; i < AVX512_VECTORS; i++)
        out[i] = _mm512_load_si512(row->words + i * AVX512_LANES);
}

FOR_AVX512 static inline void store_avx512(lcs_bit_row *out, const __m512i *row)
{
#pragma GCC unroll 8
    for (size_t i = 0; i < AVX512_VECTORS; i++)
        _mm512_store_si512(out->words + i * AVX512_LANES, row[i]);
}

#endif

#endif
