#include "lcs/merge.h"
#include "support/text.h"
#include "util/buffer.h"

/* Lines that each occur twice, and one rare line, which draws a histogram alignment to itself. */
static lcs_buffer version(bool rare_line_is_first, const char *middle)
{
    lcs_buffer text = {0};
    lcs_buffer_add_string(&text, rare_line_is_first ? "rare\n" : "");
    for (int line = 0; line < 4000; line++) {
        if (line == 2000)
            lcs_buffer_add_string(&text, middle);
        lcs_buffer_printf(&text, "common line %d\n", line % 2000);
    }
    lcs_buffer_add_string(&text, rare_line_is_first ? "" : "rare\n");
    return text;
}

Test(merge_by_line, a_conflict_stays_small_where_the_histogram_loses_its_way)
{
    lcs_buffer texts[] = {version(true, "k=1\n"), version(false, "k=2\n"), version(true, "k=3\n"),
                          version(false, "<<<<<<< ours\nk=2\n=======\nk=3\n>>>>>>> theirs\n")};
    const lcs_merge_input input = {lcs_buffer_text(&texts[0]), lcs_buffer_text(&texts[1]),
                                   lcs_buffer_text(&texts[2])};
    lcs_merge_result result;
    cr_assert_eq(lcs_merge(&result, &input, NULL, NULL), LCS_OK);
    cr_assert(lcs_text_equal(result.text, lcs_buffer_text(&texts[3])));
    cr_assert(result.place_count == 1 && result.places[0].guard == LCS_GUARD_AMBIGUOUS);
    lcs_merge_dispose(&result);
    for (size_t i = 0; i < LCS_COUNT_OF(texts); i++)
        lcs_buffer_dispose(&texts[i]);
}
