/* The lines of a conflict as a set, and as a sorted list. */
#ifndef LCS_MERGE_OFFERS_LINES_H
#define LCS_MERGE_OFFERS_LINES_H

#include "merge/census.h"

/** Count each side's lines by lcs_line_sum(). */
void lcs_tally_lines(lcs_tally *counts, lcs_versions texts);

/** As strcmp(), without regard to case or to the white space around them. */
int lcs_line_order(lcs_text a, lcs_text b);

bool lcs_lines_are_sorted(lcs_text text);

#endif
