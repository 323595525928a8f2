/* Walk both sides' edits in the base's order. Edits that only touch are taken one after another. */
#include "merge/guards/guards.h"
#include "merge/reindent.h"
#include "merge/rules/rules.h"

/* Edits of both sides that overlap, or one edit alone. */
typedef struct cluster {
    lcs_line_span span;
    lcs_range edits[LCS_SIDE_COUNT];
} cluster;

typedef struct line_merge {
    lcs_proposal *out;
    const lcs_passage *passage;
    lcs_bias bias;
    lcs_script scripts[LCS_SIDE_COUNT];
} line_merge;

static const lcs_edit *edit_at(const line_merge *state, lcs_side side, size_t index)
{
    return index < state->scripts[side].count ? &state->scripts[side].edits[index] : NULL;
}

/* Where the base's `line` falls on `side`, once its first `taken` edits are made. */
static size_t line_in_side(const line_merge *state, lcs_side side, size_t taken, size_t line)
{
    if (taken == 0)
        return line;
    const lcs_edit *last = &state->scripts[side].edits[taken - 1];
    return last->after.end + (line - last->before.end);
}

/* An insertion comes before an edit of the line below it. */
static const lcs_edit *earlier(const lcs_edit *a, const lcs_edit *b)
{
    if (!a || !b)
        return a ? a : b;
    if (a->before.start != b->before.start)
        return a->before.start < b->before.start ? a : b;
    return a->before.end <= b->before.end ? a : b;
}

static bool absorb(cluster *group, const line_merge *state, lcs_side side)
{
    const lcs_edit *edit = edit_at(state, side, group->edits[side].end);
    lcs_range *lines = &group->span.lines[LCS_BASE];
    if (!edit || (edit->before.start >= lines->end && edit->before.end != lines->start))
        return false;
    lines->end = lcs_max(lines->end, edit->before.end);
    group->edits[side].end++;
    return true;
}

/* Move `group` on to the next cluster. False at the end. */
static bool advance(cluster *group, const line_merge *state)
{
    const lcs_edit *first = earlier(edit_at(state, LCS_OURS, group->edits[LCS_OURS].end),
                                    edit_at(state, LCS_THEIRS, group->edits[LCS_THEIRS].end));
    if (!first)
        return false;
    group->span.lines[LCS_BASE] = first->before;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
        group->edits[side].start = group->edits[side].end;
    while (absorb(group, state, LCS_OURS) || absorb(group, state, LCS_THEIRS))
        continue;
    const lcs_range lines = group->span.lines[LCS_BASE];
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
        group->span.lines[side] =
            (lcs_range){line_in_side(state, side, group->edits[side].start, lines.start),
                        line_in_side(state, side, group->edits[side].end, lines.end)};
    return true;
}

static bool has_only(const line_merge *state, const cluster *group, lcs_side side,
                     lcs_edit_kind kind)
{
    for (size_t i = group->edits[side].start; i < group->edits[side].end; i++) {
        if (state->scripts[side].edits[i].kind != kind)
            return false;
    }
    return true;
}

static void take_lone_edit(const line_merge *state, const cluster *group, lcs_side side)
{
    const lcs_edit *edit = &state->scripts[side].edits[group->edits[side].start];
    const lcs_script *other = &state->scripts[lcs_other_side(side)];
    lcs_proposal_credit(state->out, LCS_RULE_TOUCHING_LINES);
    lcs_guard_surroundings(&state->out->verdict, state->passage, side, edit, other);
    lcs_add_reindented(state->out, state->passage, side, edit, other);
}

static lcs_status merge_insertions(const line_merge *state, const lcs_line_span *span)
{
    bool applies = false;
    const lcs_status status = lcs_try_span_rules(state->out, &applies, state->passage, span);
    if (!applies)
        lcs_refuse_for(&state->out->verdict, LCS_GUARD_SAME_PLACE, "%s and %s",
                       lcs_cite(lcs_span_text(state->passage, span, LCS_OURS)).text,
                       lcs_cite(lcs_span_text(state->passage, span, LCS_THEIRS)).text);
    return status;
}

