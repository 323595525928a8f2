/* Two insertions at one place, kept on request: ours, then what theirs has besides. */
#include "merge/rules/rules.h"

/* Remove and return a line with the lines that are indented under it. */
static lcs_text take_item(lcs_text *rest)
{
    const lcs_text start = *rest;
    const lcs_text head = lcs_text_take_line(rest);
    while (!lcs_is_blank(head) && lcs_indent_of(*rest).size > lcs_indent_of(head).size)
        lcs_text_take_line(rest);
    return lcs_text_slice(start, 0, start.size - rest->size);
}

/* The size of the items that both begin with, such as a new heading. Blank lines alone are none. */
static size_t shared_opening(lcs_text ours, lcs_text theirs)
{
    const lcs_text start = ours;
    size_t size = 0;
    while (ours.size && lcs_text_equal(take_item(&ours), take_item(&theirs)))
        size = start.size - ours.size;
    return lcs_has_substance(lcs_text_slice(start, 0, size)) ? size : 0;
}

/* Blank lines make sections, and an item in one does not stand for its twin in another. */
static bool is_one_list(lcs_text text)
{
    while (text.size) {
        if (!lcs_has_substance(take_item(&text)))
            return lcs_is_blank(text);
    }
    return true;
}

lcs_status lcs_rule_both(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                         const lcs_line_span *span)
{
    *applies = passage->options->keep_both_insertions && !lcs_range_size(span->lines[LCS_BASE]);
    if (!*applies)
        return LCS_OK;
    lcs_text ours = lcs_span_text(passage, span, LCS_OURS);
    lcs_text theirs = lcs_span_text(passage, span, LCS_THEIRS);
    const size_t shared = shared_opening(ours, theirs);
    lcs_buffer_add(&out->text, ours);
    lcs_proposal_credit(out, LCS_RULE_BOTH_INSERTIONS);
    ours = lcs_text_slice(ours, shared, ours.size);
    theirs = lcs_text_slice(theirs, shared, theirs.size);

    lcs_interner our_items;
    lcs_symbol symbol = 0;
    lcs_status status = lcs_interner_init(&our_items, 0);
    const bool shares_items = is_one_list(ours) && is_one_list(theirs);
    while (status == LCS_OK && shares_items && ours.size)
        status = lcs_interner_add(&symbol, &our_items, take_item(&ours));
    while (status == LCS_OK && theirs.size) {
        const lcs_text item = take_item(&theirs);
        if (!lcs_has_substance(item) || !lcs_interner_find(&symbol, &our_items, item))
            lcs_buffer_add(&out->text, item);
    }
    lcs_interner_dispose(&our_items);
    return status;
}
