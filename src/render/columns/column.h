/* Lay a line of text out in a column of fixed width, row by row. */
#ifndef LCS_RENDER_COLUMNS_COLUMN_H
#define LCS_RENDER_COLUMNS_COLUMN_H

#include "render/text/brush.h"

typedef struct column_text {
    lcs_text text;  /**< The whole side. */
    lcs_range rest; /**< What is left to lay out. Holds no LF. */
    brush paint;
} column_text;

/**
 * Add as much as fits in `width` columns, and at least one character, breaking after a space or
 * punctuation near the edge. Tabs become spaces; controls and stray bytes are spelled out.
 * Returns the columns used.
 */
size_t column_add_row(lcs_buffer *out, column_text *line, size_t width,
                      const view_options *options);

/** The columns that `text` would take, counting no further than `limit`. */
size_t column_measure(lcs_text text, size_t limit, const view_options *options);

#endif
