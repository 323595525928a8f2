/* A last look at the finished text, which trusts nothing about how the rules paired the lines. */
#include "merge/guards/guards.h"

static lcs_status word_distance(size_t *out, const lcs_sheet *a, const lcs_sheet *b)
{
    lcs_alignment alignment;
    const lcs_status status = lcs_align(&alignment, (lcs_sequence){a->symbols, a->word_count},
                                        (lcs_sequence){b->symbols, b->word_count}, NULL);
    *out = a->word_count + b->word_count - 2 * alignment.length;
    lcs_alignment_dispose(&alignment);
    return status;
}

lcs_status lcs_guard_faithful(lcs_verdict *verdict, const lcs_trial *trial)
{
    const lcs_passage *passage = trial->passage;
    const lcs_sheet *merged = trial->merged;
    /* From one side to the result can be no further than from the base to the other side. */
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        size_t changed = 0;
        size_t allowed = 0;
        status = word_distance(&changed, &passage->sheets[side], merged);
        if (status == LCS_OK)
            status = word_distance(&allowed, &passage->sheets[LCS_BASE],
                                   &passage->sheets[lcs_other_side(side)]);
        if (changed > allowed)
            lcs_refuse_for(verdict, LCS_GUARD_AMBIGUOUS,
                           "the result differs from %s by more than the other side changed",
                           lcs_side_name(side));
    }
    return status;
}
