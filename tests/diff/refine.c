#include "diff/refine.h"

#include "support/text.h"
#include "util/buffer.h"

static void add_bracketed(lcs_buffer *out, lcs_text text, const lcs_marks *marks)
{
    size_t at = 0;
    for (size_t i = 0; i < marks->count; i++) {
        lcs_buffer_add(out, lcs_text_slice(text, at, marks->items[i].start));
        lcs_buffer_add_byte(out, '[');
        lcs_buffer_add(out, lcs_text_range(text, marks->items[i]));
        lcs_buffer_add_byte(out, ']');
        at = marks->items[i].end;
    }
    lcs_buffer_add(out, lcs_text_slice(text, at, text.size));
}

static lcs_text without_brackets(lcs_buffer *room, const char *text)
{
    for (; *text; text++) {
        if (*text != '[' && *text != ']')
            lcs_buffer_add_byte(room, *text);
    }
    return lcs_buffer_text(room);
}

/* The texts have the marks that they should get in brackets. */
static void assert_marks(const char *before, const char *after)
{
    lcs_buffer rooms[4] = {0};
    const lcs_refine_input input = {without_brackets(&rooms[0], before),
                                    without_brackets(&rooms[1], after)};
    lcs_refinement found = {0};
    const lcs_span all = {{0, input.before.size}, {0, input.after.size}};
    cr_assert_eq(lcs_refine(&found, &input, all), LCS_OK);
    add_bracketed(&rooms[2], input.before, &found.before_marks);
    add_bracketed(&rooms[3], input.after, &found.after_marks);
    assert_text(lcs_buffer_text(&rooms[2]), before);
    assert_text(lcs_buffer_text(&rooms[3]), after);
    lcs_refinement_dispose(&found);
    for (size_t i = 0; i < LCS_COUNT_OF(rooms); i++)
        lcs_buffer_dispose(&rooms[i]);
}

Test(refine, marks_each_changed_word)
{
    assert_marks("[int] total = count + [1];\n", "[long] total = count + [2];\n");
    assert_marks("call(first, last);\n", "call(first, [middle,] last);\n");
}

Test(refine, leaves_unrelated_lines_alone)
{
    assert_marks("free(buffer);\nreturn status;\n", "count = parse(line, end);\nlog(count);\n");
}

Test(refine, finds_the_counterpart_among_new_lines)
{
    assert_marks("result = compute([width], height);\n",
                 "check(height);\nlog(\"start\");\nresult = compute([depth], height);\ndone();\n");
}

Test(refine, keeps_a_long_word_rather_than_two_short_ones)
{
    assert_marks("[a b] configuration\n", "configuration [a b]\n");
}

Test(refine, follows_text_across_moved_line_breaks)
{
    assert_marks(
        "The quick brown fox jumps over the lazy\ndog and runs into the [forest] to\nhide.\n",
        "The [very] quick brown fox jumps over\nthe lazy dog and runs into the\n"
        "[woods] to hide.\n");
    assert_marks("draw(canvas, left, top, right, bottom);\n",
                 "draw(canvas, left, top,\n     right, bottom[, color]);\n");
}

Test(refine, takes_in_the_short_end_of_a_wrapped_statement)
{
    assert_marks("objects = open_all(repository, [primary,]\n    [others]);\n",
                 "objects = open_all(repository, [flags]);\n");
}

Test(refine, overlooks_the_comment_signs_of_a_rewrapped_comment)
{
    assert_marks(" * Returns the number of bytes that were\n * written to the stream.\n",
                 " * Returns the [total] number of bytes\n * that were written to the stream.\n");
}

Test(refine, marks_a_new_comment_sign)
{
    assert_marks("  start(engine);\n", "  [//] start(engine);\n");
}

Test(refine, marks_spacing_where_nothing_else_differs)
{
    assert_marks("  indented(line);\n", "[  ]  indented(line);\n");
    assert_marks("line end\n", "line end[\r]\n");
}

Test(refine, joins_edits_that_only_a_chance_match_parts)
{
    assert_marks("the first words stay here [one two three a four five six]\n",
                 "the first words stay here [red tan blue a pink gray teal]\n");
}

Test(refine, pairs_every_line_of_a_huge_change)
{
    lcs_buffer before = {0};
    lcs_buffer after = {0};
    for (size_t i = 0; i < 5000; i++) {
        lcs_buffer_printf(&before, "[old](item%zu, key%zu);\n", i, i);
        lcs_buffer_printf(&after, "[new](item%zu, key%zu);\n", i, i);
    }
    assert_marks(lcs_buffer_string(&before), lcs_buffer_string(&after));
    lcs_buffer_dispose(&before);
    lcs_buffer_dispose(&after);
}
