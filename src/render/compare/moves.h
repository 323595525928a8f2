/* The colours of moved lines. */
#ifndef LCS_RENDER_COMPARE_MOVES_H
#define LCS_RENDER_COMPARE_MOVES_H

#include "render/compare/comparison.h"

/** Whether the options show moved lines, for which all the files have to be seen first. */
bool moves_are_shown(const view_options *options);

/** Find the lines that moved, within or between the files, and note them in each comparison. */
lcs_status moves_find(comparison *const *files, size_t count, const view_options *options);

/** How a changed line is painted. */
typedef struct line_paint {
    color_slot color;
    color_slot emphasis; /**< On top of `color`, for the marks. */
    lcs_marks marks;     /**< None in a moved line. */
} line_paint;

/** For the removed or added line that `bytes` lie in. */
line_paint line_paint_of(const comparison *files, bool is_added, lcs_range bytes);

#endif
