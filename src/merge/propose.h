/* One stretch of a merge through the rules, and their text through the guards. */
#ifndef LCS_MERGE_PROPOSE_H
#define LCS_MERGE_PROPOSE_H

#include "merge/census.h"
#include "merge/passage.h"

/** What the proposals for one file share. Each thread has a copy. */
typedef struct lcs_proposer {
    lcs_reading *reading;
    const lcs_census *census;
    lcs_merge_options options; /**< With a pattern. */
    bool pattern_is_stuck;
} lcs_proposer;

/** Merge `bytes` of the three files by line and word. Release `out->text` either way. */
lcs_status lcs_propose(lcs_proposal *out, lcs_proposer *state,
                       const lcs_range bytes[LCS_SIDE_COUNT]);

/** The same for prose, as one run of words whatever its lines. */
lcs_status lcs_propose_by_words(lcs_proposal *out, lcs_proposer *state,
                                const lcs_range bytes[LCS_SIDE_COUNT]);

/** Put a text that the structure gave for `bytes` before the guards. */
lcs_status lcs_propose_by_structure(lcs_proposal *proposal, lcs_proposer *state,
                                    const lcs_range bytes[LCS_SIDE_COUNT]);

#endif