/* `side` replaced or deleted, in one edit, lines that the other side only indented anew. */
static bool replaces_reindented(const line_merge *state, const cluster *group, lcs_side side)
{
    const lcs_side other = lcs_other_side(side);
    const lcs_edit *edit = &state->scripts[side].edits[group->edits[side].start];
    /* One line for one is merged by word, which keeps the spacing at its end too. */
    if ((lcs_range_size(edit->before) == 1 && lcs_range_size(edit->after) == 1) ||
        !has_only(state, group, other, LCS_EDIT_RESPACE))
        return false;
    for (size_t i = group->edits[other].start; i < group->edits[other].end; i++) {
        const lcs_edit *respaced = &state->scripts[other].edits[i];
        const lcs_text before =
            lcs_sheet_lines(&state->passage->sheets[LCS_BASE], respaced->before);
        const lcs_text after = lcs_sheet_lines(&state->passage->sheets[other], respaced->after);
        /* A line pushed in or out all by itself has moved to another block. */
        if (!lcs_text_equal(lcs_text_trim(before), lcs_text_trim(after)) ||
            (state->scripts[other].count == 1 &&
             lcs_indent_width(before) != lcs_indent_width(after) && !lcs_is_blank(before)))
            return false;
    }
    lcs_proposal_credit(state->out, LCS_RULE_LAYOUT);
    lcs_add_reindented(state->out, state->passage, side, edit, &state->scripts[other]);
    return true;
}

static lcs_status merge_overlap(const line_merge *state, const cluster *group)
{
    const bool ours_deletes = has_only(state, group, LCS_OURS, LCS_EDIT_DELETE);
    const bool theirs_deletes = has_only(state, group, LCS_THEIRS, LCS_EDIT_DELETE);
    if (ours_deletes && theirs_deletes) {
        lcs_proposal_credit(state->out, LCS_RULE_TOUCHING_LINES);
        return LCS_OK;
    }
    if (replaces_reindented(state, group, LCS_OURS) ||
        replaces_reindented(state, group, LCS_THEIRS))
        return LCS_OK;
    bool applies = false;
    const lcs_status status =
        lcs_try_span_rules(state->out, &applies, state->passage, &group->span);
    if (status != LCS_OK || applies)
        return status;
    if (!ours_deletes && !theirs_deletes)
        return lcs_rule_words(state->out, state->passage, &group->span, state->bias);
    const bool inserts =
        has_only(state, group, ours_deletes ? LCS_THEIRS : LCS_OURS, LCS_EDIT_INSERT);
    lcs_refuse_for(&state->out->verdict, inserts ? LCS_GUARD_SURROUNDINGS : LCS_GUARD_DELETE_EDIT,
                   "%s deleted %s", lcs_side_name(ours_deletes ? LCS_OURS : LCS_THEIRS),
                   lcs_cite(lcs_span_text(state->passage, &group->span, LCS_BASE)).text);
    return LCS_OK;
}

static lcs_status merge_cluster(const line_merge *state, const cluster *group)
{
    const lcs_text ours = lcs_span_text(state->passage, &group->span, LCS_OURS);
    if (lcs_range_size(group->edits[LCS_THEIRS]) == 0) {
        take_lone_edit(state, group, LCS_OURS);
    } else if (lcs_range_size(group->edits[LCS_OURS]) == 0) {
        take_lone_edit(state, group, LCS_THEIRS);
    } else if (lcs_text_equal(ours, lcs_span_text(state->passage, &group->span, LCS_THEIRS))) {
        lcs_proposal_credit(state->out, LCS_RULE_CONTAINED);
        lcs_buffer_add(&state->out->text, ours);
    } else if (lcs_range_size(group->span.lines[LCS_BASE]) == 0) {
        return merge_insertions(state, &group->span);
    } else {
        return merge_overlap(state, group);
    }
    return LCS_OK;
}

lcs_status lcs_rule_lines(lcs_proposal *out, const lcs_passage *passage, lcs_bias bias)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    line_merge state = {.out = out, .passage = passage, .bias = bias};
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = lcs_script_find(&state.scripts[side], passage, side, bias);

    cluster group = {0};
    size_t copied = 0;
    while (status == LCS_OK && !lcs_is_refused(out) && advance(&group, &state)) {
        lcs_buffer_add(
            &out->text,
            lcs_sheet_lines(base, (lcs_range){copied, group.span.lines[LCS_BASE].start}));
        status = merge_cluster(&state, &group);
        copied = group.span.lines[LCS_BASE].end;
    }
    lcs_buffer_add(&out->text, lcs_sheet_lines(base, (lcs_range){copied, base->line_count}));
    lcs_script_dispose(&state.scripts[LCS_OURS]);
    lcs_script_dispose(&state.scripts[LCS_THEIRS]);
    return status;
}
