#include <criterion/criterion.h>
#include <stdlib.h>

#include "repo/pairs/similarity.h"
#include "util/text.h"

static unsigned percent(const char *first, const char *second)
{
    similarity_table *table = similarity_table_new();
    fingerprint prints[2];
    cr_assert_not_null(table);
    cr_assert_eq(fingerprint_make(&prints[0], table, lcs_text_of(first)), LCS_OK);
    cr_assert_eq(fingerprint_make(&prints[1], table, lcs_text_of(second)), LCS_OK);
    similarity_choose(table, &prints[0]);
    const unsigned score = similarity_score(table, &prints[1]);
    similarity_choose(table, &prints[1]);
    cr_assert_eq(similarity_score(table, &prints[0]), score);
    free(prints[0].totals);
    free(prints[1].totals);
    free(table);
    return score * 100 / SIMILARITY_FULL;
}

Test(similarity, is_the_shared_bytes_over_the_larger_size)
{
    cr_assert_eq(percent("one\ntwo\n", "two\none\n"), 100);
    cr_assert_eq(percent("one\n", "one\ntwo\nsix\nten\n"), 25);
    cr_assert_eq(percent("one\none\n", "one\ntwo\n"), 50);
    cr_assert_eq(percent("", ""), 0);
}

Test(similarity, a_cr_before_lf_counts_only_in_the_size)
{
    cr_assert_eq(percent("one\r\n", "one\n"), 80);
}
