#include "text/utf8.h"

#include <string.h>
#include <utf8proc.h>

lcs_character lcs_character_decode(lcs_text text, size_t offset)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)text.data + offset;
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size =
        utf8proc_iterate(bytes, (utf8proc_ssize_t)(text.size - offset), &code);
    return size > 0 ? (lcs_character){code, (uint8_t)size, false}
                    : (lcs_character){bytes[0], 1, true};
}

size_t lcs_skip_ascii(lcs_text text, size_t at)
{
    for (uint64_t eight = 0; text.size - at >= sizeof eight; at += sizeof eight) {
        memcpy(&eight, text.data + at, sizeof eight);
        if (eight & UINT64_C(0x8080808080808080))
            break;
    }
    while (at < text.size && lcs_is_ascii(text.data[at]))
        at++;
    return at;
}

size_t lcs_skip_utf8(lcs_text text, size_t at)
{
    while (at < text.size) {
        if (lcs_is_ascii(text.data[at])) {
            at = lcs_skip_ascii(text, at);
            continue;
        }
        const lcs_character next = lcs_character_decode(text, at);
        if (next.is_stray)
            break;
        at += next.size;
    }
    return at;
}
