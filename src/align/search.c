#include "align/search.h"

enum {
    /* Long runs are compared this many symbols at a time. */
    STRIDE = 8,
};

lcs_match lcs_take_head(const lcs_search *search, lcs_box *box)
{
    lcs_match head = {box->before.start, box->after.start, 0};
    const size_t most = lcs_box_short_side(*box);
    if (most == 0)
        return head;
    const lcs_symbol *before = search->before + head.before;
    const lcs_symbol *after = search->after + head.after;
    while (most - head.length >= STRIDE &&
           memcmp(before + head.length, after + head.length, STRIDE * sizeof *before) == 0)
        head.length += STRIDE;
    while (head.length < most && before[head.length] == after[head.length])
        head.length++;
    *box = lcs_box_past(*box, head);
    return head;
}

lcs_match lcs_take_tail(const lcs_search *search, lcs_box *box)
{
    lcs_match tail = {box->before.end, box->after.end, 0};
    const size_t most = lcs_box_short_side(*box);
    while (tail.length < most && search->before[tail.before - 1] == search->after[tail.after - 1])
        tail = (lcs_match){tail.before - 1, tail.after - 1, tail.length + 1};
    *box = lcs_box_until(*box, tail);
    return tail;
}

void lcs_align_trimmed(lcs_search *search, lcs_box box, lcs_method method)
{
    lcs_search_add(search, lcs_take_head(search, &box));
    const lcs_match tail = lcs_take_tail(search, &box);
    if (lcs_box_short_side(box) > 0 && !lcs_search_failed(search))
        method(search, box);
    lcs_search_add(search, tail);
}
