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

static int64_t open_brackets(lcs_text text)
{
    int64_t open = 0;
    for (size_t i = 0; i < text.size; i++) {
        const char byte = text.data[i];
        open += (byte == '(' || byte == '[' || byte == '{') -
                (byte == ')' || byte == ']' || byte == '}');
    }
    return open;
}

/* Two sides that each close a bracket of their own at one place look as if they agreed. */
static bool loses_bracket(const lcs_sheet *merged, const lcs_passage *passage)
{
    const int64_t base = open_brackets(passage->sheets[LCS_BASE].text);
    const int64_t ours = open_brackets(passage->sheets[LCS_OURS].text) - base;
    const int64_t theirs = open_brackets(passage->sheets[LCS_THEIRS].text) - base;
    return ours * theirs <= 0 && open_brackets(merged->text) - base != ours + theirs;
}

lcs_status lcs_guard_faithful(lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage)
{
    if (!passage->is_prose && loses_bracket(merged, passage))
        lcs_proposal_refuse(proposal, LCS_GUARD_AMBIGUOUS);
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
            lcs_proposal_refuse(proposal, LCS_GUARD_AMBIGUOUS);
    }
    return status;
}
