/*
 * Take a draft path through a chain of anchors, with a known number of edits in each gap:
 *
 *     gap 0   anchor 0   gap 1   anchor 1   gap 2   ...
 *
 * Let a rival path leave the draft at one point and next meet it at another. Each anchor between
 * the two occurs only once in `after`, on the draft, so the rival pays at least one edit to cross
 * its symbols. If the draft has no more edits than anchors in that stretch, the rival gains
 * nothing, and can take the draft's way instead.
 *
 * So let each gap's edits be a debt, and each anchor repay one. The start of an anchor that no
 * debt reaches, from either side, lies only in such stretches. Any shortest path can be turned
 * into one that passes all those points.
 */
#include "align/pins.h"

#include "align/methods.h"
#include "util/array.h"

enum {
    /* A gap that takes longer to measure counts as wholly changed. */
    GAP_STEPS_PER_SYMBOL = 64,
    /* Measuring the gaps is not worth it unless one anchor in so many may prove a pin. */
    ANCHORS_PER_PIN = 8,
};

typedef struct draft {
    lcs_box box;
    lcs_points anchors;
    size_t anchor_length;
    uint32_t *edits; /* By gap. There is one more gap than anchors. */
    bool *is_pin;    /* By anchor. */
} draft;

static lcs_box gap_of(const draft *path, size_t index)
{
    lcs_box gap = path->box;
    if (index > 0)
        gap = lcs_box_past(gap, lcs_match_at(path->anchors.items[index - 1], path->anchor_length));
    if (index < path->anchors.count)
        gap = lcs_box_until(gap, lcs_match_at(path->anchors.items[index], 0));
    return gap;
}

static size_t repay(size_t debt)
{
    return debt > 0 ? debt - 1 : 0;
}

/* Returns how many pins there are. */
static size_t mark_pins(const draft *path)
{
    size_t debt = 0;
    for (size_t i = 0; i < path->anchors.count; i++) {
        debt = repay(debt) + path->edits[i];
        path->is_pin[i] = debt == 0;
    }
    size_t count = 0;
    debt = 0;
    for (size_t i = path->anchors.count; i-- > 0;) {
        debt = repay(debt + path->edits[i + 1]);
        path->is_pin[i] = path->is_pin[i] && debt == 0;
        count += path->is_pin[i];
    }
    return count;
}

/* Judge by the fewest edits that the gaps' shapes allow, which costs nothing to know. */
static bool is_promising(const draft *path)
{
    for (size_t i = 0; i <= path->anchors.count; i++) {
        const lcs_box gap = gap_of(path, i);
        path->edits[i] = (uint32_t)(lcs_box_size(gap) - 2 * lcs_box_short_side(gap));
    }
    return mark_pins(path) > path->anchors.count / ANCHORS_PER_PIN;
}

/* Move the pins to the front of the anchors, and return how many there are. */
static size_t keep_pins(lcs_search *search, const draft *path)
{
    for (size_t i = 0; i <= path->anchors.count; i++) {
        const lcs_box gap = gap_of(path, i);
        const uint64_t allowance = (uint64_t)lcs_box_size(gap) * GAP_STEPS_PER_SYMBOL;
        path->edits[i] = (uint32_t)lcs_myers_bound(search, gap, allowance);
    }
    mark_pins(path);
    size_t kept = 0;
    for (size_t i = 0; i < path->anchors.count; i++)
        if (path->is_pin[i])
            path->anchors.items[kept++] = path->anchors.items[i];
    return kept;
}

lcs_points lcs_find_pins(lcs_search *search, lcs_box box, lcs_sampling sampling)
{
    draft path = {box, lcs_find_anchors(search, box, sampling), sampling.length, NULL, NULL};
    path.edits = lcs_array_new(path.anchors.count + 1, sizeof *path.edits);
    path.is_pin = lcs_array_new(path.anchors.count, sizeof *path.is_pin);
    lcs_points pins = {path.anchors.items, 0};
    if (!path.edits || !path.is_pin)
        lcs_search_check(search, LCS_ENOMEM);
    else if (is_promising(&path))
        pins.count = keep_pins(search, &path);
    free(path.edits);
    free(path.is_pin);
    return pins;
}
