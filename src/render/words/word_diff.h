/* The three formats of Git's --word-diff. */
#ifndef LCS_RENDER_WORDS_WORD_DIFF_H
#define LCS_RENDER_WORDS_WORD_DIFF_H

#include "render/compare/comparison.h"
#include "render/text/frame.h"

void word_diff_render(lcs_buffer *out, const comparison *files, const view_options *options);

/** The lines of a comparison's only hunk, without its header. */
void word_diff_add_lines(lcs_buffer *out, const comparison *files, const gutter *numbers,
                         const view_options *options);

#endif
