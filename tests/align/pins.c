/* The proof behind pins holds at any size, so small inputs can put it to the table. */
#include "align/pins.h"

#include <criterion/criterion.h>

#include "inputs.h"

static size_t table_length(test_pair pair, lcs_box box)
{
    const lcs_sequence before = {pair.before + box.before.start, lcs_range_size(box.before)};
    const lcs_sequence after = {pair.after + box.after.start, lcs_range_size(box.after)};
    size_t length = 0;
    const lcs_align_options options = {.algorithm = LCS_ALGORITHM_TABLE};
    return lcs_align_length(&length, before, after, &options) == LCS_OK ? length : SIZE_MAX;
}

/* Frees the points. */
static size_t length_through(test_pair pair, lcs_box box, lcs_points points)
{
    size_t length = 0;
    for (size_t i = 0; i < points.count; i++) {
        length += table_length(pair, lcs_box_until(box, lcs_match_at(points.items[i], 0)));
        box = lcs_box_past(box, lcs_match_at(points.items[i], 0));
    }
    free(points.items);
    return length + table_length(pair, box);
}

Test(pins, lose_nothing_where_plain_anchors_do)
{
    test_random random = test_random_seeded(1);
    size_t pin_count = 0;
    size_t misled_count = 0;
    for (size_t round = 0; round < 12000; round++) {
        test_pair pair =
            pair_edited(&random, 10 + round % 70, 2 + round % 37, round % 5, 1 + round % 11);
        const lcs_sampling sampling = {1 + round % 3, 1 + round % 3 + round % 4 / 3};
        const lcs_box box = {{0, pair.before_count}, {0, pair.after_count}};
        lcs_search search = {.before = pair.before, .after = pair.after};
        const size_t best = table_length(pair, box);
        const lcs_points pins = lcs_find_pins(&search, box, sampling);
        pin_count += pins.count;
        cr_assert_eq(length_through(pair, box, pins), best, "round %zu", round);
        misled_count += length_through(pair, box, lcs_find_anchors(&search, box, sampling)) < best;
        pair_dispose(&pair);
    }
    cr_assert_gt(pin_count, 10000);
    cr_assert_gt(misled_count, 100);
}

Test(pins, keep_the_steps_linear_when_edits_are_spread_out)
{
    test_random random = test_random_seeded(2);
    for (size_t spacing = 60; spacing <= 6000; spacing *= 10) {
        test_pair pair = pair_edited(&random, 300000, 5000, 300000 / spacing, 3);
        pair_length(pair, (lcs_align_options){.max_steps = 16 * pair.before_count});
        pair_dispose(&pair);
    }
}
