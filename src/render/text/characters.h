/* UTF-8 as a terminal takes it: which characters it obeys, and how wide the others are. */
#ifndef LCS_RENDER_TEXT_CHARACTERS_H
#define LCS_RENDER_TEXT_CHARACTERS_H

#include "text/utf8.h"
#include "util/text.h"

enum {
    ASCII_DELETE = 0x7f,
    CHARACTER_SPELLING_CAPACITY = sizeof "<U+10FFFF>",
};

/** C0 and C1 controls, and those that reorder bidirectional text. */
static inline bool character_is_control(lcs_character subject)
{
    const int32_t code = subject.code;
    return code < ' ' || (code >= ASCII_DELETE && code <= 0x9f) ||
           (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

/** Write "^[", "<9B>" or "<U+009B>" into `room`, as `less` shows them. */
lcs_text character_spell(char room[CHARACTER_SPELLING_CAPACITY], lcs_character subject);

/** The columns that a printable character takes: 0, 1 or 2. A stray takes 1. */
size_t character_width(lcs_character subject);

/** The columns that printable text takes. */
size_t text_width(lcs_text text);

size_t decimal_width(size_t number);

#endif
