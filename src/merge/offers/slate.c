#include "merge/offers/slate.h"

#include <limits.h>

enum {
    LARGEST_BLENDED_SIZE = 1 << 18,
    /* Each side alone is kept beyond these. */
    SHORTLIST_SIZE = 4,
};

static bool may_blend(const lcs_dispute *dispute)
{
    const lcs_guard guard = lcs_dispute_guard(dispute);
    const lcs_text *of = dispute->texts.of;
    return guard != LCS_GUARD_ENCODING && guard != LCS_GUARD_OLD_CONFLICT &&
           guard != LCS_GUARD_PATTERN_LIMIT &&
           of[LCS_BASE].size + of[LCS_OURS].size + of[LCS_THEIRS].size <= LARGEST_BLENDED_SIZE;
}

/* What the merge would have applied unasked needs no weighing. */
static bool is_merged_already(const lcs_candidate *candidate, const lcs_dispute *dispute)
{
    return dispute->region && dispute->region->kind == LCS_REGION_MERGED &&
           (candidate->sources[LCS_OURS] & lcs_bit_if(true, LCS_SOURCE_RULE));
}

/* By insertion, so that equals stay in the order of their sources. */
static void sort_by_score(lcs_slate *slate, const lcs_dispute *dispute)
{
    for (size_t i = 0; i < slate->count; i++) {
        lcs_candidate next = slate->candidates[i];
        next.score =
            is_merged_already(&next, dispute) ? INT_MAX : lcs_candidate_score(&next, slate->habits);
        size_t at = i;
        for (; at && slate->candidates[at - 1].score < next.score; at--)
            slate->candidates[at] = slate->candidates[at - 1];
        slate->candidates[at] = next;
    }
}

lcs_status lcs_slate_draw_up(lcs_slate *out, lcs_docket *docket, lcs_dispute *dispute)
{
    *out = (lcs_slate){.habits = {0, docket->habits[LCS_OURS], docket->habits[LCS_THEIRS]}};
    const bool only_sides = !may_blend(dispute);
    lcs_status status = lcs_slate_gather(out, docket, dispute, only_sides);
    if (status == LCS_OK && !only_sides)
        status = lcs_slate_find_signs(out, docket, dispute);
    if (status == LCS_EMATCHLIMIT) {
        lcs_slate_dispose(out);
        status = lcs_slate_gather(out, docket, dispute, true);
    }
    if (status == LCS_OK)
        status = lcs_slate_try_out(out, docket, dispute);
    sort_by_score(out, dispute);
    return status;
}

static bool differs_only_in_spacing(const lcs_candidate *a, const lcs_candidate *b)
{
    return lcs_text_equal_unspaced(lcs_buffer_text(&a->text), lcs_buffer_text(&b->text));
}

void lcs_slate_shorten(lcs_slate *slate)
{
    bool has_well_formed = false;
    for (size_t i = 0; i < slate->count; i++)
        has_well_formed = has_well_formed || !slate->candidates[i].is_ill_formed;
    size_t kept = 0;
    for (size_t i = 0; i < slate->count; i++) {
        lcs_candidate *candidate = &slate->candidates[i];
        bool adds_choice = kept < SHORTLIST_SIZE;
        for (size_t k = 0; adds_choice && k < kept; k++)
            adds_choice = !differs_only_in_spacing(candidate, &slate->candidates[k]);
        if ((adds_choice || candidate->family == LCS_FAMILY_SIDE) &&
            !(candidate->is_ill_formed && has_well_formed))
            slate->candidates[kept++] = *candidate;
        else
            lcs_buffer_dispose(&candidate->text);
    }
    slate->count = kept;
}

void lcs_slate_dispose(lcs_slate *slate)
{
    for (size_t i = 0; i < slate->count; i++)
        lcs_buffer_dispose(&slate->candidates[i].text);
    lcs_passage_dispose(&slate->passage);
    *slate = (lcs_slate){0};
}
