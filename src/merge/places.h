/* The report of a merge: each place that was merged finely or left in conflict. */
#ifndef LCS_MERGE_PLACES_H
#define LCS_MERGE_PLACES_H

#include "merge/markers.h"

/**
 * Fill `out->places`, one allocation that holds the texts too. `was_in_conflict` says that a merge
 * by line conflicts; there is then at least one place.
 */
lcs_status lcs_list_places(lcs_merge_result *out, const lcs_regions *regions,
                           const lcs_written *written, bool was_in_conflict);

#endif
