/* Places in both texts of a diff. */
#ifndef LCS_DIFF_SPANS_H
#define LCS_DIFF_SPANS_H

#include "lcs/base.h"

/** A range on each side. */
typedef struct lcs_span {
    lcs_range before;
    lcs_range after;
} lcs_span;

/** All zeros is empty. Release `items` with free(). */
typedef struct lcs_spans {
    lcs_span *items;
    size_t count;
    size_t capacity;
} lcs_spans;

lcs_status lcs_spans_add(lcs_spans *spans, lcs_span span);

#endif
