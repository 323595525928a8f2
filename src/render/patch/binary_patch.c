#include "render/patch/binary_patch.h"

#include <zlib.h>

#include "util/array.h"

enum {
    LINE_BYTES = 52,
    LETTER_COUNT = 26,
    GROUP_BYTES = 4,
    GROUP_DIGITS = 5,
    BASE = 85,
};

/* The alphabet of RFC 1924. */
static const char digits[BASE + 1] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                     "abcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

/* A letter for the size, A-Z then a-z for 1 to 52, and five digits for every four bytes. */
static void add_line(lcs_buffer *out, const unsigned char *bytes, size_t size)
{
    lcs_buffer_add_byte(
        out, (char)(size <= LETTER_COUNT ? 'A' + size - 1 : 'a' + size - LETTER_COUNT - 1));
    for (size_t start = 0; start < size; start += GROUP_BYTES) {
        uint32_t value = 0;
        for (size_t at = start; at < start + GROUP_BYTES; at++)
            value = value << 8 | (at < size ? bytes[at] : 0U);
        char group[GROUP_DIGITS];
        for (size_t place = GROUP_DIGITS; place-- > 0; value /= BASE)
            group[place] = digits[value % BASE];
        lcs_buffer_add(out, (lcs_text){group, sizeof group});
    }
    lcs_buffer_add_byte(out, '\n');
}

static void add_literal(lcs_buffer *out, lcs_text content)
{
    uLongf size = compressBound(content.size);
    unsigned char *packed = lcs_array_new(size, 1);
    if (packed &&
        compress2(packed, &size, (const Bytef *)content.data, content.size, Z_BEST_SPEED) == Z_OK) {
        lcs_buffer_printf(out, "literal %zu\n", content.size);
        for (size_t at = 0; at < size; at += LINE_BYTES)
            add_line(out, packed + at, lcs_min(size - at, LINE_BYTES));
        lcs_buffer_add_byte(out, '\n');
    } else {
        out->status = LCS_ENOMEM;
    }
    free(packed);
}

void binary_patch_render(lcs_buffer *out, lcs_text before, lcs_text after)
{
    lcs_buffer_add_string(out, "GIT binary patch\n");
    add_literal(out, after);
    add_literal(out, before);
}
