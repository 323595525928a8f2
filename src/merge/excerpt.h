/*
 * A large file of no known language, less the middle of each long stretch that neither side
 * changed. The cautious row needs no more, and an outline takes many times its text's size in
 * memory.
 */
#ifndef LCS_MERGE_EXCERPT_H
#define LCS_MERGE_EXCERPT_H

#include "merge/region.h"

typedef struct lcs_excerpt {
    lcs_regions regions; /**< The same regions, in the shortened texts. */
    lcs_buffer texts[LCS_SIDE_COUNT];
    lcs_range *omitted; /**< Of the whole base, in order. */
    size_t omitted_count;
} lcs_excerpt;

/** Dispose of `out` whatever the status. */
lcs_status lcs_excerpt_take(lcs_excerpt *out, const lcs_regions *whole);

/** Give `whole` the excerpt's regions. False, with `whole` as it was, if one spans an omission. */
bool lcs_excerpt_put_back(lcs_regions *whole, lcs_excerpt *excerpt);

void lcs_excerpt_dispose(lcs_excerpt *excerpt);

#endif
