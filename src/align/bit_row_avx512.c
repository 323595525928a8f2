#include "align/bit_row.h"

#ifdef __x86_64__

#include <immintrin.h>

#define KERNEL lcs_advance_avx512
#define LANES LCS_AVX512_LANES
#define ROW_FITS_REGISTERS 1
#define FOR_FORM __attribute__((target("avx512f,avx512dq")))

typedef uint64_t vector __attribute__((vector_size(sizeof(__m512i)), may_alias));
typedef __mmask8 flags;

enum {
    A_OR_B_AND_NOT_C = 0xf4, /* A truth table for vpternlog. */
};

FOR_FORM static inline flags overflows(vector old, vector matched, vector sum)
{
    (void)matched;
    return _mm512_cmplt_epu64_mask((__m512i)sum, (__m512i)old);
}

FOR_FORM static inline flags is_full(vector sum)
{
    return _mm512_cmpeq_epi64_mask((__m512i)sum, _mm512_set1_epi64(-1));
}

FOR_FORM static inline vector note_full(vector seen, vector sum)
{
    return (vector)_mm512_max_epu64((__m512i)seen, (__m512i)sum);
}

FOR_FORM static inline vector add_flags(vector sum, flags carries)
{
    return (vector)_mm512_mask_sub_epi64((__m512i)sum, carries, (__m512i)sum,
                                         _mm512_set1_epi64(-1));
}

FOR_FORM static inline vector or_and_not(vector a, vector b, vector c)
{
    return (vector)_mm512_ternarylogic_epi64((__m512i)a, (__m512i)b, (__m512i)c, A_OR_B_AND_NOT_C);
}

FOR_FORM static inline unsigned to_bits(flags lanes)
{
    return lanes;
}

FOR_FORM static inline flags from_bits(unsigned bits)
{
    return (flags)bits;
}

FOR_FORM static inline bool is_zero(vector words)
{
    return _mm512_test_epi64_mask((__m512i)words, (__m512i)words) == 0;
}

#include "align/bit_kernel.inc"

#endif
