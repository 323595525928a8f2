/* One of the two texts of a diff, cut into the items that are compared. */
#ifndef LCS_DIFF_SIDE_H
#define LCS_DIFF_SIDE_H

#include "lcs/diff.h"
#include "util/text.h"

/** Item i is the bytes from starts[i] up to ends[i]. Items touch unless gaps are ignored. */
typedef struct lcs_side {
    lcs_text text;
    uint32_t *starts;
    const uint32_t *ends;
    uint32_t *word_ends; /**< Owns `ends` if gaps are ignored; otherwise NULL. */
    lcs_symbol *symbols;
    size_t count;
} lcs_side;

/** Cut `text` as `options` say, with room for the symbols. Dispose of `*out` either way. */
lcs_status lcs_side_init(lcs_side *out, lcs_text text, const lcs_diff_options *options);

/** Give two items of `sides` the same symbol exactly when they are equal but for `whitespace`. */
lcs_status lcs_sides_intern(lcs_side sides[2], lcs_whitespace whitespace);

/** The bytes of a range of items, as lcs_change defines them. */
lcs_range lcs_side_bytes(const lcs_side *side, lcs_range items);

void lcs_side_dispose(lcs_side *side);

static inline lcs_text lcs_side_item(const lcs_side *side, size_t index)
{
    return (lcs_text){side->text.data + side->starts[index],
                      side->ends[index] - side->starts[index]};
}

#endif
