/*
 * Hunt and Szymanski, "A Fast Algorithm for Computing Longest Common Subsequences" (1977): visit
 * only the matching cells. A box with few of them lists them all and keeps the longest chain. One
 * with more is split first, so that memory stays linear.
 */
#include "align/chain.h"
#include "align/hirschberg.h"
#include "align/methods.h"
#include "util/array.h"

/* Where each symbol stands in one sequence. Places count from 1, and 0 ends a list. */
typedef struct places {
    uint32_t *last;       /* By symbol. All zeros between uses. */
    uint32_t *previous;   /* By place: the one before it with the same symbol. */
    uint32_t *thresholds; /* Entry i is the first place by which the length can be i + 1. */
} places;

static void record(const places *index, lcs_sequence sequence)
{
    for (size_t i = 0; i < sequence.count; i++) {
        index->previous[i + 1] = index->last[sequence.symbols[i]];
        index->last[sequence.symbols[i]] = (uint32_t)i + 1;
    }
}

static void forget(const places *index, lcs_sequence sequence)
{
    for (size_t i = 0; i < sequence.count; i++)
        index->last[sequence.symbols[i]] = 0;
}

static void last_row(void *context, uint32_t *lengths, lcs_sequence across, lcs_sequence down)
{
    const places *index = context;
    uint32_t *thresholds = index->thresholds;
    size_t longest = 0;
    record(index, across);
    for (size_t y = 0; y < down.count; y++) {
        /* Going from right to left keeps two cells of one row out of one chain. */
        size_t shorter = longest;
        for (uint32_t place = index->last[down.symbols[y]]; place; place = index->previous[place]) {
            shorter = lcs_count_below(thresholds, shorter, place);
            thresholds[shorter] = place;
            longest += shorter == longest;
        }
    }
    forget(index, across);

    uint32_t length = 0;
    for (size_t x = 0; x <= across.count; x++) {
        length += length < longest && thresholds[length] == x;
        lengths[x] = length;
    }
}

/* List the matching cells of `box`, whose `after` is in `index`. False if there are over `most`. */
static bool list_cells(lcs_points *out, const lcs_search *search, lcs_box box, const places *index,
                       size_t most)
{
    for (size_t x = box.before.start; x < box.before.end; x++) {
        for (uint32_t place = index->last[search->before[x]]; place;
             place = index->previous[place]) {
            if (out->count == most)
                return false;
            out->items[out->count++] =
                (lcs_point){(uint32_t)x, (uint32_t)(box.after.start + place - 1)};
        }
    }
    return true;
}

static bool align_if_sparse(void *context, lcs_search *search, lcs_box box)
{
    const places *index = context;
    const size_t most = lcs_box_size(box);
    lcs_points cells = {lcs_array_new(most, sizeof *cells.items), 0};
    if (!cells.items) {
        lcs_search_check(search, LCS_ENOMEM);
        return true;
    }
    const lcs_sequence after = {search->after + box.after.start, lcs_range_size(box.after)};
    record(index, after);
    const bool is_sparse = list_cells(&cells, search, box, index, most);
    forget(index, after);
    if (is_sparse && lcs_search_check(search, lcs_keep_longest_chain(&cells)))
        for (size_t i = 0; i < cells.count; i++)
            lcs_search_add(search, (lcs_match){cells.items[i].before, cells.items[i].after, 1});
    free(cells.items);
    return is_sparse;
}

bool lcs_hunt_szymanski_align(lcs_search *search, lcs_box box, uint64_t pairs)
{
    if (pairs > UINT64_MAX / LCS_STEPS_PER_PAIR ||
        !lcs_search_spend(search, pairs * LCS_STEPS_PER_PAIR))
        return false;
    places index = {
        .last = lcs_array_zeroed(search->alphabet, sizeof *index.last),
        .previous = lcs_array_new(lcs_box_long_side(box) + 1, sizeof *index.previous),
        .thresholds = lcs_array_new(lcs_box_short_side(box), sizeof *index.thresholds),
    };
    if (!index.last || !index.previous || !index.thresholds)
        lcs_search_check(search, LCS_ENOMEM);
    else if (pairs > lcs_box_size(box) || !align_if_sparse(&index, search, box))
        lcs_align_by_rows(search, box, &(lcs_row_method){last_row, align_if_sparse, &index});
    free(index.last);
    free(index.previous);
    free(index.thresholds);
    return true;
}
