/* The old and the new text in two columns, each changed line beside its counterpart. */
#ifndef LCS_RENDER_COLUMNS_SIDE_BY_SIDE_H
#define LCS_RENDER_COLUMNS_SIDE_BY_SIDE_H

#include "render/compare/comparison.h"

void side_by_side_render(lcs_buffer *out, const comparison *files, const view_options *options);

/* Its parts, for a file that comes a hunk at a time. */

void side_by_side_add_title(lcs_buffer *out, const comparison *files, const view_options *options);

/** The rule above a hunk. */
void side_by_side_add_heading(lcs_buffer *out, lcs_text heading, const view_options *options);

/** The hunks, of which there is at least one, with no rule above the first. */
void side_by_side_add_hunks(lcs_buffer *out, const comparison *files, const view_options *options);

#endif
