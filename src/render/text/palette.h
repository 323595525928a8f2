/* The escape sequences that colour a diff. */
#ifndef LCS_RENDER_TEXT_PALETTE_H
#define LCS_RENDER_TEXT_PALETTE_H

#include "util/buffer.h"

typedef enum color_slot {
    COLOR_RESET,
    COLOR_CONTEXT,
    COLOR_META,
    COLOR_FRAG,
    COLOR_FUNC,
    COLOR_OLD,
    COLOR_NEW,
    COLOR_COMMIT,
    COLOR_WHITESPACE,
    COLOR_OLD_EMPHASIS,
    COLOR_NEW_EMPHASIS,
    COLOR_OLD_MOVED,
    COLOR_OLD_MOVED_ALTERNATIVE,
    COLOR_OLD_MOVED_DIMMED,
    COLOR_OLD_MOVED_ALTERNATIVE_DIMMED,
    COLOR_NEW_MOVED,
    COLOR_NEW_MOVED_ALTERNATIVE,
    COLOR_NEW_MOVED_DIMMED,
    COLOR_NEW_MOVED_ALTERNATIVE_DIMMED,
    COLOR_LINE_NUMBER,
    COLOR_SYNTAX_COMMENT,
    COLOR_SYNTAX_STRING,
    COLOR_SYNTAX_KEYWORD,
    COLOR_SYNTAX_NUMBER,
    COLOR_SYNTAX_OLD, /**< Comments and long strings in a removed line. */
    COLOR_SYNTAX_NEW,
    COLOR_SLOT_COUNT,
} color_slot;

enum {
    COLOR_CAPACITY = 96
};

/** All zeros is no colour: every slot, the reset included, is then "". */
typedef struct palette {
    bool is_on;
    char of[COLOR_SLOT_COUNT][COLOR_CAPACITY];
} palette;

/** Add the slot's colour, `text` and a reset. */
void palette_paint(lcs_buffer *out, const palette *colors, color_slot slot, lcs_text text);

/** The size of the colour sequence that starts at `at`; 0 if none does. */
static inline size_t color_size_at(lcs_text text, size_t at)
{
    if (text.size - at < sizeof "\033[m" - 1 || text.data[at] != '\033' || text.data[at + 1] != '[')
        return 0;
    size_t end = at + 2;
    while (end < text.size &&
           (lcs_is_digit(text.data[end]) || text.data[end] == ';' || text.data[end] == ':'))
        end++;
    return end < text.size && text.data[end] == 'm' ? end + 1 - at : 0;
}

#endif
