/* What lies between two words that both sides kept. */
#ifndef LCS_MERGE_CHUNK_H
#define LCS_MERGE_CHUNK_H

#include "merge/passage.h"

/**
 * On each side, some words or none, with the gaps before, between and after them:
 *
 *     kept  gap0 word gap1 word gap2  kept
 */
typedef struct lcs_chunk {
    lcs_range words[LCS_SIDE_COUNT];
    lcs_range bytes[LCS_SIDE_COUNT];
    bool is_first; /**< No kept word precedes it in the span, so gap 0 is an indentation. */
    bool is_last;  /**< None follows it, so its last gap ends the line. */
} lcs_chunk;

/**
 * Append the words of the side `content`, spaced as the other side would have them. That side's
 * words must be the base's.
 */
void lcs_chunk_respace(lcs_proposal *out, const lcs_passage *passage, const lcs_chunk *chunk,
                       lcs_side content);

#endif
