/* Lines that already hold colour sequences. */
#ifndef LCS_RENDER_HIGHLIGHT_COLORED_LINE_H
#define LCS_RENDER_HIGHLIGHT_COLORED_LINE_H

#include "render/compare/moves.h"

/** Add `line` without its colour sequences. */
void colored_line_strip(lcs_buffer *out, lcs_text line);

/** Remove and return the first `size` bytes that are no colours, with the colours before them. */
lcs_text colored_line_take(lcs_text *line, size_t size);

/** Add `line` with its own colours. */
void colored_line_add(lcs_buffer *out, lcs_text line, const view_options *options);

/** Where marks fall in a line: past `skipped` bytes of it, uncoloured, comes byte `start`. */
typedef struct mark_origin {
    size_t skipped;
    size_t start;
} mark_origin;

/** Add `line` with its own colours, and the emphasis of `paint` on top of them. */
void colored_line_render(lcs_buffer *out, lcs_text line, const line_paint *paint,
                         mark_origin origin, const view_options *options);

#endif
