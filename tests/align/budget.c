#include <criterion/criterion.h>

#include "inputs.h"
#include "util/text.h"

/* Assert that the budget is met, and that the result has `percent` of the best length. */
static void assert_nearly_longest(test_pair pair, size_t percent)
{
    lcs_alignment alignment = pair_align(pair, (lcs_align_options){.max_steps = 1});
    const size_t best = pair_length(pair, (lcs_align_options){.max_steps = 1, .minimal = true});
    cr_assert(alignment.over_budget);
    cr_assert_geq(100 * alignment.length, percent * best, "%zu of %zu", alignment.length, best);
    lcs_alignment_dispose(&alignment);
    pair_dispose(&pair);
}

Test(budget, leaves_a_nearly_longest_alignment)
{
    test_random random = test_random_seeded(1);
    assert_nearly_longest(pair_edited(&random, 30000, 100000, 30, 900), 98);
    assert_nearly_longest(pair_edited(&random, 60000, 40, 10, 6000), 95);
    assert_nearly_longest(pair_unrelated(&random, 60000, 60000, 16), 98);
    assert_nearly_longest(pair_unrelated(&random, 20000, 90000, 16), 98);
}

Test(budget, binds_every_algorithm)
{
    test_random random = test_random_seeded(2);
    test_pair pair = pair_unrelated(&random, 3000, 3000, 30);
    for (int algorithm = 0; algorithm <= LCS_ALGORITHM_HISTOGRAM; algorithm++) {
        lcs_alignment alignment =
            pair_align(pair, (lcs_align_options){.algorithm = algorithm, .max_steps = 1000});
        cr_assert(alignment.over_budget, "algorithm %d", algorithm);
        cr_assert_gt(alignment.length, 0);
        lcs_alignment_dispose(&alignment);
    }
    pair_dispose(&pair);
}

Test(budget, gives_the_same_matches_with_any_vector_and_threads)
{
    test_random random = test_random_seeded(3);
    test_pair pair = pair_unrelated(&random, 40000, 41000, 8);
    for (uint64_t steps = 1000; steps <= 1000000000; steps *= 100) {
        lcs_alignment first = pair_align(pair, (lcs_align_options){.max_steps = steps});
        for (int vector = LCS_VECTOR_PORTABLE; vector <= LCS_VECTOR_NEON; vector++) {
            if (!lcs_vector_is_supported(vector))
                continue;
            lcs_alignment other = pair_align(
                pair, (lcs_align_options){.vector = vector, .max_steps = steps, .threads = 2});
            cr_assert(other.count == first.count && other.over_budget == first.over_budget);
            cr_assert_eq(memcmp(other.matches, first.matches, first.count * sizeof *first.matches),
                         0);
            lcs_alignment_dispose(&other);
        }
        lcs_alignment_dispose(&first);
    }
    pair_dispose(&pair);
}
