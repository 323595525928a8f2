#include "merge/propose.h"

#include "merge/guards/guards.h"
#include "merge/rules/rules.h"
#include "text/encoding.h"

enum {
    /* A passage takes about twenty times its size in memory. */
    LARGEST_PASSAGE = 32 << 20
};

static lcs_line_span whole_span(const lcs_passage *passage)
{
    lcs_line_span span;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        span.lines[side] = (lcs_range){0, passage->sheets[side].line_count};
    return span;
}

/* A result that changes with the way ties are broken is a guess. */
static lcs_status propose_by_lines(lcs_proposal *out, const lcs_passage *passage)
{
    lcs_status status = lcs_rule_lines(out, passage, LCS_BIAS_EARLY);
    if (status != LCS_OK || out->guard != LCS_GUARD_NONE)
        return status;
    lcs_proposal late = {0};
    status = lcs_rule_lines(&late, passage, LCS_BIAS_LATE);
    lcs_proposal_refuse(out, late.guard);
    if (!lcs_text_equal(lcs_buffer_text(&out->text), lcs_buffer_text(&late.text)))
        lcs_proposal_refuse(out, LCS_GUARD_AMBIGUOUS);
    if (status == LCS_OK)
        status = late.text.status;
    lcs_buffer_dispose(&late.text);
    return status;
}

static lcs_status judge(lcs_proposal *proposal, lcs_passage *passage, lcs_census *census)
{
    if (proposal->text.status != LCS_OK || proposal->guard != LCS_GUARD_NONE)
        return proposal->text.status;
    lcs_sheet merged;
    lcs_status status = lcs_sheet_read(&merged, passage, lcs_buffer_text(&proposal->text));
    if (status == LCS_OK)
        status = lcs_guard_counts(proposal, &merged, passage, census);
    if (status == LCS_OK && proposal->guard == LCS_GUARD_NONE)
        status = lcs_guard_faithful(proposal, &merged, passage);
    if (status == LCS_OK && proposal->guard == LCS_GUARD_NONE)
        status = lcs_guard_nesting(proposal, &merged, passage);
    lcs_sheet_dispose(&merged);
    return status;
}

/* A line that each side put in another place looks contained too. */
static bool may_be_contained(lcs_guard guard)
{
    return guard != LCS_GUARD_NONE && guard != LCS_GUARD_DUPLICATE && guard != LCS_GUARD_STALE_COPY;
}

static lcs_status try_rules(lcs_proposal *out, lcs_passage *passage, lcs_census *census)
{
    lcs_status status = propose_by_lines(out, passage);
    if (status == LCS_OK)
        status = judge(out, passage, census);
    if (status != LCS_OK || !may_be_contained(out->guard))
        return status;

    /* One change can be paired with the base in two ways when the other side went further. */
    const lcs_line_span span = whole_span(passage);
    const lcs_guard guard = out->guard;
    bool applies = false;
    lcs_buffer_dispose(&out->text);
    *out = (lcs_proposal){0};
    status = lcs_rule_contained(out, &applies, passage, &span);
    if (!applies)
        out->guard = guard;
    return status == LCS_OK ? judge(out, passage, census) : status;
}

/*
 * The base of a criss-cross merge can hold a conflict, which each side settled. Those are choices
 * and not edits: taken together, "keep the first half" and "keep the second" would keep neither.
 */
static bool has_marker(lcs_text text)
{
    while (text.size) {
        const lcs_text line = lcs_text_take_line(&text);
        if (lcs_text_starts_with(line, "<<<<<<<") || lcs_text_starts_with(line, "|||||||") ||
            lcs_text_starts_with(line, ">>>>>>>"))
            return true;
    }
    return false;
}

static lcs_guard reason_not_to_try(const lcs_proposer *state, const lcs_region *region)
{
    if (state->options.profile == LCS_PROFILE_LINES)
        return LCS_GUARD_BY_LINE;
    if (state->regions->texts.of[LCS_BASE].size == 0)
        return LCS_GUARD_ADDED_FILE;
    if (state->regions->texts.of[LCS_OURS].size == 0 ||
        state->regions->texts.of[LCS_THEIRS].size == 0)
        return LCS_GUARD_DELETE_EDIT;
    if (state->pattern_is_stuck)
        return LCS_GUARD_PATTERN_LIMIT;
    const lcs_versions texts = lcs_region_texts(state->regions, region);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (texts.of[side].size > LARGEST_PASSAGE)
            return LCS_GUARD_TOO_LARGE;
        if (lcs_text_has_controls(texts.of[side]))
            return LCS_GUARD_ENCODING;
        if (has_marker(texts.of[side]))
            return LCS_GUARD_OLD_CONFLICT;
    }
    return LCS_GUARD_NONE;
}

lcs_status lcs_propose(lcs_proposal *out, lcs_proposer *state, const lcs_region *region)
{
    *out = (lcs_proposal){.guard = reason_not_to_try(state, region)};
    if (out->guard != LCS_GUARD_NONE)
        return LCS_OK;
    lcs_passage passage;
    lcs_status status = lcs_passage_read(&passage, state->regions, region, &state->options);
    if (status == LCS_OK)
        status = try_rules(out, &passage, &state->census);
    lcs_passage_dispose(&passage);
    if (status != LCS_EMATCHLIMIT)
        return status;
    state->pattern_is_stuck = true;
    out->guard = LCS_GUARD_PATTERN_LIMIT;
    return LCS_OK;
}
