/* One line of a patch in colour: Git's escape sequences, and emphasis on top of them. */
#ifndef LCS_RENDER_PATCH_PATCH_LINE_H
#define LCS_RENDER_PATCH_PATCH_LINE_H

#include "render/compare/moves.h"

typedef struct patch_line {
    char sign;
    lcs_text text;   /**< The whole side. */
    lcs_range bytes; /**< The line, with its LF if it has one. */
    line_paint paint;
    bool is_blank_at_end;
} patch_line;

void patch_line_render(lcs_buffer *out, const patch_line *line, const view_options *options);

#endif
