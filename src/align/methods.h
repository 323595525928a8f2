/* The methods of alignment, one to a file. search.h gives the rules that they keep. */
#ifndef LCS_ALIGN_METHODS_H
#define LCS_ALIGN_METHODS_H

#include "align/search.h"

/* These take any symbols, and any box. */

/** Exact while the budget lasts, by whichever method suits the box. */
void lcs_auto_align(lcs_search *search, lcs_box box);

/** For when the budget is met: nearly linear in time, and not always the longest. */
void lcs_approximate_align(lcs_search *search, lcs_box box);

void lcs_patience_align(lcs_search *search, lcs_box box);

void lcs_histogram_align(lcs_search *search, lcs_box box);

/* These take any symbols, and a box with some on both sides. */

/** As lcs_auto_align(), but passing over frequent symbols amid one-sided ones, as Git does. */
void lcs_align_without_strays(lcs_search *search, lcs_box box);

/** Gives up unless about `allowance` steps will do, even if the budget has more. */
bool lcs_myers_align(lcs_search *search, lcs_box box, uint64_t allowance);

/** A bound on the distance: the distance itself, if `allowance` steps find it. Not charged. */
size_t lcs_myers_bound(lcs_search *search, lcs_box box, uint64_t allowance);

bool lcs_table_align(lcs_search *search, lcs_box box);

bool lcs_hirschberg_align(lcs_search *search, lcs_box box);

/* These need renumbered symbols as well. */

bool lcs_four_russians_align(lcs_search *search, lcs_box box);

/** `pairs` is at least the number of matching cells in the box. */
bool lcs_hunt_szymanski_align(lcs_search *search, lcs_box box, uint64_t pairs);

/** `most_common` is a bound on the length, which sets the first band. */
bool lcs_bit_parallel_align(lcs_search *search, lcs_box box, size_t most_common);

/** The steps of the first band. */
uint64_t lcs_bit_parallel_least_steps(lcs_box box, size_t most_common);

#endif
