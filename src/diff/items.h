/* One of the two texts of a diff, cut into the items that are compared. */
#ifndef LCS_DIFF_ITEMS_H
#define LCS_DIFF_ITEMS_H

#include "lcs/diff.h"
#include "text/token_list.h"
#include "util/text.h"

/** Item i is the bytes from starts[i] up to ends[i]. Items touch unless gaps are ignored. */
typedef struct lcs_items {
    lcs_text text;
    uint32_t *starts;
    const uint32_t *ends;
    uint32_t *word_ends; /**< Owns `ends` if gaps are ignored; otherwise NULL. */
    size_t count;
    lcs_range middle;    /**< The items to align. Those around them are known to match. */
    lcs_symbol *symbols; /**< One for each item of the middle. */
    bool is_normalized;  /**< Symbols, not bytes, tell equal items; and the middle is all. */
} lcs_items;

/**
 * Cut the text of `begun`, a list from lcs_tokenize_begin(), as `options` say, leaving it all as
 * the middle. Dispose of `*out` either way.
 */
lcs_status lcs_items_init(lcs_items *out, lcs_token_list begun, const lcs_diff_options *options);

/** Take the lines that `sides` share at their start and end out of their middles. */
void lcs_sides_trim_lines(lcs_items sides[2]);

/** The same for words or characters, whose bounds may depend on the text far from them. */
void lcs_sides_trim_words(lcs_items sides[2]);

/** The bytes of a range of items, as lcs_change defines them. */
lcs_range lcs_items_bytes(const lcs_items *side, lcs_range items);

void lcs_items_dispose(lcs_items *side);

static inline lcs_text lcs_item_text(const lcs_items *side, size_t index)
{
    return (lcs_text){side->text.data + side->starts[index],
                      side->ends[index] - side->starts[index]};
}

static inline bool lcs_items_equal(const lcs_items *side, size_t one, size_t other)
{
    return side->is_normalized
               ? side->symbols[one] == side->symbols[other]
               : lcs_text_equal(lcs_item_text(side, one), lcs_item_text(side, other));
}

#endif
