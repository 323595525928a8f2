#include "lcs/tokens.h"

#include <stdlib.h>

#include "support/random.h"
#include "support/text.h"
#include "text/default_words.h"
#include "text/newlines.h"
#include "text/pattern.h"
#include "util/buffer.h"

/* Words, lines and characters come out in brackets, and gaps bare. */
static lcs_buffer show(lcs_text text, lcs_unit unit, const lcs_pattern *pattern)
{
    lcs_tokens tokens;
    cr_assert_eq(lcs_tokenize(&tokens, text, unit, pattern), LCS_OK);
    bool is_sound = tokens.starts[0] == 0 && tokens.starts[tokens.count] == text.size;
    lcs_buffer shown = {0};
    for (size_t i = 0; i < tokens.count; i++) {
        const bool is_gap = tokens.is_gap && tokens.is_gap[i];
        is_sound = is_sound && tokens.starts[i] < tokens.starts[i + 1] &&
                   !(is_gap && i > 0 && tokens.is_gap[i - 1]);
        lcs_buffer_add_string(&shown, is_gap ? "" : "[");
        lcs_buffer_add(&shown, lcs_token_text(&tokens, i));
        lcs_buffer_add_string(&shown, is_gap ? "" : "]");
    }
    cr_assert(is_sound);
    lcs_tokens_dispose(&tokens);
    return shown;
}

static lcs_pattern *compiled(const char *regex)
{
    lcs_pattern *pattern = NULL;
    cr_assert_eq(lcs_pattern_compile(&pattern, regex, NULL), LCS_OK);
    return pattern;
}

static void assert_tokens(lcs_unit unit, const char *regex, const char *text, const char *expected)
{
    lcs_pattern *pattern = regex ? compiled(regex) : NULL;
    lcs_buffer shown = show(lcs_text_of(text), unit, pattern);
    assert_text(lcs_buffer_text(&shown), expected);
    lcs_buffer_dispose(&shown);
    lcs_pattern_free(pattern);
}

static void assert_words(const char *text, const char *expected)
{
    assert_tokens(LCS_BY_WORD, NULL, text, expected);
}

Test(tokens, lines_hold_their_ends)
{
    assert_tokens(LCS_BY_LINE, NULL, "", "");
    assert_tokens(LCS_BY_LINE, NULL, "a\r\n\nb\rc", "[a\r\n][\n][b\rc]");
    char text[200];
    for (size_t size = 0; size < sizeof text; size++) {
        memset(text, 'a', size);
        for (size_t at = size % 7; at < size; at += 1 + size % 5)
            text[at] = '\n';
        lcs_tokens tokens;
        cr_assert_eq(lcs_tokenize(&tokens, (lcs_text){text, size}, LCS_BY_LINE, NULL), LCS_OK);
        cr_assert_eq(tokens.count, lcs_text_count_lines(tokens.text));
        for (size_t i = 0; i < tokens.count; i++)
            cr_assert_eq(tokens.starts[i + 1], lcs_line_end(tokens.text, tokens.starts[i]));
        lcs_tokens_dispose(&tokens);
    }
}

Test(tokens, vectors_find_the_newlines_that_the_portable_form_does)
{
    test_random random = test_random_seeded(1);
    char text[2 * LCS_BLOCK_SIZE];
    for (size_t round = 0; round < 2000; round++) {
        for (size_t i = 0; i < sizeof text; i++)
            text[i] = (char)(test_random_below(&random, 16) < round % 17
                                 ? '\n'
                                 : test_random_below(&random, 256));
        const char *block = text + round % LCS_BLOCK_SIZE;
        cr_assert_eq(lcs_find_newlines(block), lcs_find_newlines_portably(block));
    }
}

Test(tokens, characters_are_what_a_reader_sees)
{
    assert_tokens(LCS_BY_CHAR, NULL, "ae\u0301\xff\u0301\r\n",
                  "[a][e\u0301][\xff][\u0301][\r][\n]");
    assert_tokens(LCS_BY_CHAR, NULL, "🇫🇷🇩🇪🇯🇵👩\u200d💻👍🏽👍",
                  "[🇫🇷][🇩🇪][🇯🇵][👩\u200d💻][👍🏽][👍]");
}

Test(words, keep_numbers_versions_and_operators_whole)
{
    assert_words("1.5e-3 0x1F 3.14. 1_000 5E+10", "[1.5e-3] [0x1F] [3.14][.] [1_000] [5E+10]");
    assert_words("1.4.8, v2.0.1-rc1 v2.0-rc.1+b7.", "[1.4.8][,] [v2.0.1-rc1] [v2.0-rc.1+b7][.]");
    assert_words("2.0-x 0..9 size-1 a.b", "[2.0][-][x] [0][..][9] [size][-][1] [a][.][b]");
    assert_words("a<=b->c++ &&d::e===f", "[a][<=][b][->][c][++] [&&][d][::][e][===][f]");
    assert_words("f((1,2),\"a_b\");\r\n", "[f][(][(][1][,][2][)][,][\"][a_b][\"][)][;]\r\n");
}

