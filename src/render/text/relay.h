/* What another program has printed, on its way to the reader. */
#ifndef LCS_RENDER_TEXT_RELAY_H
#define LCS_RENDER_TEXT_RELAY_H

#include "render/options.h"

/** As quote_text(), but NULs pass, and so do colours if the options have them on. */
void relay_text(lcs_buffer *out, lcs_text text, const view_options *options);

#endif
