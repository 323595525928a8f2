#include "lcs/diff.h"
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

Test(diff, changes_turn_one_text_into_the_other)
{
    test_random random = test_random_seeded(1);
    for (unsigned round = 0; round < 1500; round++) {
        char room[2][200];
        const lcs_text before = random_text(room[0], 1 + round % 200, &random);
        const lcs_text after = random_text(room[1], 1 + round % 190, &random);
        const lcs_diff_options options = {.unit = round % 3, .slide = round % 2};
        lcs_diff diff;
        cr_assert_eq(lcs_diff_compute(&diff, before, after, &options), LCS_OK);
        assert_applies(&diff, before, after);
        lcs_diff_dispose(&diff);
    }
}
