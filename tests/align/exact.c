/* Every exact method, in every vector form, against the table. */
#include <criterion/criterion.h>

#include "inputs.h"
#include "util/text.h"

static const lcs_align_options fast_methods[] = {
    {.algorithm = LCS_ALGORITHM_AUTO},
    {.algorithm = LCS_ALGORITHM_BIT_PARALLEL, .vector = LCS_VECTOR_PORTABLE},
    {.algorithm = LCS_ALGORITHM_BIT_PARALLEL, .vector = LCS_VECTOR_AVX2},
    {.algorithm = LCS_ALGORITHM_BIT_PARALLEL, .vector = LCS_VECTOR_AVX512, .threads = 2},
    {.algorithm = LCS_ALGORITHM_BIT_PARALLEL, .vector = LCS_VECTOR_NEON},
};

static const lcs_align_options other_methods[] = {
    {.algorithm = LCS_ALGORITHM_MYERS},
    {.algorithm = LCS_ALGORITHM_HUNT_SZYMANSKI},
    {.algorithm = LCS_ALGORITHM_HIRSCHBERG},
    {.algorithm = LCS_ALGORITHM_FOUR_RUSSIANS},
};

static void assert_lengths(test_pair pair, size_t expected, const lcs_align_options *methods,
                           size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (lcs_vector_is_supported(methods[i].vector))
            cr_assert_eq(pair_length(pair, methods[i]), expected,
                         "algorithm %d, vector %d, %zu by %zu", methods[i].algorithm,
                         methods[i].vector, pair.before_count, pair.after_count);
}

/* These two dispose of `pair`. */
static void assert_fast_methods_agree(test_pair pair, lcs_algorithm oracle)
{
    lcs_alignment best =
        pair_align(pair, (lcs_align_options){.algorithm = oracle, .minimal = true});
    assert_lengths(pair, best.length, fast_methods, LCS_COUNT_OF(fast_methods));
    lcs_alignment_dispose(&best);
    pair_dispose(&pair);
}

static void assert_all_agree(test_pair pair)
{
    const size_t expected =
        pair_length(pair, (lcs_align_options){.algorithm = LCS_ALGORITHM_TABLE});
    assert_lengths(pair, expected, other_methods, LCS_COUNT_OF(other_methods));
    assert_fast_methods_agree(pair, LCS_ALGORITHM_TABLE);
}

Test(exact, the_table_knows_the_textbook_example)
{
    lcs_symbol before[] = {'A', 'B', 'C', 'B', 'D', 'A', 'B'};
    lcs_symbol after[] = {'B', 'D', 'C', 'A', 'B', 'A'};
    const test_pair pair = {before, LCS_COUNT_OF(before), after, LCS_COUNT_OF(after)};
    cr_assert_eq(pair_length(pair, (lcs_align_options){.algorithm = LCS_ALGORITHM_TABLE}), 4);
}

Test(exact, takes_empty_sequences_without_symbols)
{
    lcs_symbol one[] = {7};
    for (int algorithm = 0; algorithm <= LCS_ALGORITHM_HISTOGRAM; algorithm++) {
        const lcs_align_options options = {.algorithm = algorithm};
        cr_assert_eq(pair_length((test_pair){0}, options), 0);
        cr_assert_eq(pair_length((test_pair){one, 1, NULL, 0}, options), 0);
        cr_assert_eq(pair_length((test_pair){NULL, 0, one, 1}, options), 0);
    }
}

Test(exact, agrees_on_short_inputs)
{
    test_random random = test_random_seeded(1);
    for (size_t width = 0; width < 14; width++)
        for (size_t height = 0; height < 14; height++)
            assert_all_agree(pair_unrelated(&random, width, height, 2 + (width + height) % 5));
}

Test(exact, agrees_around_word_and_vector_boundaries)
{
    static const size_t boundaries[] = {64, 128, 192, 256, 512, 768, 1024};
    static const size_t alphabets[] = {2, 4, 26, 300};
    test_random random = test_random_seeded(2);
    for (size_t i = 0; i < LCS_COUNT_OF(boundaries); i++) {
        for (size_t size = boundaries[i] - 2; size <= boundaries[i] + 2; size++) {
            const size_t alphabet = alphabets[size % LCS_COUNT_OF(alphabets)];
            assert_all_agree(pair_unrelated(&random, size, size - size % 3, alphabet));
            assert_all_agree(pair_unrelated(&random, 65, size, alphabet));
            assert_all_agree(pair_edited(&random, size, alphabet, 10, 8));
        }
    }
}

