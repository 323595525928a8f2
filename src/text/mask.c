#include "text/mask.h"

#include "text/utf8.h"

enum {
    /* Not a hexadecimal digit, an exponent's e or a version's v, which patterns treat apart. */
    STAND_IN = 'z',
    FIRST_TRAIL_BYTE = 0x40,
    LAST_TRAIL_BYTE = 0x7e,
};

void lcs_mask_invalid_bytes(char *line, size_t size)
{
    for (size_t at = 0; at < size;) {
        at = lcs_skip_utf8((lcs_text){line, size}, at);
        if (at < size)
            line[at++] = STAND_IN;
    }
}

void lcs_mask_foreign_bytes(char *line, size_t size)
{
    bool may_trail = false;
    for (size_t at = 0; at < size; at++) {
        const char byte = line[at];
        if (!lcs_is_ascii(byte) ||
            (may_trail && byte >= FIRST_TRAIL_BYTE && byte <= LAST_TRAIL_BYTE))
            line[at] = STAND_IN;
        may_trail = !lcs_is_ascii(byte);
    }
}
