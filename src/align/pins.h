/* Pins: points that one shortest path is proved to pass. They cut a box at no loss. */
#ifndef LCS_ALIGN_PINS_H
#define LCS_ALIGN_PINS_H

#include "align/anchors.h"

/** Find pins among the anchors of `box`, in about linear time. The caller frees the items. */
lcs_points lcs_find_pins(lcs_search *search, lcs_box box, lcs_sampling sampling);

#endif
