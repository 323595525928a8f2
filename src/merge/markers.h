/* Write out a merge, with Git's markers around what remains in conflict. */
#ifndef LCS_MERGE_MARKERS_H
#define LCS_MERGE_MARKERS_H

#include "merge/region.h"

enum {
    LCS_DEFAULT_MARKER_SIZE = 7
};

typedef struct lcs_written {
    lcs_buffer text;
    size_t *region_starts; /**< The offset in `text` of each region, or of its markers. */
    size_t conflict_count;
    bool starts_with_marker;
    bool ends_in_marker;
} lcs_written;

/** The caller releases `text` and `region_starts`, whatever the status. */
lcs_status lcs_write_merge(lcs_written *out, const lcs_regions *regions,
                           const lcs_merge_options *options);

/** Append both whole texts as one conflict. Aligns nothing, and allocates only through `out`. */
void lcs_write_whole_conflict(lcs_buffer *out, lcs_versions texts,
                              const lcs_merge_options *options);

#endif