Test(words, follow_unicode)
{
    assert_words("café cafe\u0301s Привет 한국어", "[café] [cafe\u0301s] [Привет] [한국어]");
    assert_words("日本語のコードabc。か\u3099", "[日][本][語][の][コ][ー][ド][abc][。][か\u3099]");
    assert_words("a👩\u200d💻👍🏽👍🇫🇷🇩🇪*\ufe0f\u20e3",
                 "[a][👩\u200d💻][👍🏽][👍][🇫🇷][🇩🇪][*\ufe0f\u20e3]");
    assert_words("\ufeffa\u00a0b", "[\ufeff][a][\u00a0][b]");
}

Test(words, count_other_encodings_as_letters)
{
    assert_words("caf\xe9s \xa0 na\xefve,", "[caf\xe9s] [\xa0] [na\xefve][,]");
    /* In Shift-JIS these are three characters, ending in a backslash, a bracket and a bar. */
    assert_words("(\x95\\\x81[\x83|)", "[(][\x95\\\x81[\x83|][)]");
    /* The first two bytes happen to be UTF-8, but the line is not. */
    assert_words("\xc2\x83\\ \x83g", "[\xc2\x83\\] [\x83g]");
    assert_words("\ufeff\xe9t\xe9", "[\ufeff][\xe9t\xe9]");
}

static lcs_buffer random_text(test_random *random, const char *const *pieces, size_t piece_count,
                              size_t length)
{
    lcs_buffer text = {0};
    for (size_t i = 0; i < length; i++)
        lcs_buffer_add_string(&text, pieces[test_random_below(random, piece_count)]);
    return text;
}

static void assert_same_words(lcs_text text, const lcs_pattern *one, const lcs_pattern *other)
{
    lcs_buffer shown[] = {show(text, LCS_BY_WORD, one), show(text, LCS_BY_WORD, other)};
    cr_assert(lcs_text_equal(lcs_buffer_text(&shown[0]), lcs_buffer_text(&shown[1])), "%s\n%s",
              lcs_buffer_string(&shown[0]), lcs_buffer_string(&shown[1]));
    lcs_buffer_dispose(&shown[0]);
    lcs_buffer_dispose(&shown[1]);
}

Test(words, the_ascii_scanner_agrees_with_the_pattern)
{
    static const char *const pieces[] = {"1", "23",     "4.", "5.6",    ".", "-",     "+", "e",
                                         "E", "v",      "_",  "x",      " ", "\n",    "=", "(",
                                         "é", "\u0301", "語", "\u200d", "👍", "\ufeff"};
    lcs_pattern *scanner = compiled(NULL);
    lcs_pattern *regex = compiled(lcs_default_word_regex);
    for (char byte = 0; byte >= 0 && byte < 0x7f; byte++)
        assert_same_words((lcs_text){(char[]){'a', byte, byte, '=', byte, '1'}, 6}, scanner, regex);
    test_random random = test_random_seeded(1);
    for (size_t round = 0; round < 600; round++) {
        lcs_buffer text = random_text(&random, pieces, 8 + round % (LCS_COUNT_OF(pieces) - 7),
                                      round % 50 ? 200 : 3000);
        assert_same_words(lcs_buffer_text(&text), scanner, regex);
        lcs_buffer_dispose(&text);
    }
    lcs_pattern_free(scanner);
    lcs_pattern_free(regex);
}

/* In a group, the same pattern is left to PCRE2. */
static void assert_agrees_with_pcre2(test_random *random, const char *regex, bool has_classes)
{
    lcs_buffer grouped = {0};
    lcs_buffer_printf(&grouped, "(?:%s)", regex);
    lcs_pattern *plain = compiled(regex);
    lcs_pattern *reference = compiled(lcs_buffer_string(&grouped));
    cr_assert_eq(lcs_pattern_classes(plain) != NULL, has_classes, "%s", regex);
    cr_assert_null(lcs_pattern_classes(reference));
    static const char *const pieces[] = {"a", "bb", "Z", "1", "_", " ",  "\t", "\r",
                                         "]", "[",  "-", "|", ":", "\\", "\n", "é"};
    for (size_t round = 0; round < 40; round++) {
        lcs_buffer text = random_text(random, pieces, LCS_COUNT_OF(pieces) - round % 3,
                                      round % 10 ? round : 2500);
        for (size_t i = 0; round % 4 == 1 && i < LCS_ASCII_COUNT; i++)
            lcs_buffer_add_byte(&text, (char)(i * round % LCS_ASCII_COUNT));
        assert_same_words(lcs_buffer_text(&text), plain, reference);
        lcs_buffer_dispose(&text);
    }
    lcs_pattern_free(plain);
    lcs_pattern_free(reference);
    lcs_buffer_dispose(&grouped);
}

