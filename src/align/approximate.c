/*
 * What follows when the budget is met. Trust a long chain of anchors, if there is one. Align each
 * gap exactly if that is cheap, and otherwise through a window that moves along it.
 */
#include <stdlib.h>

#include "align/anchors.h"
#include "align/cheapest.h"
#include "align/methods.h"

enum {
    /* A chain that covers less of the shorter side than this fraction may be chance. */
    LEAST_COVER = 16,
    GAP_STEPS_PER_SYMBOL = 256,
    /* The two sides of a window together. */
    WINDOW_SIZE = 8192,
    LEAST_WINDOW_SIDE = 64,
};

/* Single symbols, as in patience; then longer pieces, for texts with few distinct symbols. */
static const lcs_sampling samplings[] = {{1, 1}, {16, 16}};

/* The start of `side`, in proportion to its share of `box`. */
static lcs_range window_side(lcs_range side, lcs_box box)
{
    const size_t share = (size_t)((uint64_t)WINDOW_SIZE * lcs_range_size(side) / lcs_box_size(box));
    return (lcs_range){side.start,
                       lcs_min(side.end, side.start + lcs_max(share, LEAST_WINDOW_SIDE))};
}

static size_t middle_of(lcs_range range)
{
    return range.start + lcs_range_size(range) / 2;
}

/*
 * Align the window at the start of `box`, and return what is left of the box. Only the first half
 * of the path is kept, since the rest bends toward the window's corner.
 */
static lcs_box align_window(lcs_search *search, lcs_box box)
{
    const lcs_box window = {window_side(box.before, box), window_side(box.after, box)};
    lcs_search part = {search->before, search->after, search->alphabet, search->effort, {0}};
    lcs_cheapest_align(&part, window);
    lcs_search_check(search, part.matches.status);

    const size_t half_way = middle_of(window.before) + middle_of(window.after);
    lcs_box rest = box;
    for (size_t i = 0; i < part.matches.count && rest.before.start + rest.after.start < half_way;
         i++) {
        lcs_search_add(search, part.matches.items[i]);
        rest = lcs_box_past(box, part.matches.items[i]);
    }
    lcs_match_list_dispose(&part.matches);
    if (rest.before.start + rest.after.start < half_way) {
        /* The window has no more matches. Moving on to its middle keeps the time linear. */
        rest.before.start = lcs_max(rest.before.start, middle_of(window.before));
        rest.after.start = lcs_max(rest.after.start, middle_of(window.after));
    }
    return rest;
}

static void align_gap(lcs_search *search, lcs_box box)
{
    search->effort->steps_left = (uint64_t)lcs_box_size(box) * GAP_STEPS_PER_SYMBOL;
    if (lcs_box_size(box) > WINDOW_SIZE && lcs_cheapest_align(search, box))
        return;
    search->effort->steps_left = UINT64_MAX;
    while (lcs_box_size(box) > WINDOW_SIZE && lcs_box_short_side(box) > 0 &&
           !lcs_search_failed(search))
        box = align_window(search, box);
    if (lcs_box_short_side(box) > 0)
        lcs_cheapest_align(search, box);
}

static lcs_points find_long_chain(lcs_search *search, lcs_box box)
{
    for (size_t i = 0; i < LCS_COUNT_OF(samplings) && lcs_box_size(box) > WINDOW_SIZE; i++) {
        const lcs_points chain = lcs_find_anchors(search, box, samplings[i]);
        if (chain.count * samplings[i].stride > lcs_box_short_side(box) / LEAST_COVER)
            return chain;
        free(chain.items);
    }
    return (lcs_points){0};
}

void lcs_approximate_align(lcs_search *search, lcs_box box)
{
    /* This work is bounded by the size of the box, so it is not charged. */
    const uint64_t steps_left = search->effort->steps_left;
    const lcs_points chain = find_long_chain(search, box);
    lcs_align_between(search, box, chain, align_gap);
    free(chain.items);
    search->effort->steps_left = steps_left;
    search->effort->over_budget = true;
}
