/*
 * -Xignore-space-change and its kin. The three texts are rewritten so that an exact merge of them
 * gives Git's result: where no side made a real change our lines stand, a real change is taken as
 * it was written, and a conflict keeps its three versions.
 */
#ifndef LCS_DRIVER_MERGE_SPACES_H
#define LCS_DRIVER_MERGE_SPACES_H

#include "merge/region.h"

/** Append each side's new text to its buffer in `out`. */
lcs_status merge_spaces_overlook(lcs_buffer out[LCS_SIDE_COUNT], lcs_versions texts,
                                 lcs_whitespace whitespace, const lcs_merge_options *options);

#endif