/* Ends that differ, and symbols that both sides have, so that the method sees these very sizes. */
static test_pair untrimmable(test_random *random, size_t width, size_t height)
{
    const test_pair pair = pair_unrelated(random, width, height, 5);
    pair.before[0] = pair.after[height - 1] = 1;
    pair.after[0] = pair.before[width - 1] = 2;
    return pair;
}

Test(exact, agrees_at_every_lane_of_a_strip_and_across_strips)
{
    test_random random = test_random_seeded(3);
    for (size_t boundary = 64; boundary <= 4096; boundary += 64)
        assert_fast_methods_agree(
            untrimmable(&random, boundary - 1 + boundary / 64 % 3, 63 + boundary / 256 % 3),
            LCS_ALGORITHM_TABLE);
    for (size_t boundary = 4096; boundary <= 16384; boundary += 4096) {
        for (size_t size = boundary - 1; size <= boundary + 1; size++) {
            assert_fast_methods_agree(untrimmable(&random, size, 511 + size % 3),
                                      LCS_ALGORITHM_TABLE);
            assert_fast_methods_agree(untrimmable(&random, 70, size), LCS_ALGORITHM_TABLE);
        }
    }
}

Test(exact, carries_cross_every_lane)
{
    /* With a large alphabet, rows are mostly ones and a carry runs far. */
    test_random random = test_random_seeded(4);
    assert_fast_methods_agree(pair_unrelated(&random, 8000, 4100, 900), LCS_ALGORITHM_TABLE);
    assert_fast_methods_agree(pair_unrelated(&random, 4097, 4097, 3), LCS_ALGORITHM_TABLE);
}

Test(exact, agrees_where_every_word_has_every_symbol)
{
    /* One symbol of the rows is missing from the columns of the first strip. */
    test_random random = test_random_seeded(9);
    for (size_t alphabet = 2; alphabet <= 4; alphabet++) {
        const test_pair pair = pair_unrelated(&random, 8192, 3000, alphabet);
        pair.before[0] = pair.after[2999] = pair.after[10] = pair.after[500] = 0;
        pair.after[0] = pair.after[900] = pair.before[8191] = 7;
        assert_fast_methods_agree(pair, LCS_ALGORITHM_TABLE);
    }
}

/* Past the table's size, a method that is held to the table above stands in for it. */
Test(exact, widens_a_band_that_is_too_narrow)
{
    test_random random = test_random_seeded(5);
    for (size_t moved = 1000; moved < 6000; moved += 1100) {
        test_pair pair = pair_unrelated(&random, 30000, 30000, 3000);
        for (size_t i = 0; i < pair.after_count; i++)
            pair.after[i] = pair.before[(i + moved) % pair.before_count];
        assert_fast_methods_agree(pair, LCS_ALGORITHM_HUNT_SZYMANSKI);
    }
    assert_fast_methods_agree(pair_unrelated(&random, 30000, 31000, 500),
                              LCS_ALGORITHM_HUNT_SZYMANSKI);
}

Test(exact, splits_an_input_too_large_for_checkpoints)
{
    test_random random = test_random_seeded(6);
    test_pair pair = pair_unrelated(&random, 190000, 189000, 40000);
    cr_assert_eq(pair_length(pair, (lcs_align_options){.algorithm = LCS_ALGORITHM_BIT_PARALLEL,
                                                       .threads = 2}),
                 pair_length(pair, (lcs_align_options){.algorithm = LCS_ALGORITHM_HUNT_SZYMANSKI}));
    pair_dispose(&pair);
}

Test(exact, agrees_on_inputs_large_enough_for_pins)
{
    test_random random = test_random_seeded(7);
    for (size_t round = 0; round < 12; round++)
        assert_fast_methods_agree(
            pair_edited(&random, 20000, round % 2 ? 40 : 9000, 4 << round / 2, 2 + round % 3 * 9),
            LCS_ALGORITHM_MYERS);
}

Test(exact, refuses_what_it_cannot_do)
{
    test_random random = test_random_seeded(8);
    test_pair pair = pair_unrelated(&random, 9000, 9000, 4);
    const lcs_sequence before = {pair.before, pair.before_count};
    const lcs_sequence after = {pair.after, pair.after_count};
    lcs_alignment alignment;
    cr_assert_eq(lcs_align(&alignment, before, after,
                           &(lcs_align_options){.algorithm = LCS_ALGORITHM_TABLE}),
                 LCS_ETOOBIG);
    cr_assert_eq(lcs_align(&alignment, before, after, &(lcs_align_options){.algorithm = 99}),
                 LCS_EINVAL);
    cr_assert_eq(lcs_align(&alignment, before, after, &(lcs_align_options){.vector = 99}),
                 LCS_EUNSUPPORTED);
    cr_assert_null(alignment.matches);
    pair_dispose(&pair);
}
