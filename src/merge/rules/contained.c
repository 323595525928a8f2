/*
 * If d(base, small) + d(small, large) = d(base, large), with d the LCS distance in lines, then a
 * shortest way from the base to the large side leads through the small one.
 */
#include "merge/rules/rules.h"

typedef struct distance {
    size_t lines;
    bool adds_substance;
} distance;

static lcs_status measure(distance *out, lcs_text before, lcs_text after)
{
    lcs_diff diff;
    const lcs_status status = lcs_diff_compute(&diff, before, after, NULL);
    *out = (distance){0};
    for (size_t i = 0; i < diff.count; i++) {
        const lcs_change *change = &diff.changes[i];
        out->lines += lcs_range_size(change->before) + lcs_range_size(change->after);
        out->adds_substance =
            out->adds_substance || lcs_has_substance(lcs_text_range(after, change->after_bytes));
    }
    lcs_diff_dispose(&diff);
    return status;
}

lcs_status lcs_rule_contained(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                              const lcs_line_span *span)
{
    const lcs_text base = lcs_span_text(passage, span, LCS_BASE);
    distance to[LCS_SIDE_COUNT];
    lcs_status status = LCS_OK;
    *applies = false;
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = measure(&to[side], base, lcs_span_text(passage, span, side));
    if (status != LCS_OK)
        return status;
    const lcs_side large = to[LCS_OURS].lines > to[LCS_THEIRS].lines ? LCS_OURS : LCS_THEIRS;
    const lcs_side small = lcs_other_side(large);
    /* Any replacement "contains" the deletion of what it replaces, which proves nothing. */
    if (!to[small].adds_substance)
        return LCS_OK;

    distance between;
    status =
        measure(&between, lcs_span_text(passage, span, small), lcs_span_text(passage, span, large));
    *applies = status == LCS_OK && to[small].lines + between.lines == to[large].lines;
    if (*applies) {
        lcs_buffer_add(&out->text, lcs_span_text(passage, span, large));
        lcs_proposal_credit(out, LCS_RULE_CONTAINED);
    }
    return status;
}
