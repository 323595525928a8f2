#include "align/bit_row.h"

#ifdef __x86_64__

#include <immintrin.h>

#define KERNEL lcs_advance_avx2
#define LANES LCS_AVX2_LANES
#define ROW_FITS_REGISTERS 0
#define FOR_FORM __attribute__((target("avx2")))

typedef uint64_t vector __attribute__((vector_size(sizeof(__m256i)), may_alias));
typedef vector flags; /* In the top bit of each lane. */

/* There is no unsigned comparison. This serves because `old` has every bit of `matched`. */
FOR_FORM static inline flags overflows(vector old, vector matched, vector sum)
{
    return matched | (old & ~sum);
}

FOR_FORM static inline flags is_full(vector sum)
{
    return (flags)(sum == UINT64_MAX);
}

FOR_FORM static inline vector note_full(vector seen, vector sum)
{
    return seen | is_full(sum);
}

FOR_FORM static inline vector add_flags(vector sum, flags carries)
{
    return sum + (carries >> (LCS_WORD_BITS - 1));
}

FOR_FORM static inline vector or_and_not(vector a, vector b, vector c)
{
    return a | (b & ~c);
}

FOR_FORM static inline unsigned to_bits(flags lanes)
{
    return (unsigned)_mm256_movemask_pd((__m256d)lanes);
}

FOR_FORM static inline flags from_bits(unsigned bits)
{
    return (vector){bits, bits, bits, bits} << (vector){63, 62, 61, 60};
}

FOR_FORM static inline bool is_zero(vector words)
{
    return _mm256_testz_si256((__m256i)words, (__m256i)words);
}

#include "align/bit_kernel.inc"

#endif
