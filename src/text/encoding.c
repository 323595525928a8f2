#include "text/encoding.h"

#include <errno.h>
#include <iconv.h>

enum {
    CHUNK_SIZE = 1 << 14,
    /* Random multibyte text forms a valid UTF-8 sequence far less often than this. */
    STRAYS_PER_SEQUENCE = 2,
};

static const struct {
    const char *name;
    lcs_text mark;
} encodings[] = {
    [LCS_ENCODING_BYTES] = {"UTF-8", {"", 0}},
    [LCS_ENCODING_UTF16LE] = {"UTF-16LE", {"\xff\xfe", 2}},
    [LCS_ENCODING_UTF16BE] = {"UTF-16BE", {"\xfe\xff", 2}},
    [LCS_ENCODING_UTF32LE] = {"UTF-32LE", {"\xff\xfe\0\0", 4}},
    [LCS_ENCODING_UTF32BE] = {"UTF-32BE", {"\0\0\xfe\xff", 4}},
};

const char *lcs_encoding_name(lcs_encoding encoding)
{
    return encodings[encoding].name;
}

static lcs_status convert(lcs_buffer *out, lcs_encoding to, lcs_encoding from, lcs_text text)
{
    iconv_t converter = iconv_open(encodings[to].name, encodings[from].name);
    if ((intptr_t)converter == -1)
        return errno == ENOMEM ? LCS_ENOMEM : LCS_EUNSUPPORTED;
    /* iconv() only reads its input, but its prototype is older than const. */
    union {
        const char *given;
        char *passed;
    } input = {text.data};
    bool is_valid = true;
    while (is_valid && text.size) {
        char chunk[CHUNK_SIZE];
        char *end = chunk;
        size_t room = sizeof chunk;
        is_valid = iconv(converter, &input.passed, &text.size, &end, &room) != (size_t)-1 ||
                   errno == E2BIG;
        lcs_buffer_add(out, (lcs_text){chunk, sizeof chunk - room});
    }
    iconv_close(converter);
    return is_valid || out->status != LCS_OK ? out->status : LCS_EENCODING;
}

/* From the last, as the mark of UTF-32LE starts with that of UTF-16LE. */
static lcs_encoding announced_by(lcs_text text)
{
    size_t index = LCS_COUNT_OF(encodings) - 1;
    while (!lcs_text_equal(lcs_text_slice(text, 0, lcs_min(text.size, encodings[index].mark.size)),
                           encodings[index].mark))
        index--;
    return (lcs_encoding)index;
}

lcs_status lcs_encoding_decode(lcs_buffer *out, lcs_encoding *encoding, lcs_text text)
{
    const lcs_encoding announced = announced_by(text);
    const size_t start = out->size;
    *encoding = LCS_ENCODING_BYTES;
    if (announced == LCS_ENCODING_BYTES)
        return LCS_OK;
    const lcs_status status = convert(out, LCS_ENCODING_BYTES, announced, text);
    if (status == LCS_OK &&
        !lcs_text_has_controls(lcs_text_slice(lcs_buffer_text(out), start, out->size)))
        *encoding = announced;
    else
        out->size = start;
    return status == LCS_EENCODING ? LCS_OK : status;
}

lcs_status lcs_encoding_encode(lcs_buffer *out, lcs_encoding encoding, lcs_text text)
{
    if (encoding != LCS_ENCODING_BYTES)
        return convert(out, encoding, LCS_ENCODING_BYTES, text);
    lcs_buffer_add(out, text);
    return out->status;
}

lcs_charset lcs_charset_guess(lcs_text text)
{
    size_t sequences = 0;
    size_t strays = 0;
    for (size_t at = lcs_skip_ascii(text, 0); at < text.size; at = lcs_skip_ascii(text, at)) {
        const lcs_character next = lcs_character_decode(text, at);
        at += next.size;
        sequences += !next.is_stray;
        strays += next.is_stray;
    }
    if (strays == 0)
        return sequences ? LCS_CHARSET_UTF8 : LCS_CHARSET_ASCII;
    return strays > sequences * STRAYS_PER_SEQUENCE ? LCS_CHARSET_LEGACY : LCS_CHARSET_MIXED;
}

bool lcs_text_has_controls(lcs_text text)
{
    /* Backspace to carriage return, DOS's end of file, and escape. */
    static const char usual[] = "\b\t\n\v\f\r\x1a\x1b";
    for (size_t i = 0; i < text.size; i++) {
        if ((unsigned char)text.data[i] < ' ' && !memchr(usual, text.data[i], sizeof usual - 1))
            return true;
    }
    return false;
}
