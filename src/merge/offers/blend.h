/* Merges that never refuse: where the two sides' edits clash, a recipe decides. */
#ifndef LCS_MERGE_OFFERS_BLEND_H
#define LCS_MERGE_OFFERS_BLEND_H

#include "merge/script.h"

/** What becomes of two edits to the same text. */
typedef enum lcs_clash {
    LCS_CLASH_FAVOURED,
    LCS_CLASH_BY_WORD, /**< Lines are blended again, by word. */
    LCS_CLASH_HIGHER,  /**< The higher version; any other clash goes to the favoured side. */
} lcs_clash;

typedef struct lcs_recipe {
    lcs_side favoured;
    lcs_side first; /**< Of two insertions at one place; LCS_BASE keeps only the favoured one. */
    lcs_clash clash;
} lcs_recipe;

/** `scripts` are by side. */
lcs_status lcs_blend_lines(lcs_buffer *out, const lcs_passage *passage, const lcs_script *scripts,
                           lcs_recipe recipe);

lcs_status lcs_blend_words(lcs_buffer *out, lcs_versions texts, const lcs_pattern *pattern,
                           lcs_recipe recipe);

/** The side with the higher number, if the two first differ in one; else LCS_BASE. */
lcs_side lcs_higher_side(lcs_versions texts);

#endif
