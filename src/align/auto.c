/*
 * The automatic choice. It goes by counts alone, never by the processor, so that every machine
 * makes the same one. A large box is cut at pins, first from a coarse sample and then, once the
 * one-sided symbols are set aside, from a fine one. What is left goes to the cheapest method.
 */
#include <stdlib.h>

#include "align/cheapest.h"
#include "align/methods.h"
#include "align/pins.h"

enum {
    LEAST_PINNED_SIZE = 1 << 15,
    /* Between two pins there are few edits, so Myers gets a try before the box is renumbered. */
    QUICK_STEPS_PER_SYMBOL = 32,
    /* Enough for about 700 edits, so that ordinary files get the diff that Git gives them. */
    LEAST_MYERS_STEPS = 1 << 21,
};

static const lcs_sampling coarse = {.length = 32, .stride = 128};
static const lcs_sampling fine = {.length = 4, .stride = 4};

static bool align_quickly(lcs_search *search, lcs_box box)
{
    return lcs_myers_align(search, box, (uint64_t)lcs_box_size(box) * QUICK_STEPS_PER_SYMBOL);
}

/* False, having added nothing, if the box is small or has no pins. */
static bool align_by_pins(lcs_search *search, lcs_box box, lcs_sampling sampling, lcs_method method)
{
    if (lcs_box_size(box) < LEAST_PINNED_SIZE)
        return false;
    const lcs_points pins = lcs_find_pins(search, box, sampling);
    if (pins.count > 0)
        lcs_align_between(search, box, pins, method);
    free(pins.items);
    return pins.count > 0 || lcs_search_failed(search);
}

static void align_between_fine_pins(lcs_search *search, lcs_box box)
{
    if (!align_quickly(search, box) && !lcs_cheapest_align(search, box))
        lcs_approximate_align(search, box);
}

static void align_common_symbols(lcs_search *search, lcs_box box)
{
    lcs_renumbered copy;
    if (!lcs_renumber_common(&copy, search, box))
        return;
    /* What was set aside may have hidden common ends. */
    const lcs_match head = lcs_take_head(&copy.search, &copy.box);
    const lcs_match tail = lcs_take_tail(&copy.search, &copy.box);
    copy.most_common -= head.length + tail.length;
    lcs_search_add(&copy.search, head);
    if (copy.most_common > 0 &&
        !align_by_pins(&copy.search, copy.box, fine, align_between_fine_pins) &&
        !lcs_align_by_cheapest(&copy, LEAST_MYERS_STEPS))
        lcs_approximate_align(&copy.search, copy.box);
    lcs_search_add(&copy.search, tail);
    lcs_renumbered_finish(&copy, search);
}

static void align_between_coarse_pins(lcs_search *search, lcs_box box)
{
    if (!align_quickly(search, box))
        align_common_symbols(search, box);
}

static void align_middle(lcs_search *search, lcs_box box)
{
    if (!align_by_pins(search, box, coarse, align_between_coarse_pins))
        align_common_symbols(search, box);
}

void lcs_auto_align(lcs_search *search, lcs_box box)
{
    lcs_align_trimmed(search, box, align_middle);
}
