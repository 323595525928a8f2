#include "text/line_ends.h"

lcs_line_ends lcs_line_ends_of(lcs_text text)
{
    if (!lcs_text_has(text, '\r'))
        return lcs_text_has(text, '\n') ? LCS_ENDS_LF : LCS_ENDS_NONE;
    lcs_line_ends found = LCS_ENDS_CR;
    while (text.size) {
        const lcs_text line = lcs_text_take_line(&text);
        if (!lcs_text_ends_with(line, "\n"))
            break;
        const lcs_line_ends own = lcs_text_ends_with(line, "\r\n") ? LCS_ENDS_CRLF : LCS_ENDS_LF;
        if (found != LCS_ENDS_CR && found != own)
            return LCS_ENDS_MIXED;
        found = own;
    }
    return found;
}

static const char *spelling_of(lcs_line_ends ends)
{
    return ends == LCS_ENDS_CRLF ? "\r\n" : ends == LCS_ENDS_CR ? "\r" : "\n";
}

void lcs_add_with_line_ends(lcs_buffer *out, lcs_text text, lcs_line_ends from, lcs_line_ends to)
{
    while (text.size) {
        const size_t size_before = text.size;
        lcs_text line = lcs_text_take(&text, from == LCS_ENDS_CR ? '\r' : '\n');
        const bool is_ended = line.size < size_before;
        line.size -= is_ended && lcs_text_ends_with(line, "\r");
        lcs_buffer_add(out, line);
        if (is_ended)
            lcs_buffer_add_string(out, spelling_of(to));
    }
}