Test(patterns, of_classes_alone_are_run_from_a_table)
{
    static const char *const tabled[] = {"[[:alnum:]_]+|[^[:space:]]",
                                         "[A-Za-z_][A-Za-z0-9_]*|\\d+|\\S",
                                         ".",
                                         ".+",
                                         "\\S+",
                                         "\\s+|b",
                                         "\\w|\\w+",
                                         "a\\s*|[]|]+|[^]a-z]",
                                         "[\\]\\\\-]+|\\|\\W*",
                                         "a+|b+|Z|1|_|:+"};
    static const char *const others[] = {
        "",        "a|",        "|a",       "a*",    "ab",    "ab+", "a+b*",
        "a+?",     "ab*?",      "a{2}",     "^a",    "a$",    "\\b", "\\R",
        "\\1|(a)", "[\\Q]\\E]", "[[:<:]]a", "[a[]+", "(?i)a", "é",   "a|b|Z|1|_|:|-"};
    test_random random = test_random_seeded(1);
    for (size_t i = 0; i < LCS_COUNT_OF(tabled); i++)
        assert_agrees_with_pcre2(&random, tabled[i], true);
    for (size_t i = 0; i < LCS_COUNT_OF(others); i++)
        assert_agrees_with_pcre2(&random, others[i], false);
}

Test(patterns, may_match_nothing_or_the_empty_string)
{
    assert_tokens(LCS_BY_WORD, "(?!)", "a b\nc", "a b\nc");
    assert_tokens(LCS_BY_WORD, "", "a b", "a b");
    assert_tokens(LCS_BY_WORD, "a*|b", "aacb", "[aa]c[b]");
}

Test(patterns, see_one_line_at_a_time)
{
    assert_tokens(LCS_BY_WORD, "[^,]+", "a,b\nc", "[a],[b]\n[c]");
    assert_tokens(LCS_BY_WORD, "^.|.$", "abc\ndef", "[a]b[c]\n[d]e[f]");
}

Test(patterns, know_unicode_and_take_other_bytes_for_letters)
{
    assert_tokens(LCS_BY_WORD, "[[:alnum:]]+", "é1 caf\xe9, b", "[é1] [caf\xe9], [b]");
    assert_tokens(LCS_BY_WORD, "(*NO_JIT).", "é\xe3\x81", "[é][\xe3][\x81]");
    assert_tokens(LCS_BY_WORD, "é?a|\\x{8a9e}", "a\n語", "[a]\n[語]");
}

Test(patterns, say_where_they_are_wrong)
{
    lcs_pattern *pattern = NULL;
    lcs_error error;
    cr_assert_eq(lcs_pattern_compile(&pattern, "ab)c", &error), LCS_EPATTERN);
    cr_assert_null(pattern);
    cr_assert(strstr(error.message, "parenthesis at position"), "%s", error.message);
    cr_assert_eq(lcs_pattern_compile(&pattern, "\\C", NULL), LCS_EPATTERN);
}

/* Split `repeats` copies of `run` a's and a space. Returns the token count, or 0 at the limit. */
static size_t count_in_runs(const char *regex, size_t run, size_t repeats)
{
    lcs_buffer text = {0};
    for (size_t i = 0; i < repeats; i++) {
        lcs_buffer_repeat(&text, 'a', run);
        lcs_buffer_add_byte(&text, ' ');
    }
    lcs_pattern *pattern = compiled(regex);
    lcs_tokens tokens;
    const lcs_status status = lcs_tokenize(&tokens, lcs_buffer_text(&text), LCS_BY_WORD, pattern);
    cr_assert(status == LCS_OK || status == LCS_EMATCHLIMIT);
    const size_t count = tokens.count;
    lcs_tokens_dispose(&tokens);
    lcs_pattern_free(pattern);
    lcs_buffer_dispose(&text);
    return count;
}

Test(patterns, may_match_long_words_and_skip_long_gaps)
{
    cr_assert_eq(count_in_runs("\\w+", 100000, 3), 6);
    cr_assert_eq(count_in_runs("(a|b)+", 20000, 3), 6);
    cr_assert_eq(count_in_runs("(*NO_JIT)(a|b)+", 20000, 3), 6);
    for (size_t run = 1020; run < 1030; run++)
        cr_assert_eq(count_in_runs("a (?=a)", run, 3), 5);
}

Test(patterns, are_stopped_when_the_work_is_not_linear)
{
    cr_assert_eq(count_in_runs("(a+)+[bc]", 60, 1), 0);
    /* No one attempt is costly here, but all of them are. */
    cr_assert_eq(count_in_runs("(a+)+[bc]", 16, 1), 1);
    cr_assert_eq(count_in_runs("(a+)+[bc]", 16, 2000), 0);
    cr_assert_eq(count_in_runs("a++;|.", 50000, 1), 0);
}
