/* The known name that a mistyped one was meant to be. */
#ifndef LCS_UTIL_SPELLING_H
#define LCS_UTIL_SPELLING_H

#include "util/text.h"

/** All zeros but for `typed` has seen no name yet. */
typedef struct lcs_spelling {
    lcs_text typed;
    const char *nearest; /**< NULL unless some name is near enough. */
    size_t distance;
} lcs_spelling;

/** Of equally near names, the first stays. */
void lcs_spelling_offer(lcs_spelling *spelling, const char *name);

#endif
