#include <criterion/criterion.h>

#include "repo/commit.h"

Test(person, has_a_name_an_address_and_a_moment)
{
    const commit_person person = repo_person_parse(lcs_text_of("A B  <a@b> 1700000000 -0330"));
    cr_assert(lcs_text_equal(person.name, lcs_text_of("A B")));
    cr_assert(lcs_text_equal(person.email, lcs_text_of("a@b")));
    cr_assert_eq(person.time, 1700000000);
    cr_assert_eq(person.offset_minutes, -210);
}

Test(person, a_malformed_moment_is_zero)
{
    const char *const lines[] = {
        "", "A", "A <", "A <a>", "A <a> -1 +0100", "<> 99999999999999999999 +0100"};
    for (size_t i = 0; i < LCS_COUNT_OF(lines); i++) {
        const commit_person person = repo_person_parse(lcs_text_of(lines[i]));
        cr_assert(person.time == 0 && person.offset_minutes == 0, "%s", lines[i]);
    }
}

Test(object_header, stops_at_the_message_and_skips_continuation_lines)
{
    const lcs_text content = lcs_text_of("gpgsig x\n encoding a\nauthor b\n\nencoding c\n");
    cr_assert(lcs_text_equal(repo_object_header(content, "author"), lcs_text_of("b")));
    cr_assert_null(repo_object_header(content, "encoding").data);
}
