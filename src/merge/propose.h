/* One stretch of a merge through the rules, and their text through the guards. */
#ifndef LCS_MERGE_PROPOSE_H
#define LCS_MERGE_PROPOSE_H

#include "merge/census.h"
#include "merge/passage.h"

/** What the proposals for one file share. */
typedef struct lcs_proposer {
    const lcs_regions *regions;
    lcs_merge_options options; /**< With a pattern, unless the profile is `lines`. */
    lcs_census census;
    bool pattern_is_stuck;
    size_t bytes_searched_for_moves;
} lcs_proposer;

/** Only the byte ranges of `region` are read. The caller releases `out->text` either way. */
lcs_status lcs_propose(lcs_proposal *out, lcs_proposer *state, const lcs_region *region);

#endif
