#include "align/cheapest.h"

#include "align/methods.h"

enum {
    /* Myers may waste this fraction of what the next best method takes. */
    MYERS_SHARE = 16,
};

bool lcs_align_by_cheapest(lcs_renumbered *copy, uint64_t least_myers_steps)
{
    lcs_search *search = &copy->search;
    const uint64_t bit_steps = lcs_bit_parallel_least_steps(copy->box, copy->most_common);
    const bool has_few_pairs = copy->pairs < bit_steps / LCS_STEPS_PER_PAIR;
    const uint64_t steps = has_few_pairs ? copy->pairs * LCS_STEPS_PER_PAIR : bit_steps;
    const uint64_t allowance = least_myers_steps + steps / MYERS_SHARE;
    const uint64_t fewest_edits = lcs_box_size(copy->box) - 2 * copy->most_common;
    const uint64_t fewest_diagonals =
        fewest_edits * lcs_min(fewest_edits, lcs_box_short_side(copy->box)) / 4;

    if (fewest_diagonals <= allowance / LCS_STEPS_PER_DIAGONAL &&
        lcs_myers_align(search, copy->box, allowance))
        return true;
    if (!has_few_pairs && lcs_bit_parallel_align(search, copy->box, copy->most_common))
        return true;
    /* If the bands grew past the budget, this may still fit in it. */
    return lcs_hunt_szymanski_align(search, copy->box, copy->pairs);
}

bool lcs_cheapest_align(lcs_search *search, lcs_box box)
{
    lcs_renumbered copy;
    if (!lcs_renumber_common(&copy, search, box))
        return true;
    const bool is_done = copy.pairs == 0 || lcs_align_by_cheapest(&copy, 0);
    lcs_renumbered_finish(&copy, search);
    return is_done;
}
