/* The lines of a Git patch that come before a file's hunks. */
#ifndef LCS_RENDER_PATCH_FILE_HEADER_H
#define LCS_RENDER_PATCH_FILE_HEADER_H

#include "render/compare/comparison.h"

/** Whether the pair differs in more than its contents: in its mode, its name or its being there. */
bool file_header_has_news(const file_pair *pair);

/** Whether there is anything to say about the files at all. */
bool file_header_is_due(const comparison *files);

/** From "diff --git" to "+++", or to the end of a binary file's part. Nothing if all is equal. */
void file_header_render(lcs_buffer *out, const comparison *files, const view_options *options);

#endif
