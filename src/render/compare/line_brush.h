/* How each line of a comparison is painted. */
#ifndef LCS_RENDER_COMPARE_LINE_BRUSH_H
#define LCS_RENDER_COMPARE_LINE_BRUSH_H

#include "render/compare/moves.h"
#include "render/text/brush.h"

/** For the line of one side that `bytes` lie in. */
static inline brush line_brush(const comparison *files, bool is_after, bool is_context,
                               lcs_range bytes)
{
    const line_paint paint =
        is_context ? (line_paint){.color = COLOR_CONTEXT} : line_paint_of(files, is_after, bytes);
    return (brush){
        paint.color, paint.emphasis, paint.marks,
        lcs_tints_from(is_after ? &files->after.tints : &files->before.tints, bytes.start)};
}

#endif
