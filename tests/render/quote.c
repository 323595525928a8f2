#include "render/text/quote.h"

#include "render/json/json_string.h"
#include "support/text.h"

static void assert_and_dispose(lcs_buffer *out, const char *expected)
{
    assert_text(lcs_buffer_text(out), expected);
    lcs_buffer_dispose(out);
}

Test(quote, controls_are_spelled_out_for_a_terminal_only)
{
    const char *text = "\033]0;x\a\t\r\xc2\x9b\x9b\u202e\u00e9\r\n";
    lcs_buffer out = {0};
    quote_text(&out, lcs_text_of(text), &(view_options){.is_for_terminal = true});
    assert_and_dispose(&out, "^[]0;x^G\t^M<U+009B><9B><U+202E>\u00e9\r\n");
    quote_text(&out, lcs_text_of(text), &(view_options){0});
    assert_and_dispose(&out, text);
}

Test(quote, a_path_with_controls_is_quoted_for_a_terminal_whatever_the_setting)
{
    const view_options options = {.is_for_terminal = true};
    lcs_buffer out = {0};
    quote_path(&out, "a/", "x\xc2\x9b", &options);
    assert_and_dispose(&out, "\"a/x\\302\\233\"");
    quote_path(&out, "a/", "caf\u00e9", &options);
    assert_and_dispose(&out, "a/caf\u00e9");
}

Test(quote, json_keeps_bytes_that_are_not_utf8_in_base64)
{
    lcs_buffer out = {0};
    json_add_text_field(&out, "a", (lcs_text){"\"\\\n\0\x7f\xc3\xa9", 7});
    assert_and_dispose(&out, "\"a\":\"\\\"\\\\\\n\\u0000\\u007f\u00e9\"");
    json_add_text_field(&out, "a", lcs_text_of("x\xed\xa0\x80"));
    assert_and_dispose(&out, "\"a\":\"x\\ufffd\\ufffd\\ufffd\",\"a_base64\":\"eO2ggA==\"");
}
