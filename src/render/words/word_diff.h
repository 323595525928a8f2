/* The three formats of Git's --word-diff. */
#ifndef LCS_RENDER_WORDS_WORD_DIFF_H
#define LCS_RENDER_WORDS_WORD_DIFF_H

#include "render/compare/comparison.h"

void word_diff_render(lcs_buffer *out, const comparison *files, const view_options *options);

#endif
