#include "text/mask.h"

#include <utf8proc.h>

#include "util/text.h"

enum {
    /* Not a hexadecimal digit, an exponent's e or a version's v, which patterns treat apart. */
    STAND_IN = 'z',
    FIRST_TRAIL_BYTE = 0x40,
    LAST_TRAIL_BYTE = 0x7e,
};

static bool is_ascii(char byte)
{
    return (unsigned char)byte < 0x80;
}

size_t lcs_ascii_prefix(lcs_text text)
{
    size_t at = 0;
    for (uint64_t block = 0; text.size - at >= sizeof block; at += sizeof block) {
        memcpy(&block, text.data + at, sizeof block);
        if (block & UINT64_C(0x8080808080808080))
            break;
    }
    while (at < text.size && is_ascii(text.data[at]))
        at++;
    return at;
}

size_t lcs_utf8_prefix(lcs_text text)
{
    size_t at = 0;
    while (at < text.size) {
        if (is_ascii(text.data[at])) {
            at += lcs_ascii_prefix(lcs_text_slice(text, at, text.size));
            continue;
        }
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text.data + at,
                                                       (utf8proc_ssize_t)(text.size - at), &code);
        if (size <= 0)
            break;
        at += (size_t)size;
    }
    return at;
}

void lcs_mask_invalid_bytes(char *line, size_t size)
{
    for (size_t at = 0; at < size;) {
        at += lcs_utf8_prefix((lcs_text){line + at, size - at});
        if (at < size)
            line[at++] = STAND_IN;
    }
}

void lcs_mask_foreign_bytes(char *line, size_t size)
{
    bool may_trail = false;
    for (size_t at = 0; at < size; at++) {
        const char byte = line[at];
        if (!is_ascii(byte) || (may_trail && byte >= FIRST_TRAIL_BYTE && byte <= LAST_TRAIL_BYTE))
            line[at] = STAND_IN;
        may_trail = !is_ascii(byte);
    }
}
