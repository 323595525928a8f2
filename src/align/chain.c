#include "align/chain.h"

#include "util/array.h"

/* `room` has three numbers for each point. */
static void keep_chain(lcs_points *points, uint32_t *room)
{
    /* Of all chains of i + 1 points, the one that ends lowest ends at ends[i], point tops[i]. */
    uint32_t *ends = room;
    uint32_t *tops = ends + points->count;
    uint32_t *previous = tops + points->count;
    size_t longest = 0;
    for (size_t i = 0; i < points->count; i++) {
        const size_t shorter = lcs_count_below(ends, longest, points->items[i].after);
        previous[i] = shorter > 0 ? tops[shorter - 1] : 0;
        ends[shorter] = points->items[i].after;
        tops[shorter] = (uint32_t)i;
        longest += shorter == longest;
    }
    for (size_t i = longest; i > 1; i--)
        tops[i - 2] = previous[tops[i - 1]];
    for (size_t i = 0; i < longest; i++)
        points->items[i] = points->items[tops[i]];
    points->count = longest;
}

lcs_status lcs_keep_longest_chain(lcs_points *points)
{
    uint32_t *room = lcs_array_new(points->count, 3 * sizeof *room);
    if (!room)
        return LCS_ENOMEM;
    keep_chain(points, room);
    free(room);
    return LCS_OK;
}
