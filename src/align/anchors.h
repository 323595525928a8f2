/* Anchors: pieces of `before` that occur exactly once in `after`. */
#ifndef LCS_ALIGN_ANCHORS_H
#define LCS_ALIGN_ANCHORS_H

#include "align/chain.h"
#include "align/search.h"

/** Pieces of `length` symbols are taken every `stride` symbols, which is no less. */
typedef struct lcs_sampling {
    size_t length;
    size_t stride;
} lcs_sampling;

/**
 * Find the starts of a longest chain of anchors in `box`. No two overlap on either side, and a
 * piece that is sampled twice is no anchor. On failure `search` has failed and the chain is empty.
 * The caller frees the items.
 */
lcs_points lcs_find_anchors(lcs_search *search, lcs_box box, lcs_sampling sampling);

/** Align the boxes into which `points` cut `box`, each with its ends trimmed. */
void lcs_align_between(lcs_search *search, lcs_box box, lcs_points points, lcs_method method);

static inline lcs_match lcs_match_at(lcs_point point, size_t length)
{
    return (lcs_match){point.before, point.after, length};
}

#endif
