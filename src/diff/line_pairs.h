/* Which removed lines became which added lines. */
#ifndef LCS_DIFF_LINE_PAIRS_H
#define LCS_DIFF_LINE_PAIRS_H

#include "diff/wording.h"

/**
 * Append, in order, spans of the change's lines that resemble each other: one line on each side,
 * or several where text has flowed across line breaks.
 */
lcs_status lcs_pair_similar_lines(lcs_spans *out, lcs_wording *wording);

#endif
