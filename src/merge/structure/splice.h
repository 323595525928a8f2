/* Take from the merge by structure what the merge by line left in conflict, and nothing else. */
#ifndef LCS_MERGE_STRUCTURE_SPLICE_H
#define LCS_MERGE_STRUCTURE_SPLICE_H

#include "merge/propose.h"

/**
 * `regions` are those of `by_line`, as the other rules have settled them. Where the outline merges
 * a conflict, one region with an `origin` takes the place of all that this involves. Where it shows
 * a merge to be wrong, that is refused.
 */
lcs_status lcs_splice_structure(lcs_regions *regions, const lcs_regions *by_line,
                                lcs_proposer *proposer);

/** Give back the regions of `by_line` for each such region that has been refused since. */
lcs_status lcs_unsplice_refused(lcs_regions *regions, const lcs_regions *by_line);

#endif
