/* The steps of a merge short of writing it, for those who show it in another form. */
#ifndef LCS_MERGE_MERGE_H
#define LCS_MERGE_MERGE_H

#include "merge/format.h"
#include "merge/study.h"

/**
 * Merge the decoded texts of `format`, which may change. `study` is made if the merge needs it.
 * Dispose of it and of `out` whatever the status.
 */
lcs_status lcs_merge_regions(lcs_regions *out, lcs_study *study, lcs_format *format,
                             const lcs_merge_options *options, const lcs_language *language);

#endif
