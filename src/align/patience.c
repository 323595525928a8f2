/*
 * Bram Cohen's patience diff: match a longest chain of the symbols that each side has once, grow
 * those matches, and do the same between them. A box with no such symbol goes to strays.c.
 */
#include <stdlib.h>

#include "align/agenda.h"
#include "align/anchors.h"
#include "align/methods.h"

enum {
    STEPS_PER_SYMBOL = 8,
};

/* Where two anchors could each grow over a symbol, the later one does, as in Git. */
static void push_gaps(lcs_agenda *agenda, lcs_box box, lcs_points anchors)
{
    lcs_match following = {box.before.end, box.after.end, 0};
    for (size_t i = anchors.count + 1; i-- > 0;) {
        const lcs_match anchor = i > 0 ? lcs_match_at(anchors.items[i - 1], 1)
                                       : (lcs_match){box.before.start, box.after.start, 0};
        lcs_box gap = lcs_box_past(lcs_box_until(box, following), anchor);
        if (following.length > 0) {
            const lcs_match tail = lcs_take_tail(agenda->search, &gap);
            following = (lcs_match){tail.before, tail.after, tail.length + following.length};
        }
        const size_t grown = anchor.length + lcs_take_head(agenda->search, &gap).length;
        if (lcs_box_size(gap) > 0) {
            lcs_agenda_push(agenda, gap, following);
            following.length = 0;
        }
        following = (lcs_match){anchor.before, anchor.after, grown + following.length};
    }
    lcs_search_add(agenda->search, following);
}

static void divide(void *context, lcs_agenda *agenda, lcs_box box)
{
    (void)context;
    lcs_search *search = agenda->search;
    if (!lcs_search_spend(search, (uint64_t)lcs_box_size(box) * STEPS_PER_SYMBOL)) {
        lcs_approximate_align(search, box);
        return;
    }
    const lcs_points anchors = lcs_find_anchors(search, box, (lcs_sampling){1, 1});
    if (anchors.count > 0)
        push_gaps(agenda, box, anchors);
    else
        lcs_align_without_strays(search, box);
    free(anchors.items);
}

void lcs_patience_align(lcs_search *search, lcs_box box)
{
    lcs_agenda_run(search, box, divide, NULL);
}
