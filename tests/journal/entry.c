#include "journal/entry.h"

#include <criterion/criterion.h>

static const lcs_versions versions = {{
    {"one two three\n\nend 0\n", 21},
    {"ONE two three\n\nend 0\n", 21},
    {"one two THREE\n\nend 0\n", 21},
}};

static lcs_buffer write_sample(void)
{
    const lcs_merge_input input = {versions.of[LCS_BASE], versions.of[LCS_OURS],
                                   versions.of[LCS_THEIRS]};
    lcs_merge_result result;
    cr_assert_eq(
        lcs_merge(&result, &input, &(lcs_merge_options){.profile = LCS_PROFILE_PROSE}, NULL),
        LCS_OK);
    const journal_entry entry = {
        .operation = lcs_text_of("process 1.2"),
        .command = lcs_text_of("rebase"),
        .path = lcs_text_of("a\nb"),
        .reflog_size = 345,
        .versions = versions,
    };
    lcs_buffer bytes = {0};
    journal_entry_write(&bytes, &entry, &result);
    lcs_merge_dispose(&result);
    cr_assert_eq(bytes.status, LCS_OK);
    return bytes;
}

Test(journal_entry, comes_back_whole)
{
    lcs_buffer bytes = write_sample();
    journal_entry entry;
    cr_assert_eq(journal_entry_parse(&entry, lcs_buffer_text(&bytes), NULL), LCS_OK);
    cr_expect(lcs_text_equal(entry.path, lcs_text_of("a\nb")));
    cr_expect_eq(entry.reflog_size, 345);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        cr_expect(lcs_text_equal(entry.versions.of[side], versions.of[side]));

    lcs_buffer storage = {0};
    lcs_merge_place place;
    cr_assert(journal_take_place(&place, &storage, &entry.places));
    cr_expect_eq(place.rule, LCS_RULE_WORDS);
    cr_expect_eq(place.line, 1);
    cr_expect(lcs_text_equal(place.merged, lcs_text_of("ONE two THREE\n")));
    cr_expect_not(journal_take_place(&place, &storage, &entry.places));
    lcs_buffer_dispose(&storage);
    lcs_buffer_dispose(&bytes);
}

Test(journal_entry, is_refused_wherever_it_was_cut)
{
    lcs_buffer bytes = write_sample();
    for (size_t size = 0; size < bytes.size; size++) {
        journal_entry entry;
        cr_expect_eq(journal_entry_parse(&entry, (lcs_text){bytes.data, size}, NULL), LCS_EINVAL,
                     "at %zu", size);
    }
    lcs_buffer_dispose(&bytes);
}
