#include "align/weighted.h"

#include "support/random.h"
#include "support/text.h"

enum {
    LONGEST = 40,
    ALPHABET = 6,
};

static uint64_t heaviest_by_table(lcs_sequence before, lcs_sequence after, const uint32_t *weights)
{
    uint64_t best[LONGEST + 1][LONGEST + 1] = {0};
    for (size_t i = 0; i < before.count; i++) {
        for (size_t j = 0; j < after.count; j++) {
            const lcs_symbol symbol = before.symbols[i];
            const uint64_t matched = symbol == after.symbols[j] ? best[i][j] + weights[symbol] : 0;
            best[i + 1][j + 1] = lcs_max(matched, lcs_max(best[i][j + 1], best[i + 1][j]));
        }
    }
    return best[before.count][after.count];
}

static lcs_sequence random_sequence(lcs_symbol *room, test_random *random)
{
    const size_t count = test_random_below(random, LONGEST + 1);
    for (size_t i = 0; i < count; i++)
        room[i] = (lcs_symbol)test_random_below(random, ALPHABET);
    return (lcs_sequence){room, count};
}

static void assert_common(const lcs_alignment *found, lcs_sequence before, lcs_sequence after)
{
    lcs_match reached = {0};
    for (size_t i = 0; i < found->count; i++) {
        const lcs_match match = found->matches[i];
        cr_assert(match.length && match.before >= reached.before && match.after >= reached.after);
        reached = (lcs_match){match.before + match.length, match.after + match.length,
                              reached.length + match.length};
        cr_assert(reached.before <= before.count && reached.after <= after.count);
        cr_assert_arr_eq(before.symbols + match.before, after.symbols + match.after,
                         match.length * sizeof(lcs_symbol));
    }
    cr_assert_eq(found->length, reached.length);
}

Test(weighted, prefers_one_heavy_symbol_to_two_light_ones)
{
    const lcs_sequence before = {(const lcs_symbol[]){0, 1, 2}, 3};
    const lcs_sequence after = {(const lcs_symbol[]){2, 0, 1}, 3};
    lcs_alignment found;
    cr_assert_eq(lcs_align_weighted(&found, before, after, (const uint32_t[]){1, 1, 3}), LCS_OK);
    cr_assert_eq(found.length, 1);
    cr_assert_eq(found.matches[0].before, 2);
    lcs_alignment_dispose(&found);
}

Test(weighted, agrees_with_the_table)
{
    test_random random = test_random_seeded(1);
    for (size_t round = 0; round < 2000; round++) {
        uint32_t weights[ALPHABET];
        for (size_t i = 0; i < ALPHABET; i++)
            weights[i] = (uint32_t)test_random_below(&random, 10) * (round % 2 ? 1 : 400000000U);
        lcs_symbol rooms[2][LONGEST];
        const lcs_sequence before = random_sequence(rooms[0], &random);
        const lcs_sequence after = random_sequence(rooms[1], &random);
        lcs_alignment found;
        cr_assert_eq(lcs_align_weighted(&found, before, after, weights), LCS_OK);
        assert_common(&found, before, after);
        cr_assert_eq(lcs_alignment_weight(&found, before, weights),
                     heaviest_by_table(before, after, weights));
        lcs_alignment_dispose(&found);
    }
}
