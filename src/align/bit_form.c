#include "align/bit_form.h"

/* A form with no kernel if this processor does not run `vector`. */
static lcs_bit_form form_named(lcs_vector vector)
{
#ifdef __x86_64__
    if (vector == LCS_VECTOR_AVX512 && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq"))
        return (lcs_bit_form){lcs_advance_avx512, LCS_AVX512_LANES};
    if (vector == LCS_VECTOR_AVX2 && __builtin_cpu_supports("avx2"))
        return (lcs_bit_form){lcs_advance_avx2, LCS_AVX2_LANES};
#endif
#ifdef __aarch64__
    if (vector == LCS_VECTOR_NEON)
        return (lcs_bit_form){lcs_advance_neon, LCS_NEON_LANES};
#endif
    return (lcs_bit_form){vector == LCS_VECTOR_PORTABLE ? lcs_advance_portable : NULL, 1};
}

lcs_bit_form lcs_bit_form_for(lcs_vector vector)
{
    static const lcs_vector fastest_first[] = {LCS_VECTOR_AVX512, LCS_VECTOR_AVX2, LCS_VECTOR_NEON,
                                               LCS_VECTOR_PORTABLE};
    lcs_bit_form form = form_named(vector);
    for (size_t i = 0; vector == LCS_VECTOR_AUTO && !form.advance; i++)
        form = form_named(fastest_first[i]);
    return form;
}

bool lcs_vector_is_supported(lcs_vector vector)
{
    return lcs_bit_form_for(vector).advance != NULL;
}
