/* --numstat, --stat and --shortstat, laid out as Git lays them out. */
#ifndef LCS_RENDER_SUMMARY_STAT_H
#define LCS_RENDER_SUMMARY_STAT_H

#include "render/compare/comparison.h"

typedef struct stat_row {
    const file_pair *pair;
    bool is_binary; /**< The counts are then the two sizes in bytes, or 0 if the bytes are equal. */
    size_t removed;
    size_t added;
} stat_row;

/** Put the counts of `files` in `row`. */
void stat_count(stat_row *row, const comparison *files);

/** Print those of the three that the options ask for. */
lcs_status stat_render(lcs_buffer *out, const stat_row *rows, size_t count,
                       const view_options *options);

#endif
