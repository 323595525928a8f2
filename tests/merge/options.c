#include "lcs/merge.h"
#include "support/text.h"
#include "util/buffer.h"

static lcs_merge_result merged(const char *base, const char *ours, const char *theirs,
                               lcs_merge_options options)
{
    lcs_merge_result result;
    const lcs_merge_input input = {lcs_text_of(base), lcs_text_of(ours), lcs_text_of(theirs)};
    cr_assert_eq(lcs_merge(&result, &input, &options, NULL), LCS_OK);
    return result;
}

static void assert_both_kept(const char *base, const char *ours, const char *theirs,
                             const char *expected)
{
    lcs_merge_result result =
        merged(base, ours, theirs,
               (lcs_merge_options){.profile = LCS_PROFILE_PROSE, .keep_both_insertions = true});
    assert_text(result.text, expected);
    cr_assert_eq(result.places[0].rule, LCS_RULE_BOTH_INSERTIONS);
    lcs_merge_dispose(&result);
}

Test(merge_options, keeping_both_insertions_keeps_shared_lines_once)
{
    assert_both_kept("# Log\n- old\n", "# Log\n- shared\n- zebra\n- old\n",
                     "# Log\n- shared\n- apple\n- old\n",
                     "# Log\n- shared\n- zebra\n- apple\n- old\n");
    assert_both_kept("# Log\n", "# Log\n- zebra\n- shared\n", "# Log\n- shared\n- apple\n",
                     "# Log\n- zebra\n- shared\n- apple\n");
}

Test(merge_options, keeping_both_insertions_does_not_shuffle_them_together)
{
    assert_both_kept("# Log\n", "# Log\n\n## Two\n\n- zebra\n", "# Log\n\n## One\n\n- apple\n",
                     "# Log\n\n## Two\n\n- zebra\n\n## One\n\n- apple\n");
    assert_both_kept("top\n", "top\none() {\n  work();\n}\n", "top\ntwo() {\n  rest();\n}\n",
                     "top\none() {\n  work();\n}\ntwo() {\n  rest();\n}\n");
    assert_both_kept("# Log\n", "# Log\n- zebra\n  (thanks)\n", "# Log\n- apple\n  (thanks)\n",
                     "# Log\n- zebra\n  (thanks)\n- apple\n  (thanks)\n");
}

Test(merge_options, a_favoured_side_settles_only_what_no_rule_merges)
{
    lcs_merge_result result =
        merged("a=red\nb=old\n\nk=1\n", "a=grey\nb=old\n\nk=2\n", "a=red\nb=new\n\nk=3\n",
               (lcs_merge_options){.favor = LCS_FAVOR_THEIRS});
    assert_text(result.text, "a=grey\nb=new\n\nk=3\n");
    cr_assert_eq(result.conflict_count, 0);
    lcs_merge_dispose(&result);
}

Test(merge_options, places_give_their_texts_and_their_lines_in_the_result)
{
    lcs_merge_result result =
        merged("k=1\n1\n2\n3\n4\n5\n6\n7\nred fox in the barn\n",
               "k=2\n1\n2\n3\n4\n5\n6\n7\ngrey fox in the barn\n",
               "k=3\n1\n2\n3\n4\n5\n6\n7\nred fox in the yard\n", (lcs_merge_options){0});
    cr_assert_eq(result.place_count, 2);
    cr_assert(result.places[0].line == 1 && result.places[0].guard == LCS_GUARD_OVERLAP);
    cr_assert(result.places[1].line == 13 && result.places[1].rule == LCS_RULE_WORDS);
    assert_text(result.places[0].theirs, "k=3\n");
    assert_text(result.places[1].base, "red fox in the barn\n");
    assert_text(result.places[1].merged, "grey fox in the yard\n");
    lcs_merge_dispose(&result);
}

Test(merge_options, text_that_the_pattern_skips_still_counts)
{
    lcs_pattern *letters;
    cr_assert_eq(lcs_pattern_compile(&letters, "[a-z]+", NULL), LCS_OK);
    lcs_merge_result result = merged("one + two\n", "one - two\n", "one * two\n",
                                     (lcs_merge_options){.pattern = letters});
    cr_assert_eq(result.conflict_count, 1);
    lcs_merge_dispose(&result);
    lcs_pattern_free(letters);
}

Test(merge_options, binary_content_is_refused_however_late_it_shows)
{
    static char late[9000];
    memset(late, 'x', sizeof late - 1);
    lcs_merge_result result;
    lcs_error error;
    const lcs_merge_input input = {lcs_text_of("a\n"), lcs_text_of("b\n"), {late, sizeof late}};
    cr_assert_eq(lcs_merge(&result, &input, NULL, &error), LCS_EBINARY);
    cr_assert_str_eq(error.message, "their side is binary");
}

