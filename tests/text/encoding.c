#include "text/encoding.h"
#include "support/text.h"

Test(encoding, wide_encodings_make_the_round_trip)
{
    const char *original = LCS_UTF8_MARK "caf\xc3\xa9 \xf0\x9f\x98\x80\r\n";
    for (lcs_encoding wide = LCS_ENCODING_UTF16LE; wide <= LCS_ENCODING_UTF32BE; wide++) {
        lcs_buffer encoded = {0};
        lcs_buffer decoded = {0};
        lcs_encoding found;
        cr_assert_eq(lcs_encoding_encode(&encoded, wide, lcs_text_of(original)), LCS_OK);
        cr_assert(lcs_text_is_binary(lcs_buffer_text(&encoded)));
        cr_assert_eq(lcs_encoding_decode(&decoded, &found, lcs_buffer_text(&encoded)), LCS_OK);
        cr_assert_eq(found, wide);
        assert_text(lcs_buffer_text(&decoded), original);
        lcs_buffer_dispose(&encoded);
        lcs_buffer_dispose(&decoded);
    }
}

Test(encoding, a_mark_alone_does_not_make_text)
{
    const lcs_text odd_size = {"\xff\xfex\0y", 5};
    const lcs_text lone_surrogate = {"\xff\xfe\x00\xd8x\0", 6};
    const lcs_text control = {"\xff\xfex\0\x01\0", 6};
    const lcs_text inputs[] = {odd_size, lone_surrogate, control, {0}};
    for (size_t i = 0; i < LCS_COUNT_OF(inputs); i++) {
        lcs_buffer decoded = {0};
        lcs_encoding found;
        cr_assert_eq(lcs_encoding_decode(&decoded, &found, inputs[i]), LCS_OK);
        cr_assert_eq(found, LCS_ENCODING_BYTES);
        cr_assert_eq(decoded.size, 0);
        lcs_buffer_dispose(&decoded);
    }
}

Test(encoding, tells_utf8_from_code_pages)
{
    cr_assert_eq(lcs_charset_guess(lcs_text_of("plain and rather long")), LCS_CHARSET_ASCII);
    cr_assert_eq(lcs_charset_guess(lcs_text_of("a long caf\xc3\xa9")), LCS_CHARSET_UTF8);
    cr_assert_eq(lcs_charset_guess(lcs_text_of("a long caf\xe9")), LCS_CHARSET_LEGACY);
    cr_assert_eq(lcs_charset_guess(lcs_text_of("caf\xc3\xa9 caf\xe9")), LCS_CHARSET_MIXED);
}
