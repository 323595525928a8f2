/* The encodings that a byte-order mark announces and that Git takes for binary. */
#ifndef LCS_TEXT_ENCODING_H
#define LCS_TEXT_ENCODING_H

#include "text/utf8.h"
#include "util/buffer.h"

typedef enum lcs_encoding {
    LCS_ENCODING_BYTES = 0, /**< UTF-8, or any code page: used as it is. */
    LCS_ENCODING_UTF16LE,
    LCS_ENCODING_UTF16BE,
    LCS_ENCODING_UTF32LE,
    LCS_ENCODING_UTF32BE,
} lcs_encoding;

/** What the bytes from 0x80 in a text of LCS_ENCODING_BYTES look like. */
typedef enum lcs_charset {
    LCS_CHARSET_ASCII,  /**< There are none. */
    LCS_CHARSET_UTF8,   /**< All are valid UTF-8. */
    LCS_CHARSET_MIXED,  /**< UTF-8 for the most part, with strays. */
    LCS_CHARSET_LEGACY, /**< A code page, or a multibyte encoding such as Shift-JIS. */
} lcs_charset;

const char *lcs_encoding_name(lcs_encoding encoding);

/**
 * If `text` is well-formed UTF-16 or UTF-32 text with a byte-order mark, append it to `out` as
 * UTF-8, mark included, and say which in `*encoding`. Otherwise append nothing and report
 * LCS_ENCODING_BYTES. `out` must not be a streaming buffer.
 */
lcs_status lcs_encoding_decode(lcs_buffer *out, lcs_encoding *encoding, lcs_text text);

/** Append the UTF-8 `text` in `encoding`. LCS_EENCODING if it is not valid UTF-8. */
lcs_status lcs_encoding_encode(lcs_buffer *out, lcs_encoding encoding, lcs_text text);

lcs_charset lcs_charset_guess(lcs_text text);

/** Whether `text` has a control byte that text files do not use. */
bool lcs_text_has_controls(lcs_text text);

#endif
