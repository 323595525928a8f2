#include "render/json/json_string.h"

#include <nettle/base64.h>

#include "render/text/characters.h"

enum {
    REPLACEMENT_CHARACTER = 0xfffd,
    BASE64_CHUNK = 3 * 64,
};

static void add_escape(lcs_buffer *out, lcs_character subject)
{
    static const char special[] = "\"\\\n\r\t";
    static const char letters[] = "\"\\nrt";
    const char *found =
        subject.code < ASCII_DELETE ? memchr(special, subject.code, sizeof special - 1) : NULL;
    if (found)
        lcs_buffer_add(out, (lcs_text){(const char[]){'\\', letters[found - special]}, 2});
    else
        lcs_buffer_printf(out, "\\u%04x",
                          subject.is_stray ? REPLACEMENT_CHARACTER : (unsigned)subject.code);
}

bool json_add_string(lcs_buffer *out, lcs_text text)
{
    bool is_exact = true;
    size_t written = 0;
    lcs_buffer_add_byte(out, '"');
    for (size_t at = 0; at < text.size;) {
        const lcs_character next = lcs_character_at(text, at);
        if (next.is_stray || character_is_control(next) || next.code == '"' || next.code == '\\') {
            lcs_buffer_add(out, lcs_text_slice(text, written, at));
            add_escape(out, next);
            written = at + next.size;
            is_exact = is_exact && !next.is_stray;
        }
        at += next.size;
    }
    lcs_buffer_add(out, lcs_text_slice(text, written, text.size));
    lcs_buffer_add_byte(out, '"');
    return is_exact;
}

void json_add_text_field(lcs_buffer *out, const char *name, lcs_text text)
{
    json_add_string(out, lcs_text_of(name));
    lcs_buffer_add_byte(out, ':');
    if (json_add_string(out, text))
        return;
    lcs_buffer_printf(out, ",\"%s_base64\":\"", name);
    for (size_t at = 0; at < text.size; at += BASE64_CHUNK) {
        const size_t size = lcs_min(text.size - at, BASE64_CHUNK);
        char digits[BASE64_ENCODE_RAW_LENGTH(BASE64_CHUNK)];
        base64_encode_raw(digits, size, (const uint8_t *)text.data + at);
        lcs_buffer_add(out, (lcs_text){digits, BASE64_ENCODE_RAW_LENGTH(size)});
    }
    lcs_buffer_add_byte(out, '"');
}
