/* The tokenizer and the decoder. Input: a text, then a word pattern or nothing for the default. */
#include "lcs/tokens.h"

#include "fuzz/support/input.h"
#include "text/encoding.h"
#include "util/array.h"

static void check_token(const lcs_tokens *tokens, size_t index, lcs_unit unit)
{
    fuzz_assert(tokens->starts[index] < tokens->starts[index + 1]);
    const lcs_text token = lcs_token_text(tokens, index);
    if (unit == LCS_BY_LINE) {
        fuzz_assert(lcs_line_end(tokens->text, tokens->starts[index]) == tokens->starts[index + 1]);
    } else if (unit == LCS_BY_WORD && tokens->is_gap[index]) {
        fuzz_assert(index == 0 || !tokens->is_gap[index - 1]);
    } else if (unit == LCS_BY_WORD) {
        fuzz_assert(!memchr(token.data, '\n', token.size));
    }
}

static void check_symbols(const lcs_tokens *tokens)
{
    lcs_symbol *symbols = lcs_array_new(tokens->count, sizeof *symbols);
    lcs_text *firsts = lcs_array_new(tokens->count, sizeof *firsts);
    fuzz_assert(lcs_intern(&symbols, tokens, 1) == LCS_OK);
    size_t distinct = 0;
    for (size_t i = 0; i < tokens->count; i++) {
        const lcs_text token = lcs_token_text(tokens, i);
        fuzz_assert(symbols[i] <= distinct);
        if (symbols[i] == distinct) {
            for (size_t earlier = 0; earlier < distinct; earlier++)
                fuzz_assert(!lcs_text_equal(firsts[earlier], token));
            firsts[distinct++] = token;
        }
        fuzz_assert(lcs_text_equal(firsts[symbols[i]], token));
    }
    free(firsts);
    free(symbols);
}

static void check_tokens(lcs_text text, lcs_unit unit, const lcs_pattern *pattern, bool may_fail)
{
    lcs_tokens tokens;
    const lcs_status status = lcs_tokenize(&tokens, text, unit, pattern);
    if (may_fail && status == LCS_EMATCHLIMIT) {
        fuzz_assert(tokens.count == 0 && !tokens.starts);
        return;
    }
    fuzz_assert(status == LCS_OK);
    fuzz_assert(tokens.starts[0] == 0 && tokens.starts[tokens.count] == text.size);
    for (size_t i = 0; i < tokens.count; i++)
        check_token(&tokens, i, unit);
    check_symbols(&tokens);
    lcs_tokens_dispose(&tokens);
}

static void check_encoding(lcs_text text)
{
    lcs_buffer decoded = {0};
    lcs_buffer encoded = {0};
    lcs_encoding encoding;
    fuzz_assert(lcs_encoding_decode(&decoded, &encoding, text) == LCS_OK);
    if (encoding == LCS_ENCODING_BYTES) {
        fuzz_assert(decoded.size == 0);
        const bool is_utf8 = lcs_charset_guess(text) <= LCS_CHARSET_UTF8;
        fuzz_assert(lcs_encoding_encode(&encoded, LCS_ENCODING_UTF16BE, text) ==
                    (is_utf8 ? LCS_OK : LCS_EENCODING));
    } else {
        fuzz_assert(lcs_encoding_encode(&encoded, encoding, lcs_buffer_text(&decoded)) == LCS_OK);
        fuzz_assert(lcs_text_equal(lcs_buffer_text(&encoded), text));
    }
    lcs_buffer_dispose(&encoded);
    lcs_buffer_dispose(&decoded);
}

void fuzz_target(fuzz_input *input)
{
    const lcs_unit unit = fuzz_choose(input, LCS_BY_CHAR + 1);
    const lcs_text text = fuzz_text(input);
    const char *regex = fuzz_string(input);
    check_encoding(text);
    if (unit != LCS_BY_WORD || !*regex) {
        check_tokens(text, unit, fuzz_default_pattern(), false);
        return;
    }
    lcs_pattern *pattern;
    lcs_error error = {""};
    const lcs_status status = lcs_pattern_compile(&pattern, regex, &error);
    fuzz_assert(status == LCS_OK || (status == LCS_EPATTERN && *error.message && !pattern));
    if (status == LCS_OK)
        check_tokens(text, unit, pattern, true);
    lcs_pattern_free(pattern);
}
