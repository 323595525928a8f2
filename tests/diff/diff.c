#include "lcs/diff.h"

#include <stdio.h>
#include <stdlib.h>

#include "diff/symbols.h"
#include "support/random.h"
#include "support/text.h"
#include "util/buffer.h"

/* The changes as "<before's bytes>|<after's bytes>@<first item>;" each. */
static void assert_diff(const char *before, const char *after, lcs_diff_options options,
                        const char *expected)
{
    lcs_diff diff;
    cr_assert_eq(lcs_diff_compute(&diff, lcs_text_of(before), lcs_text_of(after), &options),
                 LCS_OK);
    lcs_buffer shown = {0};
    for (size_t i = 0; i < diff.count; i++) {
        lcs_buffer_add(&shown, lcs_text_range(lcs_text_of(before), diff.changes[i].before_bytes));
        lcs_buffer_add_byte(&shown, '|');
        lcs_buffer_add(&shown, lcs_text_range(lcs_text_of(after), diff.changes[i].after_bytes));
        lcs_buffer_printf(&shown, "@%zu;", diff.changes[i].before.start);
    }
    assert_text(lcs_buffer_text(&shown), expected);
    lcs_buffer_dispose(&shown);
    lcs_diff_dispose(&diff);
}

Test(diff, compares_lines_with_their_ends)
{
    const lcs_diff_options plain = {0};
    assert_diff("", "", plain, "");
    assert_diff("", "a\n", plain, "|a\n@0;");
    assert_diff("a\nb\nc\n", "a\nx\nc\n", plain, "b\n|x\n@1;");
    assert_diff("a\nb", "a\nb\n", plain, "b|b\n@1;");
}

Test(diff, compares_words_with_or_without_gaps)
{
    assert_diff("a b c", "a  b d", (lcs_diff_options){.unit = LCS_BY_WORD}, " |  @1;c|d@4;");
    assert_diff("a b c d", "a\nd", (lcs_diff_options){.unit = LCS_BY_WORD, .ignore_gaps = true},
                "b c|@1;");
}

Test(diff, overlooks_white_space_by_level)
{
    const char *before = "a\r\n1\nb \n2\nc  d\n3\nef\n4";
    const char *after = "a\n1\nb\n2\nc\td\n3\ne f\n4\n";
    lcs_diff_options options = {.whitespace = LCS_WHITESPACE_IGNORE_CR_AT_EOL};
    assert_diff(before, after, options, "b \n|b\n@2;c  d\n|c\td\n@4;ef\n|e f\n@6;");
    options.whitespace = LCS_WHITESPACE_IGNORE_AT_EOL;
    assert_diff(before, after, options, "c  d\n|c\td\n@4;ef\n|e f\n@6;");
    options.whitespace = LCS_WHITESPACE_IGNORE_CHANGE;
    assert_diff(before, after, options, "ef\n|e f\n@6;");
    options.whitespace = LCS_WHITESPACE_IGNORE_ALL;
    assert_diff(before, after, options, "");
}

Test(diff, slides_to_the_readable_place_or_down)
{
    const char *before = "x\n\n/*\n * b\n */\n";
    const char *after = "x\n\n/*\n * a\n */\n\n/*\n * b\n */\n";
    assert_diff(before, after, (lcs_diff_options){0}, "|/*\n * a\n */\n\n@2;");
    assert_diff(before, after, (lcs_diff_options){.slide = LCS_SLIDE_DOWN},
                "| * a\n */\n\n/*\n@3;");
}

Test(diff, slides_beside_a_change_on_the_other_side)
{
    assert_diff("x\na\nz\n", "a\na\nz\n", (lcs_diff_options){.slide = LCS_SLIDE_DOWN},
                "x\n|a\n@0;");
}

static int compare_numbers(const void *one, const void *other)
{
    const uint64_t first = *(const uint64_t *)one;
    const uint64_t second = *(const uint64_t *)other;
    return (first > second) - (first < second);
}

enum {
    LINE_ROOM = 16,
    /* Among so many lines, about ten pairs share a 32-bit hash. */
    BIRTHDAY_COUNT = 300000,
};

static lcs_text numbered_line(char room[LINE_ROOM], uint32_t number)
{
    snprintf(room, LINE_ROOM, "%08x\n", number);
    return lcs_text_of(room);
}

Test(diff, is_not_fooled_by_a_hash_collision)
{
    static uint64_t keys[BIRTHDAY_COUNT];
    char lines[2][LINE_ROOM];
    for (uint32_t i = 0; i < BIRTHDAY_COUNT; i++)
        keys[i] = (uint64_t)lcs_fingerprint(numbered_line(lines[0], i)) << 32 | i;
    qsort(keys, BIRTHDAY_COUNT, sizeof *keys, compare_numbers);
    size_t at = 1;
    while (at < BIRTHDAY_COUNT && keys[at] >> 32 != keys[at - 1] >> 32)
        at++;
    cr_assert_lt(at, BIRTHDAY_COUNT);
    numbered_line(lines[0], (uint32_t)keys[at - 1]);
    numbered_line(lines[1], (uint32_t)keys[at]);

    char before[64], after[64], expected[64];
    snprintf(before, sizeof before, "a\n%sz\n", lines[0]);
    snprintf(after, sizeof after, "a\n%sz\n", lines[1]);
    snprintf(expected, sizeof expected, "%s|%s@1;", lines[0], lines[1]);
    assert_diff(before, after, (lcs_diff_options){0}, expected);
}

