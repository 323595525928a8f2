#include "merge/verdict.h"

#include <stdarg.h>
#include <stdio.h>

#include "syntax/words.h"
#include "text/utf8.h"

lcs_citation lcs_cite(lcs_text text)
{
    const int32_t last_control = 0x9f;
    lcs_citation citation = {"`"};
    text = lcs_text_trim(text);
    lcs_text line = lcs_text_take_line(&text);
    while (text.size && !lcs_has_substance(line))
        line = lcs_text_take_line(&text);
    line = lcs_text_trim(line);
    size_t size = 1;
    size_t at = 0;
    while (at < line.size) {
        const lcs_character next = lcs_character_at(line, at);
        if (size + next.size + sizeof "...`" > sizeof citation.text)
            break;
        if (next.is_stray || next.code < ' ' || (next.code > '~' && next.code <= last_control)) {
            citation.text[size++] = next.code == '\t' ? ' ' : '?';
        } else {
            memcpy(citation.text + size, line.data + at, next.size);
            size += next.size;
        }
        at += next.size;
    }
    snprintf(citation.text + size, sizeof citation.text - size, at < line.size ? "...`" : "`");
    return citation;
}

size_t lcs_line_number(lcs_text text, size_t offset)
{
    return lcs_text_count_breaks(lcs_text_slice(text, 0, offset)) + 1;
}

void lcs_refuse(lcs_verdict *verdict, lcs_guard guard)
{
    if (verdict->guard == LCS_GUARD_NONE)
        verdict->guard = guard;
}

void lcs_refuse_for(lcs_verdict *verdict, lcs_guard guard, const char *format, ...)
{
    if (verdict->guard != LCS_GUARD_NONE)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(verdict->evidence, sizeof verdict->evidence, format, arguments);
    va_end(arguments);
    verdict->guard = guard;
}
