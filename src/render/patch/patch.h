/* Git's patch format, plain or in colour. */
#ifndef LCS_RENDER_PATCH_PATCH_H
#define LCS_RENDER_PATCH_PATCH_H

#include "render/compare/comparison.h"

void patch_render(lcs_buffer *out, const comparison *files, const view_options *options);

#endif
