#include "diff/whitespace.h"

#include "util/text.h"

/* Copy to `room` what is left of `line` when its white space is squeezed or dropped. */
static lcs_text squeeze(char *room, lcs_text line, bool keep_one_space)
{
    size_t size = 0;
    for (size_t i = 0; i < line.size; i++) {
        if (!lcs_is_space(line.data[i]))
            room[size++] = line.data[i];
        else if (keep_one_space && (size == 0 || room[size - 1] != ' '))
            room[size++] = ' ';
    }
    return (lcs_text){room, size};
}

lcs_text lcs_normalize_line(char *room, lcs_text line, lcs_whitespace whitespace)
{
    if (whitespace >= LCS_WHITESPACE_IGNORE_CHANGE)
        return squeeze(room, lcs_text_trim_end(line), whitespace == LCS_WHITESPACE_IGNORE_CHANGE);
    if (whitespace == LCS_WHITESPACE_IGNORE_AT_EOL)
        return lcs_text_trim_end(line);
    const bool drops_cr =
        whitespace == LCS_WHITESPACE_IGNORE_CR_AT_EOL && lcs_text_ends_with(line, "\r\n");
    line.size -= drops_cr ? 2 : lcs_text_ends_with(line, "\n");
    return line;
}
