/* The last step of a finer merge: read the whole result, and refuse what does not hold in it. */
#ifndef LCS_MERGE_OUTCOME_H
#define LCS_MERGE_OUTCOME_H

#include "merge/propose.h"

/** Refuse each finely merged region that a guard objects to, or all if the whole is at fault. */
lcs_status lcs_check_outcome(bool *has_refused, lcs_regions *regions, const lcs_proposer *proposer);

/** For a merge that is clean by line: whether it gives a file of data one key twice. */
lcs_status lcs_check_clean_keys(lcs_verdict *out, const lcs_regions *regions,
                                const lcs_language *language);

#endif
