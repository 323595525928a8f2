/* Count the steps that each exact method would take, and run the one with the fewest. */
#ifndef LCS_ALIGN_CHEAPEST_H
#define LCS_ALIGN_CHEAPEST_H

#include "align/renumber.h"

/** `box` has symbols on both sides. False, having added nothing, if no method fits the budget. */
bool lcs_cheapest_align(lcs_search *search, lcs_box box);

/** The same for a copy from lcs_renumber_common(). Myers gets `least_myers_steps` more to try. */
bool lcs_align_by_cheapest(lcs_renumbered *copy, uint64_t least_myers_steps);

#endif
