/* A merge's pieces and offers as JSON. */
#ifndef LCS_RENDER_JSON_PIECES_H
#define LCS_RENDER_JSON_PIECES_H

#include "lcs/offers.h"
#include "util/buffer.h"

/** One object, and a newline. */
void pieces_add_json(lcs_buffer *out, const lcs_pieces *pieces);

#endif
