/* Which line of a side each line of the base became. */
#ifndef LCS_MERGE_PAIRING_H
#define LCS_MERGE_PAIRING_H

#include "merge/passage.h"

/** Fill `partners`, which has room for the base's lines, with lines of `side` in rising order. */
lcs_status lcs_pair_lines(size_t *partners, const lcs_passage *passage, lcs_side side,
                          lcs_bias bias);

#endif
