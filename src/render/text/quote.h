/* Paths and contents from an untrusted repository, made fit to print. */
#ifndef LCS_RENDER_TEXT_QUOTE_H
#define LCS_RENDER_TEXT_QUOTE_H

#include "render/options.h"

bool path_needs_quotes(const char *path, const view_options *options);

/** Add `prefix` and `path`, together in double quotes if Git would quote them. */
void quote_path(lcs_buffer *out, const char *prefix, const char *path, const view_options *options);

/**
 * Add `text`. With `options->is_for_terminal`, whatever a terminal would obey is spelled out, as
 * "^[" or "<U+009B>"; tabs, LFs and a CR before an LF pass.
 */
void quote_text(lcs_buffer *out, lcs_text text, const view_options *options);

/** As quote_text(), between the slot's colour and a reset. */
void quote_painted(lcs_buffer *out, color_slot slot, lcs_text text, const view_options *options);

#endif
