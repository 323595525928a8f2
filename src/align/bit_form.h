/* The choice among the forms of a bit row. */
#ifndef LCS_ALIGN_BIT_FORM_H
#define LCS_ALIGN_BIT_FORM_H

#include "align/bit_row.h"

typedef struct lcs_bit_form {
    lcs_bit_kernel for_any_strip;
    lcs_bit_kernel for_busy_strip; /**< See bit_vectors.h. */
    size_t lanes;
} lcs_bit_form;

/** `vector` must be supported. */
lcs_bit_form lcs_bit_form_for(lcs_vector vector);

#endif
