/*
 * Prose in which one side joined or split a paragraph. The merge by line then pairs blank lines
 * that do not belong together, so that a paragraph seems deleted or rewritten:
 *
 *     base    A | B | C        `|` is a blank line. Ours joined A and B, and by line
 *     ours    A B | C          that may read as "A changed, B became C, C deleted".
 *
 * The regions that such blank lines part are merged again, as one run of words.
 */
#ifndef LCS_MERGE_PARAGRAPHS_H
#define LCS_MERGE_PARAGRAPHS_H

#include "merge/propose.h"

/** Each run that merges becomes one region, with an `origin` in `by_line`. */
lcs_status lcs_merge_paragraphs(lcs_regions *regions, const lcs_regions *by_line,
                                lcs_proposer *proposer);

#endif
