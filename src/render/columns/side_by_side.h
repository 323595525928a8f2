/* The old and the new text in two columns, each changed line beside its counterpart. */
#ifndef LCS_RENDER_COLUMNS_SIDE_BY_SIDE_H
#define LCS_RENDER_COLUMNS_SIDE_BY_SIDE_H

#include "render/compare/comparison.h"

void side_by_side_render(lcs_buffer *out, const comparison *files, const view_options *options);

#endif
