#include "render/text/characters.h"

#include <stdio.h>
#include <utf8proc.h>

lcs_text character_spell(char room[CHARACTER_SPELLING_CAPACITY], lcs_character subject)
{
    const unsigned code = (unsigned)subject.code;
    if (subject.is_stray)
        snprintf(room, CHARACTER_SPELLING_CAPACITY, "<%02X>", code & 0xff);
    else if (code <= ASCII_DELETE)
        snprintf(room, CHARACTER_SPELLING_CAPACITY, "^%c", (char)(code ^ '@'));
    else
        snprintf(room, CHARACTER_SPELLING_CAPACITY, "<U+%04X>", code & 0x1fffff);
    return lcs_text_of(room);
}

size_t character_width(lcs_character subject)
{
    if (subject.code <= ASCII_DELETE || subject.is_stray)
        return 1;
    /* Terminals give a spacing mark, such as a Devanagari vowel sign, a column; utf8proc none. */
    if (utf8proc_category(subject.code) == UTF8PROC_CATEGORY_MC)
        return 1;
    return (size_t)utf8proc_charwidth(subject.code);
}

size_t text_width(lcs_text text)
{
    size_t width = 0;
    for (size_t at = 0; at < text.size;) {
        const lcs_character next = lcs_character_at(text, at);
        width += character_width(next);
        at += next.size;
    }
    return width;
}

size_t decimal_width(size_t number)
{
    size_t width = 1;
    for (; number >= 10; number /= 10)
        width++;
    return width;
}
