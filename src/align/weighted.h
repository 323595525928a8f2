/* The heaviest common subsequence, where each symbol has a weight of its own. */
#ifndef LCS_ALIGN_WEIGHTED_H
#define LCS_ALIGN_WEIGHTED_H

#include "lcs/align.h"

/**
 * Find the common subsequence with the greatest sum of `weights[symbol]`. Once a common prefix and
 * suffix are set aside, it takes time in proportion to the product of the lengths, with no budget,
 * and memory in proportion to their sum.
 * On success the caller releases `*out` with lcs_alignment_dispose(); on failure it is empty.
 */
lcs_status lcs_align_weighted(lcs_alignment *out, lcs_sequence before, lcs_sequence after,
                              const uint32_t *weights);

/** The sum of the weights of the symbols that `alignment` matches. */
uint64_t lcs_alignment_weight(const lcs_alignment *alignment, lcs_sequence before,
                              const uint32_t *weights);

#endif
