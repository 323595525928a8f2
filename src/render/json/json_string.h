/* Any bytes as valid JSON. */
#ifndef LCS_RENDER_JSON_JSON_STRING_H
#define LCS_RENDER_JSON_JSON_STRING_H

#include "util/buffer.h"

/** Add `text` in quotes, with controls escaped. False if U+FFFD had to stand for some bytes. */
bool json_add_string(lcs_buffer *out, lcs_text text);

/** Add "<name>":"<text>" and, if that is not exact, ,"<name>_base64":"<the bytes>". */
void json_add_text_field(lcs_buffer *out, const char *name, lcs_text text);

#endif