static lcs_text random_text(char *room, size_t most, test_random *random)
{
    const size_t size = test_random_below(random, most);
    for (size_t i = 0; i < size; i++)
        room[i] = "ab \n\n"[test_random_below(random, 5)];
    return (lcs_text){room, size};
}

static void assert_applies(const lcs_diff *diff, lcs_text before, lcs_text after)
{
    lcs_buffer rebuilt = {0};
    size_t at = 0;
    for (size_t i = 0; i < diff->count; i++) {
        const lcs_change *change = &diff->changes[i];
        cr_assert(i == 0 || change->before_bytes.start > at);
        lcs_buffer_add(&rebuilt, lcs_text_slice(before, at, change->before_bytes.start));
        lcs_buffer_add(&rebuilt, lcs_text_range(after, change->after_bytes));
        at = change->before_bytes.end;
    }
    lcs_buffer_add(&rebuilt, lcs_text_slice(before, at, before.size));
    cr_assert(lcs_text_equal(lcs_buffer_text(&rebuilt), after));
    lcs_buffer_dispose(&rebuilt);
}

/* The fewest tokens that a diff can change, by the table. */
static size_t distance(lcs_text before, lcs_text after, const lcs_diff_options *options)
{
    lcs_tokens tokens[2];
    lcs_symbol symbols[2][200];
    size_t length = 0;
    cr_assert(lcs_tokenize(&tokens[0], before, options->unit, options->pattern) == LCS_OK &&
              lcs_tokenize(&tokens[1], after, options->unit, options->pattern) == LCS_OK &&
              lcs_intern((lcs_symbol *[]){symbols[0], symbols[1]}, tokens, 2) == LCS_OK &&
              lcs_align_length(&length, (lcs_sequence){symbols[0], tokens[0].count},
                               (lcs_sequence){symbols[1], tokens[1].count},
                               &(lcs_align_options){.algorithm = LCS_ALGORITHM_TABLE}) == LCS_OK);
    const size_t total = tokens[0].count + tokens[1].count;
    lcs_tokens_dispose(&tokens[0]);
    lcs_tokens_dispose(&tokens[1]);
    return total - 2 * length;
}

static size_t changed_tokens(const lcs_diff *diff)
{
    size_t count = 0;
    for (size_t i = 0; i < diff->count; i++)
        count += lcs_range_size(diff->changes[i].before) + lcs_range_size(diff->changes[i].after);
    return count;
}

Test(diff, is_a_shortest_way_from_one_text_to_the_other)
{
    test_random random = test_random_seeded(1);
    for (unsigned round = 0; round < 3000; round++) {
        char room[2][200];
        const lcs_text before = random_text(room[0], 1 + round % (round < 2000 ? 7 : 200), &random);
        const lcs_text after = random_text(room[1], 1 + round % (round < 2000 ? 8 : 190), &random);
        const lcs_diff_options options = {.unit = round % 3, .slide = round % 2};
        lcs_diff diff;
        cr_assert_eq(lcs_diff_compute(&diff, before, after, &options), LCS_OK);
        assert_applies(&diff, before, after);
        cr_assert_eq(changed_tokens(&diff), distance(before, after, &options));
        lcs_diff_dispose(&diff);
    }
}

Test(diff, common_bytes_are_not_common_words_if_they_are_cut_otherwise)
{
    /* What stands at the end of a line, or an odd run at its start, moves every bound in it. */
    lcs_pattern *pattern = NULL;
    cr_assert_eq(lcs_pattern_compile(&pattern, "a(?=.*c)|[ab]{2}|c", NULL), LCS_OK);
    test_random random = test_random_seeded(1);
    for (size_t round = 0; round < 500; round++) {
        char bytes[2][24];
        for (size_t i = 0; i < sizeof bytes[0]; i++)
            bytes[0][i] = bytes[1][i] = "aaabbb \n"[test_random_below(&random, 8)];
        bytes[1][test_random_below(&random, sizeof bytes[1])] = "ac "[round % 3];
        const lcs_text texts[] = {{bytes[0] + round % 2, sizeof bytes[0] - round % 2},
                                  {bytes[1], sizeof bytes[1]}};
        const lcs_diff_options options = {.unit = LCS_BY_WORD, .pattern = pattern};
        lcs_diff diff;
        cr_assert_eq(lcs_diff_compute(&diff, texts[0], texts[1], &options), LCS_OK);
        assert_applies(&diff, texts[0], texts[1]);
        cr_assert_eq(changed_tokens(&diff), distance(texts[0], texts[1], &options));
        lcs_diff_dispose(&diff);
    }
    lcs_pattern_free(pattern);
}
