#include "support/text.h"

Test(text, counts_an_unterminated_last_line)
{
    static char newlines[1000];
    memset(newlines, '\n', sizeof newlines);
    cr_assert_eq(lcs_text_count_lines((lcs_text){newlines, sizeof newlines}), 1000);
    cr_assert_eq(lcs_text_count_lines(lcs_text_of("a\nb")), 2);
    cr_assert_eq(lcs_text_count_lines((lcs_text){0}), 0);
}

Test(text, takes_fields_up_to_the_end)
{
    lcs_text rest = lcs_text_of("a,,b");
    assert_text(lcs_text_take(&rest, ','), "a");
    assert_text(lcs_text_take(&rest, ','), "");
    assert_text(lcs_text_take(&rest, ','), "b");
    cr_assert_eq(rest.size, 0);
}

Test(text, reads_only_numbers_that_fit)
{
    size_t value = 0;
    cr_assert(lcs_text_to_size(&value, lcs_text_of("0042")) && value == 42);
    cr_assert_not(lcs_text_to_size(&value, lcs_text_of("")));
    cr_assert_not(lcs_text_to_size(&value, lcs_text_of("-1")));
    cr_assert_not(lcs_text_to_size(&value, lcs_text_of("18446744073709551616")));
}

Test(text, a_common_suffix_stays_out_of_the_common_prefix)
{
    const lcs_text a = lcs_text_of("abab");
    const lcs_text b = lcs_text_of("ababab");
    cr_assert_eq(lcs_common_prefix(a, b), 4);
    cr_assert_eq(lcs_common_suffix(a, b, 0), 4);
    cr_assert_eq(lcs_common_suffix(a, b, 3), 1);
}

Test(text, only_ascii_letters_have_a_case)
{
    cr_assert(lcs_text_equal_caseless(lcs_text_of("aZ-1"), lcs_text_of("Az-1")));
    cr_assert_not(lcs_text_equal_caseless(lcs_text_of("["), lcs_text_of("{")));
    cr_assert_not(lcs_text_equal_caseless(lcs_text_of("a"), lcs_text_of("ab")));
}

Test(text, finds_the_last_of_a_byte)
{
    cr_assert_eq(lcs_past_last(lcs_text_of("a/b/c"), '/'), 4);
    cr_assert_eq(lcs_past_last(lcs_text_of("/abc"), '/'), 1);
    cr_assert_eq(lcs_past_last((lcs_text){"abc/", 3}, '/'), 0);
    cr_assert_eq(lcs_past_last((lcs_text){0}, '/'), 0);
}
