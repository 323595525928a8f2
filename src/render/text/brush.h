/* The colours within a line: its own, the syntax colours over that, and the emphasis on top. */
#ifndef LCS_RENDER_TEXT_BRUSH_H
#define LCS_RENDER_TEXT_BRUSH_H

#include "diff/marks.h"
#include "render/options.h"
#include "syntax/tints.h"

/** Moves through a text from left to right. Its lists are borrowed, and may be empty. */
typedef struct brush {
    color_slot color;
    color_slot emphasis;
    lcs_marks marks;
    lcs_tints tints;
} brush;

/** Bytes that look alike. */
typedef struct stroke {
    size_t end;
    color_slot color; /**< Goes on top of the line's colour, unless it is that. */
} stroke;

/** The stroke that starts at `bytes.start`, and ends within `bytes`. */
stroke brush_next(brush *state, lcs_range bytes);

/** Add `bytes` of `text`. The line's colour is on when this starts, and off when it ends. */
void brush_add(lcs_buffer *out, brush *state, lcs_text text, lcs_range bytes,
               const view_options *options);

#endif
