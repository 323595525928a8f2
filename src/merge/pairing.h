/* Which line or word of a side each one of the base became. */
#ifndef LCS_MERGE_PAIRING_H
#define LCS_MERGE_PAIRING_H

#include "merge/passage.h"

/** Fill `partners`, which has room for the base's lines, with lines of `side` in rising order. */
lcs_status lcs_pair_lines(size_t *partners, const lcs_passage *passage, lcs_side side,
                          lcs_bias bias);

/** The same for words, by a longest common subsequence. */
lcs_status lcs_pair_words(size_t *partners, lcs_sequence before, lcs_sequence after, lcs_bias bias);

#endif
