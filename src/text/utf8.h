/* Read UTF-8 from bytes that may be anything. */
#ifndef LCS_TEXT_UTF8_H
#define LCS_TEXT_UTF8_H

#include "lcs/base.h"

#define LCS_UTF8_MARK "\xef\xbb\xbf"

typedef struct lcs_character {
    int32_t code; /**< The code point, or the byte if it is a stray. */
    uint8_t size;
    bool is_stray; /**< A byte that is not part of valid UTF-8. */
} lcs_character;

static inline bool lcs_is_ascii(char byte)
{
    return (unsigned char)byte < 0x80;
}

static inline bool lcs_is_utf8_continuation(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

lcs_character lcs_character_decode(lcs_text text, size_t offset);

/** The character that starts at `offset`, which is less than the size. */
static inline lcs_character lcs_character_at(lcs_text text, size_t offset)
{
    const char byte = text.data[offset];
    return lcs_is_ascii(byte) ? (lcs_character){(unsigned char)byte, 1, false}
                              : lcs_character_decode(text, offset);
}

/** The offset of the first byte from `at` on that is not ASCII, or the size. */
size_t lcs_skip_ascii(lcs_text text, size_t at);

/** The offset of the first stray byte from `at` on, or the size. */
size_t lcs_skip_utf8(lcs_text text, size_t at);

#endif
