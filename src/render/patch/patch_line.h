/* One line of a patch in colour: Git's escape sequences, and ours on top of them. */
#ifndef LCS_RENDER_PATCH_PATCH_LINE_H
#define LCS_RENDER_PATCH_PATCH_LINE_H

#include "render/text/brush.h"

typedef struct patch_line {
    line_kind kind;
    lcs_text signs;  /**< One; in a combined diff, one for each parent. */
    lcs_text text;   /**< The whole side. */
    lcs_range bytes; /**< The line, with its LF if it has one. */
    brush paint;
    bool is_blank_at_end;
    bool is_unchecked; /**< Its white space is no error, whatever the options say. */
} patch_line;

void patch_line_render(lcs_buffer *out, const patch_line *line, const view_options *options);

/** Where the blank lines that end `text` start. */
static inline size_t blank_tail_start(lcs_text text)
{
    const size_t end = lcs_text_trim_end(text).size;
    return end ? lcs_line_end(text, end) : 0;
}

#endif
