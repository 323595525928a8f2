/* Try each conflict again: a rule proposes a text, all or nothing, and the guards may refuse it. */
#ifndef LCS_MERGE_FINER_H
#define LCS_MERGE_FINER_H

#include "merge/study.h"

/**
 * Afterwards each region that was a conflict has a rule, or is a conflict with a guard. `study` is
 * made if the whole files are read.
 */
lcs_status lcs_merge_finer(lcs_regions *regions, lcs_study *study, const lcs_merge_options *options,
                           const lcs_language *language);

#endif
