/*
 * Myers, "An O(ND) Difference Algorithm and Its Variations" (1986), in linear space.
 *
 * x counts symbols of `before` and y of `after`; diagonal k holds the points with x - y = k. Two
 * fronts grow from opposite corners, one edit at a time, and where they meet the box is split.
 * Ties are broken so that on ordinary files the result is Git's.
 */
#include "align/methods.h"
#include "util/array.h"

/* The furthest x on every other diagonal from `low` to `high`. */
typedef struct front {
    int32_t *reach;
    ptrdiff_t low;
    ptrdiff_t high;
} front;

typedef struct grid {
    const lcs_symbol *before;
    const lcs_symbol *after;
    ptrdiff_t width;
    ptrdiff_t height;
    front forward;
    front backward;
    uint64_t steps;
    uint64_t allowance; /* Once the steps pass this, the fronts stop, even in mid-move. */
    ptrdiff_t meeting;  /* The diagonal on which the fronts met. */
} grid;

/* A point on a shortest path, about half way along. */
typedef struct middle {
    bool is_found;
    lcs_match point;
    size_t distance;
    uint64_t steps;
} middle;

/* Take in the next diagonal at each end, or at an edge of the grid the one before. */
static void widen(front *edge, const grid *area, int32_t out_of_reach)
{
    if (edge->low > -area->height)
        edge->reach[--edge->low - 1] = out_of_reach;
    else
        edge->low++;
    if (edge->high < area->width)
        edge->reach[++edge->high + 1] = out_of_reach;
    else
        edge->high--;
}

/* Allow the forward front one more edit. True if `may_meet` and it meets the other. */
static bool advance(grid *area, bool may_meet)
{
    widen(&area->forward, area, -1);
    const grid now = *area;
    int32_t *reach = now.forward.reach;
    for (ptrdiff_t k = now.forward.high; k >= now.forward.low && area->steps <= now.allowance;
         k -= 2) {
        const ptrdiff_t start = reach[k - 1] >= reach[k + 1] ? reach[k - 1] + 1 : reach[k + 1];
        ptrdiff_t x = start;
        while (x < now.width && x - k < now.height && now.before[x] == now.after[x - k])
            x++;
        reach[k] = (int32_t)x;
        area->steps += LCS_STEPS_PER_DIAGONAL + (uint64_t)(x - start);
        if (may_meet && k >= now.backward.low && k <= now.backward.high &&
            x >= now.backward.reach[k]) {
            area->meeting = k;
            return true;
        }
    }
    return false;
}

/* The same for the backward front. */
static bool retreat(grid *area, bool may_meet)
{
    widen(&area->backward, area, INT32_MAX);
    const grid now = *area;
    int32_t *reach = now.backward.reach;
    for (ptrdiff_t k = now.backward.high; k >= now.backward.low && area->steps <= now.allowance;
         k -= 2) {
        const ptrdiff_t start = reach[k - 1] < reach[k + 1] ? reach[k - 1] : reach[k + 1] - 1;
        ptrdiff_t x = start;
        while (x > 0 && x - k > 0 && now.before[x - 1] == now.after[x - k - 1])
            x--;
        reach[k] = (int32_t)x;
        area->steps += LCS_STEPS_PER_DIAGONAL + (uint64_t)(start - x);
        if (may_meet && k >= now.forward.low && k <= now.forward.high &&
            x <= now.forward.reach[k]) {
            area->meeting = k;
            return true;
        }
    }
    return false;
}

/* Every diagonal of `box`, and one more at each end. */
static size_t diagonal_count(lcs_box box)
{
    return lcs_box_size(box) + 3;
}

/* `box` has no common ends. `room` holds two fronts. */
static middle find_middle(const lcs_search *search, lcs_box box, int32_t *room, uint64_t allowance)
{
    const ptrdiff_t width = (ptrdiff_t)lcs_range_size(box.before);
    const ptrdiff_t height = (ptrdiff_t)lcs_range_size(box.after);
    const ptrdiff_t last = width - height;
    int32_t *forward = room + height + 1;
    int32_t *backward = forward + diagonal_count(box);
    forward[0] = 0;
    backward[last] = (int32_t)width;
    grid area = {.before = search->before + box.before.start,
                 .after = search->after + box.after.start,
                 .width = width,
                 .height = height,
                 .forward = {forward, 0, 0},
                 .backward = {backward, last, last},
                 .allowance = allowance};

    for (size_t distance = 1; area.steps <= allowance; distance++) {
        /* The distance is odd exactly when the last diagonal is. */
        const bool is_odd = distance % 2 != 0;
        const bool may_meet = is_odd == (last % 2 != 0);
        if (is_odd ? advance(&area, may_meet) : retreat(&area, may_meet)) {
            const ptrdiff_t x = (is_odd ? forward : backward)[area.meeting];
            const lcs_match point = {box.before.start + (size_t)x,
                                     box.after.start + (size_t)(x - area.meeting), 0};
            return (middle){true, point, distance, area.steps};
        }
    }
    return (middle){.steps = area.steps};
}

/* With the ends of `box` matched, give up unless `allowance` steps find the first split. */
static bool align_box(lcs_search *search, lcs_box box, int32_t *room, uint64_t allowance)
{
    const lcs_match head = lcs_take_head(search, &box);
    const lcs_match tail = lcs_take_tail(search, &box);
    const bool has_middle = lcs_box_short_side(box) > 0;
    const middle found = has_middle ? find_middle(search, box, room, allowance) : (middle){0};
    if (!lcs_search_spend(search, found.steps))
        search->effort->steps_left = 0;
    if (has_middle && !found.is_found)
        return false;

    lcs_search_add(search, head);
    if (has_middle && search->effort->length_only) {
        search->matches.length += (lcs_box_size(box) - found.distance) / 2;
    } else if (has_middle) {
        const lcs_box parts[] = {lcs_box_until(box, found.point), lcs_box_past(box, found.point)};
        /* A part rarely takes more steps than the whole did, but repeats can make it so. */
        for (size_t i = 0; i < LCS_COUNT_OF(parts); i++)
            if (!align_box(search, parts[i], room, search->effort->steps_left))
                search->effort->fallback(search, parts[i]);
    }
    lcs_search_add(search, tail);
    return true;
}

static int32_t *new_room(lcs_search *search, lcs_box box)
{
    int32_t *room = lcs_array_new(diagonal_count(box), 2 * sizeof *room);
    lcs_search_check(search, room ? LCS_OK : LCS_ENOMEM);
    return room;
}

bool lcs_myers_align(lcs_search *search, lcs_box box, uint64_t allowance)
{
    if (allowance > search->effort->steps_left)
        allowance = search->effort->steps_left;
    int32_t *room = new_room(search, box);
    /* All the later splits together take about as long as the first. */
    const bool is_done = !room || align_box(search, box, room, allowance / 2);
    free(room);
    return is_done;
}

size_t lcs_myers_bound(lcs_search *search, lcs_box box, uint64_t allowance)
{
    lcs_take_head(search, &box);
    lcs_take_tail(search, &box);
    int32_t *room = lcs_box_short_side(box) > 0 ? new_room(search, box) : NULL;
    const middle found = room ? find_middle(search, box, room, allowance) : (middle){0};
    free(room);
    return found.is_found ? found.distance : lcs_box_size(box);
}
