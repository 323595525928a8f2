#include "cli/log/walker/commit_message.h"

#include "render/text/characters.h"
#include "render/text/quote.h"

enum {
    TAB_WIDTH = 8
};

/* Skip the lines at the start that are blank, or with `is_blank` false, those that are not. */
static lcs_text skip_lines(lcs_text text, bool is_blank)
{
    for (lcs_text rest = text; rest.size && lcs_is_blank(lcs_text_take_line(&rest)) == is_blank;)
        text = rest;
    return text;
}

lcs_text message_first_paragraph(lcs_text message)
{
    message = skip_lines(message, true);
    return lcs_text_slice(message, 0, message.size - skip_lines(message, false).size);
}

lcs_text message_body(lcs_text message)
{
    return skip_lines(skip_lines(skip_lines(message, true), false), true);
}

void message_add_subject(lcs_buffer *out, lcs_text message, const view_options *view)
{
    for (lcs_text rest = message_first_paragraph(message); rest.size;) {
        quote_text(out, lcs_text_trim_end(lcs_text_take_line(&rest)), view);
        if (rest.size)
            lcs_buffer_add_byte(out, ' ');
    }
}

void message_add_slug(lcs_buffer *out, lcs_text message)
{
    lcs_text paragraph = message_first_paragraph(message);
    const lcs_text line = lcs_text_take_line(&paragraph);
    const size_t start = out->size;
    bool is_after_gap = false;
    for (size_t i = 0; i < line.size; i++) {
        const char byte = line.data[i];
        const bool is_kept =
            lcs_is_letter(byte) || lcs_is_digit(byte) || byte == '.' || byte == '_';
        if (is_kept && is_after_gap && out->size > start)
            lcs_buffer_add_byte(out, '-');
        if (is_kept && !(byte == '.' && i > 0 && line.data[i - 1] == '.'))
            lcs_buffer_add_byte(out, byte);
        is_after_gap = !is_kept;
    }
    while (out->size > start && strchr(".-", out->data[out->size - 1]))
        out->size--;
}

static bool has_known_width(lcs_text text)
{
    for (size_t at = 0; at < text.size;) {
        const lcs_character next = lcs_character_at(text, at);
        if (next.is_stray)
            return false;
        at += next.size;
    }
    return true;
}

static void add_expanded(lcs_buffer *out, lcs_text line, const view_options *view)
{
    for (const char *tab; line.size && (tab = memchr(line.data, '\t', line.size));) {
        if (!has_known_width((lcs_text){line.data, (size_t)(tab - line.data)}))
            break;
        const lcs_text piece = lcs_text_take(&line, '\t');
        quote_text(out, piece, view);
        lcs_buffer_repeat(out, ' ', TAB_WIDTH - text_width(piece) % TAB_WIDTH);
    }
    quote_text(out, line, view);
}

void message_add_indented(lcs_buffer *out, lcs_text message, bool expands_tabs,
                          const view_options *view)
{
    for (lcs_text rest = lcs_text_trim_end(skip_lines(message, true)); rest.size;) {
        const lcs_text line = lcs_text_trim_end(lcs_text_take_line(&rest));
        lcs_buffer_add_string(out, "    ");
        (expands_tabs ? add_expanded : quote_text)(out, line, view);
        lcs_buffer_add_byte(out, '\n');
    }
}
