#include "render/text/relay.h"

#include "render/text/quote.h"

void relay_text(lcs_buffer *out, lcs_text text, const view_options *options)
{
    size_t start = 0;
    for (size_t at = 0; options->is_for_terminal && at < text.size; at++) {
        size_t size = text.data[at] == '\0';
        if (text.data[at] == '\033' && options->colors.is_on)
            size = color_size_at(text, at);
        if (size == 0)
            continue;
        quote_text(out, lcs_text_slice(text, start, at), options);
        start = at + size;
        lcs_buffer_add(out, lcs_text_slice(text, at, start));
    }
    quote_text(out, lcs_text_slice(text, start, text.size), options);
}
