#include "render/text/quote.h"

#include "render/text/characters.h"

static bool byte_needs_quotes(unsigned char byte, bool quote_high_bytes)
{
    return byte < ' ' || byte == '"' || byte == '\\' || byte == ASCII_DELETE ||
           (byte > ASCII_DELETE && quote_high_bytes);
}

static bool has_controls(lcs_text text)
{
    for (size_t at = 0; at < text.size;) {
        const lcs_character next = lcs_character_at(text, at);
        if (character_is_control(next))
            return true;
        at += next.size;
    }
    return false;
}

/* Whatever core.quotePath says, a terminal gets no control characters. */
static bool quotes_high_bytes(const char *path, const view_options *options)
{
    return options->quote_high_bytes ||
           (options->is_for_terminal && has_controls(lcs_text_of(path)));
}

bool path_needs_quotes(const char *path, const view_options *options)
{
    const bool quote_high_bytes = quotes_high_bytes(path, options);
    while (*path && !byte_needs_quotes((unsigned char)*path, quote_high_bytes))
        path++;
    return *path != '\0';
}

static void add_escaped(lcs_buffer *out, const char *text, const view_options *options)
{
    static const char special[] = "\a\b\t\n\v\f\r\"\\";
    static const char letters[] = "abtnvfr\"\\";
    const bool quote_high_bytes = quotes_high_bytes(text, options);
    for (; *text; text++) {
        const char *found = strchr(special, *text);
        if (found)
            lcs_buffer_printf(out, "\\%c", letters[found - special]);
        else if (byte_needs_quotes((unsigned char)*text, quote_high_bytes))
            lcs_buffer_printf(out, "\\%03o", (unsigned char)*text);
        else
            lcs_buffer_add_byte(out, *text);
    }
}

void quote_path(lcs_buffer *out, const char *prefix, const char *path, const view_options *options)
{
    if (!path_needs_quotes(prefix, options) && !path_needs_quotes(path, options)) {
        lcs_buffer_add_string(out, prefix);
        lcs_buffer_add_string(out, path);
        return;
    }
    lcs_buffer_add_byte(out, '"');
    add_escaped(out, prefix, options);
    add_escaped(out, path, options);
    lcs_buffer_add_byte(out, '"');
}

static bool is_layout(lcs_text text, size_t at)
{
    const char byte = text.data[at];
    return byte == '\t' || byte == '\n' ||
           (byte == '\r' && at + 1 < text.size && text.data[at + 1] == '\n');
}

void quote_text(lcs_buffer *out, lcs_text text, const view_options *options)
{
    size_t written = 0;
    for (size_t at = 0; options->is_for_terminal && at < text.size;) {
        const lcs_character next = lcs_character_at(text, at);
        if (character_is_control(next) && !is_layout(text, at)) {
            char spelling[CHARACTER_SPELLING_CAPACITY];
            lcs_buffer_add(out, lcs_text_slice(text, written, at));
            lcs_buffer_add(out, character_spell(spelling, next));
            written = at + next.size;
        }
        at += next.size;
    }
    lcs_buffer_add(out, lcs_text_slice(text, written, text.size));
}

void quote_painted(lcs_buffer *out, color_slot slot, lcs_text text, const view_options *options)
{
    lcs_buffer_add_string(out, options->colors.of[slot]);
    quote_text(out, text, options);
    lcs_buffer_add_string(out, options->colors.of[COLOR_RESET]);
}
