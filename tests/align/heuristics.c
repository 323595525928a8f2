/* Patience and histogram. tests/e2e/algorithms.sh holds them to Git. */
#include <criterion/criterion.h>

#include "inputs.h"

static const lcs_algorithm heuristics[] = {LCS_ALGORITHM_PATIENCE, LCS_ALGORITHM_HISTOGRAM};

Test(heuristics, prefer_a_rare_symbol_to_a_longer_match)
{
    lcs_symbol before[] = {'u', 'a', 'a', 'a'};
    lcs_symbol after[] = {'a', 'a', 'a', 'u'};
    for (size_t i = 0; i < 2; i++)
        cr_assert_eq(pair_length((test_pair){before, 4, after, 4},
                                 (lcs_align_options){.algorithm = heuristics[i]}),
                     1);
}

Test(heuristics, are_exact_where_no_symbol_is_rare)
{
    test_random random = test_random_seeded(1);
    test_pair pair = pair_unrelated(&random, 500, 500, 3);
    const size_t best = pair_length(pair, (lcs_align_options){.algorithm = LCS_ALGORITHM_TABLE});
    for (size_t i = 0; i < 2; i++)
        cr_assert_eq(pair_length(pair, (lcs_align_options){.algorithm = heuristics[i]}), best);
    pair_dispose(&pair);
}

Test(heuristics, give_common_subsequences)
{
    test_random random = test_random_seeded(2);
    for (size_t round = 0; round < 1000; round++) {
        test_pair pair = pair_edited(&random, round % 300, 2 + round % 101, round % 9, 6);
        cr_assert_leq(pair_length(pair, (lcs_align_options){.algorithm = heuristics[round % 2]}),
                      pair_length(pair, (lcs_align_options){0}));
        pair_dispose(&pair);
    }
}

Test(heuristics, histogram_takes_linear_steps_for_evenly_spaced_edits)
{
    enum {
        COUNT = 20000
    };
    static lcs_symbol before[COUNT];
    static lcs_symbol after[COUNT];
    for (lcs_symbol i = 0; i < COUNT; i++) {
        before[i] = i % 5 == 2 ? 0 : i;
        after[i] = i % 5 == 4 ? COUNT + i : before[i];
    }
    const lcs_align_options options = {.algorithm = LCS_ALGORITHM_HISTOGRAM,
                                       .max_steps = (uint64_t)COUNT * 30};
    cr_assert_eq(pair_length((test_pair){before, COUNT, after, COUNT}, options), COUNT - COUNT / 5);
}
