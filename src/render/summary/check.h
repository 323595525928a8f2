/* --check: errors of white space, and conflict markers, in the lines that a change adds. */
#ifndef LCS_RENDER_SUMMARY_CHECK_H
#define LCS_RENDER_SUMMARY_CHECK_H

#include "render/options.h"
#include "render/path_style.h"

/** Adds nothing if all is well. */
lcs_status check_render(lcs_buffer *out, const file_pair *pair, const path_style *style,
                        const view_options *options);

#endif
