#include "render/text/relay.h"

#include "render/text/quote.h"

size_t relay_color_size(lcs_text text)
{
    if (!lcs_text_starts_with(text, "\033["))
        return 0;
    size_t size = strlen("\033[");
    while (size < text.size && (lcs_is_digit(text.data[size]) || text.data[size] == ';'))
        size++;
    return size < text.size && text.data[size] == 'm' ? size + 1 : 0;
}

void relay_text(lcs_buffer *out, lcs_text text, const view_options *options)
{
    size_t start = 0;
    for (size_t at = 0; options->is_for_terminal && at < text.size; at++) {
        size_t size = text.data[at] == '\0';
        if (text.data[at] == '\033' && options->colors.is_on)
            size = relay_color_size(lcs_text_slice(text, at, text.size));
        if (size == 0)
            continue;
        quote_text(out, lcs_text_slice(text, start, at), options);
        start = at + size;
        lcs_buffer_add(out, lcs_text_slice(text, at, start));
    }
    quote_text(out, lcs_text_slice(text, start, text.size), options);
}
