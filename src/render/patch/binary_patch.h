/* What --binary prints in place of "Binary files differ". */
#ifndef LCS_RENDER_PATCH_BINARY_PATCH_H
#define LCS_RENDER_PATCH_BINARY_PATCH_H

#include "util/buffer.h"

/** Both contents whole, so that the patch also applies in reverse. A failure stays in `out`. */
void binary_patch_render(lcs_buffer *out, lcs_text before, lcs_text after);

#endif
