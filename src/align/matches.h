/* An alignment being put together. A failed list stays failed, so searches check once. */
#ifndef LCS_ALIGN_MATCHES_H
#define LCS_ALIGN_MATCHES_H

#include "lcs/align.h"

/** All zeros is an empty list. Release it with lcs_match_list_dispose(). */
typedef struct lcs_match_list {
    lcs_match *items;
    size_t count;
    size_t capacity;
    size_t length; /**< The sum of the matches' lengths. */
    lcs_status status;
} lcs_match_list;

/** Make room for `more` matches. */
void lcs_match_list_reserve(lcs_match_list *list, size_t more);

/** Append `match`, unless it is empty, joining it to the last one if it continues that. */
void lcs_match_list_add(lcs_match_list *list, lcs_match match);

/** Hand the matches to `out`; or, if the list has failed, release them and leave `out` alone. */
lcs_status lcs_match_list_finish(lcs_alignment *out, lcs_match_list *list, bool over_budget);

void lcs_match_list_dispose(lcs_match_list *list);

#endif
