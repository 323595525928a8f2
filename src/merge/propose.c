#include "merge/propose.h"

#include "merge/guards/guards.h"
#include "merge/rules/rules.h"
#include "text/encoding.h"

static lcs_line_span whole_span(const lcs_passage *passage)
{
    lcs_line_span span;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        span.lines[side] = (lcs_range){0, passage->sheets[side].line_count};
    return span;
}

typedef lcs_status biased_rule(lcs_proposal *out, const lcs_passage *passage, lcs_bias bias);

/* A result that changes with the way ties are broken is a guess. */
static lcs_status propose_both_ways(lcs_proposal *out, const lcs_passage *passage,
                                    biased_rule *rule)
{
    lcs_status status = rule(out, passage, LCS_BIAS_EARLY);
    if (status != LCS_OK || lcs_is_refused(out))
        return status;
    lcs_proposal late = {0};
    status = rule(&late, passage, LCS_BIAS_LATE);
    out->verdict = late.verdict;
    if (!lcs_text_equal(lcs_buffer_text(&out->text), lcs_buffer_text(&late.text)))
        lcs_refuse_for(&out->verdict, LCS_GUARD_AMBIGUOUS, "%s can be aligned in two ways",
                       lcs_cite(passage->sheets[LCS_BASE].text).text);
    if (status == LCS_OK)
        status = late.text.status;
    lcs_buffer_dispose(&late.text);
    return status;
}

/* A line that each side put in another place looks contained too. */
static bool may_be_contained(lcs_guard guard)
{
    return guard != LCS_GUARD_NONE && guard != LCS_GUARD_DUPLICATE &&
           guard != LCS_GUARD_STALE_COPY && guard != LCS_GUARD_ARITY;
}

static lcs_status try_rules(lcs_proposal *out, lcs_passage *passage, const lcs_census *census)
{
    lcs_status status = propose_both_ways(out, passage, lcs_rule_lines);
    if (status == LCS_OK)
        status = lcs_judge_proposal(out, passage, census, false);
    if (status != LCS_OK || !may_be_contained(out->verdict.guard))
        return status;

    /* One change can be paired with the base in two ways when the other side went further. */
    const lcs_line_span span = whole_span(passage);
    const lcs_verdict verdict = out->verdict;
    bool applies = false;
    lcs_buffer_dispose(&out->text);
    *out = (lcs_proposal){0};
    status = lcs_rule_contained(out, &applies, passage, &span);
    if (!applies)
        out->verdict = verdict;
    return status == LCS_OK ? lcs_judge_proposal(out, passage, census, false) : status;
}

static lcs_status merge_all_words(lcs_proposal *out, const lcs_passage *passage, lcs_bias bias)
{
    const lcs_line_span span = whole_span(passage);
    return lcs_rule_words(out, passage, &span, bias);
}

static lcs_status try_words(lcs_proposal *out, lcs_passage *passage, const lcs_census *census)
{
    if (!passage->is_prose)
        lcs_refuse(&out->verdict, LCS_GUARD_OVERLAP);
    const lcs_status status = propose_both_ways(out, passage, merge_all_words);
    return status == LCS_OK ? lcs_judge_proposal(out, passage, census, false) : status;
}

static lcs_status judge_woven(lcs_proposal *out, lcs_passage *passage, const lcs_census *census)
{
    return lcs_judge_proposal(out, passage, census, true);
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

static lcs_guard reason_not_to_try(const lcs_proposer *state, const lcs_range bytes[LCS_SIDE_COUNT])
{
    if (state->pattern_is_stuck)
        return LCS_GUARD_PATTERN_LIMIT;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_text text = lcs_text_range(state->reading->of[side].text, bytes[side]);
        if (lcs_text_has_controls(text))
            return LCS_GUARD_ENCODING;
        if (has_marker(text))
            return LCS_GUARD_OLD_CONFLICT;
    }
    return LCS_GUARD_NONE;
}

typedef lcs_status method(lcs_proposal *out, lcs_passage *passage, const lcs_census *census);

static lcs_status run(lcs_proposal *proposal, lcs_proposer *state,
                      const lcs_range bytes[LCS_SIDE_COUNT], method *attempt)
{
    lcs_refuse(&proposal->verdict, reason_not_to_try(state, bytes));
    if (lcs_is_refused(proposal))
        return LCS_OK;
    lcs_passage passage;
    lcs_status status = lcs_passage_read(&passage, state->reading->of, bytes, &state->options);
    if (status == LCS_OK)
        status = attempt(proposal, &passage, state->census);
    lcs_passage_dispose(&passage);
    if (status != LCS_EMATCHLIMIT)
        return status;
    state->pattern_is_stuck = true;
    proposal->verdict = (lcs_verdict){.guard = LCS_GUARD_PATTERN_LIMIT};
    return LCS_OK;
}

lcs_status lcs_propose(lcs_proposal *out, lcs_proposer *state,
                       const lcs_range bytes[LCS_SIDE_COUNT])
{
    *out = (lcs_proposal){0};
    return run(out, state, bytes, try_rules);
}

lcs_status lcs_propose_by_words(lcs_proposal *out, lcs_proposer *state,
                                const lcs_range bytes[LCS_SIDE_COUNT])
{
    *out = (lcs_proposal){0};
    return run(out, state, bytes, try_words);
}

lcs_status lcs_propose_by_structure(lcs_proposal *proposal, lcs_proposer *state,
                                    const lcs_range bytes[LCS_SIDE_COUNT])
{
    return run(proposal, state, bytes, judge_woven);
}
