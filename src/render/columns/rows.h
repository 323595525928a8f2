/* Rows of two columns with line numbers: the old text on the left, the new on the right. */
#ifndef LCS_RENDER_COLUMNS_ROWS_H
#define LCS_RENDER_COLUMNS_ROWS_H

#include "render/compare/comparison.h"

typedef struct row_side {
    bool is_shown; /**< A file that is added or deleted has one column only. */
    size_t width;  /**< Of its text. */
    size_t line;   /**< Where the next span starts, counted from 0. */
} row_side;

typedef struct row_printer {
    lcs_buffer *out;
    const comparison *files;
    const view_options *options;
    size_t number_width; /**< With the space after it; 0 if there are no numbers. */
    row_side before;
    row_side after;
} row_printer;

row_printer rows_begin(lcs_buffer *out, const comparison *files, const view_options *options);

/**
 * Set the lines of `bytes` against each other, one by one. A range may start or end within a line;
 * `is_context` says that the lines are unchanged.
 */
void rows_add(row_printer *printer, lcs_span bytes, bool is_context);

/** A row that stands for `size` unchanged bytes, which are left out on both sides. */
void rows_add_omission(row_printer *printer, size_t size);

/** A remark in the columns chosen. */
void rows_add_note(row_printer *printer, const char *note, bool on_left, bool on_right);

#endif