Test(merge_options, the_only_changed_side_is_the_result_whatever_its_encoding)
{
    const lcs_text base = {"\xff\xfex\0", 4};
    const char *const sides[] = {"", "caf\xe9\n", "x\r"};
    for (size_t i = 0; i < LCS_COUNT_OF(sides); i++) {
        const lcs_text side = lcs_text_of(sides[i]);
        const lcs_merge_input inputs[] = {
            {base, side, base}, {base, base, side}, {base, side, side}};
        for (size_t j = 0; j < LCS_COUNT_OF(inputs); j++) {
            lcs_merge_result result;
            cr_assert_eq(lcs_merge(&result, &inputs[j], NULL, NULL), LCS_OK);
            assert_text(result.text, sides[i]);
            lcs_merge_dispose(&result);
        }
    }
}

#define BLOCK(word) "int first(void)\n{\n    prepare();\n    say(\"" word "\");\n    finish();\n}\n"
#define OTHER_LINES "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n"

Test(merge_options, a_moved_block_that_the_encoding_refuses_keeps_its_edit_in_the_markers)
{
    lcs_merge_result result =
        merged("top\n" BLOCK("hello") OTHER_LINES "more\nlast\n",
               "top\n" OTHER_LINES BLOCK("hello") "more\ncaf\xc3\xa9\n",
               "top\n" BLOCK("ol\xe9") OTHER_LINES "more\nlast\n", (lcs_merge_options){0});
    const char *theirs = "=======\n" BLOCK("ol\xe9");
    cr_assert(memmem(result.text.data, result.text.size, theirs, strlen(theirs)));
    cr_assert_eq(result.places[0].guard, LCS_GUARD_ENCODING);
    lcs_merge_dispose(&result);
}

Test(merge_options, a_pattern_that_is_stuck_where_a_block_arrives_leaves_it_in_conflict)
{
    lcs_pattern *slow;
    cr_assert_eq(lcs_pattern_compile(&slow, "(a+)+[bc]|\\w+", NULL), LCS_OK);
    lcs_merge_result result = merged(
        "top\n" BLOCK("hello") OTHER_LINES "more\nlast\n",
        "top\n" OTHER_LINES
        "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n" BLOCK("hello") "more\nlast\n",
        "top\n" BLOCK("bye") OTHER_LINES "more\nlast\n", (lcs_merge_options){.pattern = slow});
    cr_assert_eq(result.conflict_count, 1);
    cr_assert_eq(result.places[0].guard, LCS_GUARD_PATTERN_LIMIT);
    lcs_merge_dispose(&result);
    lcs_pattern_free(slow);
}

Test(merge_options, moving_a_byte_order_mark_into_the_markers_never_makes_a_conflict_clean)
{
    lcs_merge_result result = merged(
        "import \njson", "\xef\xbb\xbfortson\n9y8\xf1\x1b\x1b\xfaimport \njson",
        "\xef\xbb\xbfort heapq\nimport json\n", (lcs_merge_options){.profile = LCS_PROFILE_PROSE});
    cr_assert_eq(result.conflict_count, 1);
    lcs_merge_dispose(&result);
}

Test(merge_options, a_block_moves_across_a_large_file_with_its_edit)
{
    lcs_buffer far = {0};
    for (size_t line = 0; far.size < 1 << 20; line++)
        lcs_buffer_printf(&far, "%zu and some words that nobody changes\n", line);
    const char *lines = lcs_buffer_string(&far);
    lcs_buffer texts[4] = {0};
    lcs_buffer_printf(&texts[0], "top\n%s%s", BLOCK("hello"), lines);
    lcs_buffer_printf(&texts[1], "top\n%s%s", lines, BLOCK("hello"));
    lcs_buffer_printf(&texts[2], "top\n%s%s", BLOCK("bye"), lines);
    lcs_buffer_printf(&texts[3], "top\n%s%s", lines, BLOCK("bye"));
    lcs_merge_result result = merged(lcs_buffer_string(&texts[0]), lcs_buffer_string(&texts[1]),
                                     lcs_buffer_string(&texts[2]), (lcs_merge_options){0});
    cr_assert(lcs_text_equal(result.text, lcs_buffer_text(&texts[3])));
    lcs_merge_dispose(&result);
    for (size_t i = 0; i < LCS_COUNT_OF(texts); i++)
        lcs_buffer_dispose(&texts[i]);
    lcs_buffer_dispose(&far);
}
