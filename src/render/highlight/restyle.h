/* The lines of a held hunk, written out: with emphasis over their own colours, or in a style. */
#ifndef LCS_RENDER_HIGHLIGHT_RESTYLE_H
#define LCS_RENDER_HIGHLIGHT_RESTYLE_H

#include "render/highlight/held_hunk.h"

/* `files` is what held_hunk_compare() has made of `held`, with its details. */

/** Change nothing but the emphasis. */
void restyle_lightly(lcs_buffer *out, const held_hunk *held, const comparison *files,
                     const view_options *options);

/** Write the hunk anew. In the style of a patch, one line goes out for each that came in. */
void restyle(lcs_buffer *out, const held_hunk *held, const comparison *files,
             const view_options *options, bool follows_title);

/** Add the lines of `rows`, each after `margin`, and dispose of it. */
void restyle_add_rows(lcs_buffer *out, lcs_buffer *rows, lcs_text margin);

#endif
