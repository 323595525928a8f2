/* The merge by line, held against the one that Git would make. */
#ifndef LCS_MERGE_BY_LINE_H
#define LCS_MERGE_BY_LINE_H

#include "merge/region.h"

/** Dispose of `out` whatever the status. */
lcs_status lcs_merge_by_line(lcs_regions *out, lcs_versions texts, const lcs_align_options *align);

#endif
