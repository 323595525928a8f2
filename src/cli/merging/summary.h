/* What a review holds, by file and by rule or guard, to be read before its places. */
#ifndef LCS_CLI_MERGING_SUMMARY_H
#define LCS_CLI_MERGING_SUMMARY_H

#include "lcs/merge.h"
#include "render/options.h"

/** All zeros is empty. A failed summary stays failed. */
typedef struct review_summary {
    struct summary_entry *entries;
    size_t count;
    size_t capacity;
    lcs_buffer paths;
    size_t place_count;
} review_summary;

/** Count a place by its rule or guard, whose `name` must last. A file's places come together. */
void summary_count(review_summary *summary, const char *path, bool is_merged, const char *name);

void summary_count_place(review_summary *summary, const char *path, const lcs_merge_place *place);

/** Add a line for each file, unless there is only one place; then `places`. Releases both. */
lcs_status summary_finish(lcs_buffer *out, review_summary *summary, lcs_buffer *places,
                          const view_options *view);

#endif
