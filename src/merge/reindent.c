#include "merge/reindent.h"

#include "merge/rules/rules.h"

enum {
    MOST_SAMPLES = 16,
    MOST_EDITS_READ = 256,
    WIDEST_TAB = 8,
};

/* One line's indentation in the base and on the side that changed the layout. */
typedef struct sample {
    lcs_text before;
    lcs_text after;
} sample;

typedef struct samples {
    sample items[MOST_SAMPLES];
    size_t count;
    size_t needed;
    bool any_changed;
} samples;

/* The start `from` of an indentation becomes `to`; with `repeats`, as often as it stands there. */
typedef struct shift {
    lcs_text from;
    lcs_text to;
    bool repeats;
} shift;

/* False if the shift says nothing about this indentation. */
static bool add_shifted(lcs_buffer *out, shift change, lcs_text indent)
{
    bool is_shifted = false;
    while (indent.size >= change.from.size && (change.repeats || !is_shifted) &&
           lcs_text_equal(lcs_text_slice(indent, 0, change.from.size), change.from)) {
        lcs_buffer_add(out, change.to);
        indent = lcs_text_slice(indent, change.from.size, indent.size);
        is_shifted = true;
    }
    lcs_buffer_add(out, indent);
    return is_shifted || change.repeats;
}

static bool explains(shift change, const samples *seen, lcs_buffer *scratch)
{
    for (size_t i = 0; i < seen->count; i++) {
        scratch->size = 0;
        if (!add_shifted(scratch, change, seen->items[i].before) ||
            !lcs_text_equal(lcs_buffer_text(scratch), seen->items[i].after))
            return false;
    }
    return true;
}

/* Lines pushed in or pulled out: what differs once the common end is taken away. */
static shift as_offset(sample one)
{
    while (one.before.size && one.after.size &&
           one.before.data[one.before.size - 1] == one.after.data[one.after.size - 1]) {
        one.before.size--;
        one.after.size--;
    }
    return (shift){one.before, one.after, false};
}

/* Every level made wider or narrower, or tabs for spaces, or the reverse. */
static bool find_scale(shift *out, const samples *seen, lcs_buffer *scratch)
{
    static const char spaces[WIDEST_TAB + 1] = "        ";
    static const lcs_text units[] = {
        {"\t", 1}, {spaces, 2}, {spaces, 4}, {spaces, 3}, {spaces, WIDEST_TAB}};
    for (size_t from = 0; from < LCS_COUNT_OF(units); from++) {
        for (size_t to = 0; to < LCS_COUNT_OF(units); to++) {
            *out = (shift){units[from], units[to], true};
            if (explains(*out, seen, scratch))
                return true;
        }
    }
    return false;
}

static bool find_offset(shift *out, const samples *seen, lcs_buffer *scratch)
{
    const sample *changed = seen->items;
    while (lcs_text_equal(changed->before, changed->after))
        changed++;
    *out = as_offset(*changed);
    return explains(*out, seen, scratch);
}

/*
 * Lines at one depth fit both an offset and a scale. A side that did nothing but respace changed
 * its style; one that also added or deleted lines may have wrapped or unwrapped a block.
 */
static bool find_shift(shift *out, const samples *seen, const lcs_script *script,
                       lcs_buffer *scratch)
{
    bool only_respaces = true;
    for (size_t i = 0; i < lcs_min(script->count, MOST_EDITS_READ); i++)
        only_respaces = only_respaces && script->edits[i].kind == LCS_EDIT_RESPACE;
    shift scale;
    const bool is_scale = find_scale(&scale, seen, scratch);
    const bool changes_kind = is_scale && scale.from.data[0] != scale.to.data[0];
    /* One neighbour that moved may be the edge of what moved. */
    if (!changes_kind && seen->count < seen->needed)
        return false;
    if (changes_kind || (is_scale && only_respaces) || !find_offset(out, seen, scratch)) {
        *out = scale;
        return is_scale;
    }
    return true;
}

