#include "align/bit_form.h"

#include "align/bit_vectors.h"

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
        return (lcs_bit_form){lcs_advance_avx512, lcs_advance_busy_avx512, LCS_AVX512_LANES};
    if (vector == LCS_VECTOR_AVX2 || (is_open && lcs_vector_is_supported(LCS_VECTOR_AVX2)))
        return (lcs_bit_form){lcs_advance_avx2, lcs_advance_busy_avx2, LCS_AVX2_LANES};
#endif
    (void)vector;
    return (lcs_bit_form){lcs_advance_portable, lcs_advance_portable, 1};
}
