/* The choice among the forms of a bit row. */
#ifndef LCS_ALIGN_BIT_FORM_H
#define LCS_ALIGN_BIT_FORM_H

#include "align/bit_row.h"

typedef struct lcs_bit_form {
    lcs_bit_kernel advance;
    size_t lanes; /**< What its rows are dealt out to. */
} lcs_bit_form;

/** The form has no kernel if `vector` is not supported. */
lcs_bit_form lcs_bit_form_for(lcs_vector vector);

#endif