static void add_sample(samples *seen, lcs_text before, lcs_text after)
{
    const sample one = {lcs_indent_of(before), lcs_indent_of(after)};
    if (seen->count < MOST_SAMPLES) {
        seen->items[seen->count++] = one;
        seen->any_changed = seen->any_changed || !lcs_text_equal(one.before, one.after);
    }
}

typedef struct layout_side {
    const lcs_passage *passage;
    const lcs_sheet *sheet;
    const lcs_script *script;
} layout_side;

/* False for a blank line, which shows no indentation. */
static bool sample_line(samples *seen, const layout_side *layout, size_t line)
{
    const lcs_text text = lcs_sheet_line(&layout->passage->sheets[LCS_BASE], line);
    const size_t partner = layout->script->partners[line];
    if (lcs_is_blank(text))
        return false;
    const lcs_edit *edit = lcs_script_edit_of(layout->script, line);
    /* Of lines broken anew, only the first shows the depth; the others may be continuations. */
    if (edit && edit->kind == LCS_EDIT_REFLOW)
        add_sample(seen, lcs_sheet_lines(&layout->passage->sheets[LCS_BASE], edit->before),
                   lcs_sheet_lines(layout->sheet, edit->after));
    else if (partner != LCS_UNPAIRED)
        add_sample(seen, text, lcs_sheet_line(layout->sheet, partner));
    return true;
}

/* The nearest lines above and below. Outside the passage they are unchanged. */
static void sample_neighbours(samples *seen, const layout_side *layout, lcs_range replaced)
{
    const lcs_sheet *base = &layout->passage->sheets[LCS_BASE];
    const lcs_text file = base->syntax->text;
    bool found = false;
    seen->needed = 2;
    for (size_t line = replaced.start; !found && line-- > 0;)
        found = sample_line(seen, layout, line);
    const lcs_text above = lcs_line_above(file, base->text);
    if (!found && !lcs_is_blank(above))
        add_sample(seen, above, above);
    found = false;
    for (size_t line = replaced.end; !found && line < base->line_count; line++)
        found = sample_line(seen, layout, line);
    const lcs_text below = lcs_line_below(file, base->text);
    if (!found && !lcs_is_blank(below))
        add_sample(seen, below, below);
}

void lcs_add_reindented(lcs_proposal *out, const lcs_passage *passage, lcs_side side,
                        const lcs_edit *edit, const lcs_script *other)
{
    const layout_side layout = {passage, &passage->sheets[lcs_other_side(side)], other};
    lcs_text lines = lcs_sheet_lines(&passage->sheets[side], edit->after);
    samples seen = {0};
    for (size_t line = edit->before.start; line < edit->before.end; line++)
        sample_line(&seen, &layout, line);
    if (seen.count == 0)
        sample_neighbours(&seen, &layout, edit->before);
    if (!seen.any_changed || lcs_is_blank(lines)) {
        lcs_buffer_add(&out->text, lines);
        return;
    }

    lcs_buffer scratch = {0};
    shift change;
    bool is_evident = find_shift(&change, &seen, other, &scratch);
    while (is_evident && lines.size) {
        const lcs_text line = lcs_text_take_line(&lines);
        const lcs_text indent = lcs_is_blank(line) ? (lcs_text){0} : lcs_indent_of(line);
        if (lcs_line_is_in_string(passage->sheets[side].syntax, line))
            lcs_refuse_for(&out->verdict, LCS_GUARD_CONTEXT,
                           "%s is within a string, where indentation is content",
                           lcs_cite(line).text);
        is_evident = lcs_is_blank(line) || add_shifted(&out->text, change, indent);
        lcs_buffer_add(&out->text, lcs_text_slice(line, indent.size, line.size));
    }
    if (scratch.status != LCS_OK)
        out->text.status = scratch.status;
    lcs_buffer_dispose(&scratch);
    lcs_proposal_credit(out, LCS_RULE_LAYOUT);
    if (!is_evident)
        lcs_refuse_for(&out->verdict, LCS_GUARD_INDENTATION,
                       "the lines around %s were indented anew",
                       lcs_cite(lcs_sheet_lines(&passage->sheets[side], edit->after)).text);
}
