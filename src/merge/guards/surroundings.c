/* New lines belong to a block, a heading or a neighbour, which the other side must have kept. */
#include "merge/guards/guards.h"

enum {
    /* How far up a block's start or a heading is looked for; without a bound that is quadratic. */
    MOST_LINES_ABOVE = 400,
    /* With so few words, any change makes a line unlike what it was. */
    MOST_SHORT_LINE_WORDS = 4,
};

/* An insertion, and what the other side did around it. */
typedef struct site {
    const lcs_sheet *base;
    const lcs_sheet *own;
    const lcs_sheet *other;
    const lcs_script *script;
    const lcs_edit *above; /* The other side's edit of the line above, or NULL. */
    const lcs_edit *below;
    size_t place;
    lcs_text first_line; /* Of the insertion. */
    lcs_text last_line;
    size_t depth; /* The indentation of its first line that is not blank. */
    bool is_prose;
} site;

static bool is_kind(const lcs_edit *edit, lcs_edit_kind kind)
{
    return edit && edit->kind == kind;
}

static lcs_text last_line_of(const lcs_sheet *sheet, lcs_range lines)
{
    return lcs_range_size(lines) ? lcs_sheet_line(sheet, lines.end - 1) : (lcs_text){0};
}

static size_t farthest_line(const site *at)
{
    return at->place - lcs_min(at->place, MOST_LINES_ABOVE);
}

/* A block starts at the nearest line above that is indented less; a list, above its items. */
static bool loses_block_start(const site *at)
{
    const bool is_item = lcs_line_has(at->own->syntax, at->first_line, LCS_STARTS_ENTRY);
    for (size_t line = at->place; line-- > farthest_line(at);) {
        const lcs_text text = lcs_sheet_line(at->base, line);
        const size_t depth = lcs_indent_width(text);
        if (lcs_is_blank(text) || depth > at->depth ||
            (depth == at->depth &&
             (!is_item || lcs_line_has(at->base->syntax, text, LCS_STARTS_ENTRY))))
            continue;
        const lcs_edit *edit = lcs_script_edit_of(at->script, line);
        return is_kind(edit, LCS_EDIT_DELETE) || is_kind(edit, LCS_EDIT_REWRITE);
    }
    return false;
}

static bool loses_block_end(const site *at)
{
    if (!is_kind(at->below, LCS_EDIT_DELETE))
        return false;
    const lcs_text text = lcs_sheet_line(at->base, at->place);
    return lcs_line_leans_on_previous(at->base->syntax, text) ||
           (lcs_line_closes(at->base->syntax, text) && lcs_indent_width(text) < at->depth);
}

static bool loses_heading(const site *at)
{
    for (size_t line = at->place; line-- > farthest_line(at);) {
        const lcs_text text = lcs_sheet_line(at->base, line);
        if (lcs_line_has(at->base->syntax, text, LCS_STARTS_HEADING)) {
            const lcs_edit *edit = lcs_script_edit_of(at->script, line);
            return edit && edit->kind != LCS_EDIT_RESPACE;
        }
    }
    return false;
}

/* Nothing is left like the line above, so that "after it" is no longer a place. */
static bool follows_recast_lines(const site *at)
{
    return is_kind(at->above, LCS_EDIT_REWRITE) &&
           (lcs_range_size(at->above->before) > 1 || lcs_range_size(at->above->after) > 1 ||
            lcs_range_size(lcs_sheet_words(at->base, at->above->before)) > MOST_SHORT_LINE_WORDS);
}

/* The line above leads on in a new way: a comma dropped, a `return` or a comment sign added. */
static bool follows_new_ending(const site *at)
{
    if (!at->above || !lcs_range_size(at->above->after) || at->is_prose)
        return false;
    const lcs_text before = last_line_of(at->base, at->above->before);
    const lcs_text after = last_line_of(at->other, at->above->after);
    const lcs_syntax *old = at->base->syntax;
    const lcs_syntax *fresh = at->other->syntax;
    return lcs_line_joint(old, before) != lcs_line_joint(fresh, after) ||
           (lcs_line_is_comment(fresh, after) && !lcs_line_is_comment(old, before)) ||
           (lcs_line_is_jump(fresh, after) && !lcs_line_is_jump(old, before) &&
            at->depth >= lcs_indent_width(after));
}

static bool is_gone(const lcs_edit *edit)
{
    return is_kind(edit, LCS_EDIT_DELETE) ||
           (is_kind(edit, LCS_EDIT_REWRITE) && lcs_range_size(edit->before) > 1);
}

static bool leans_on_lost_line(const site *at)
{
    if (is_gone(at->below) && lcs_line_leans_on_next(at->own->syntax, at->last_line))
        return true;
    if (!is_gone(at->above))
        return false;
    const lcs_text start = lcs_text_trim(at->first_line);
    const bool ends_sentence = at->is_prose && start.size && start.data[0] >= 'a' &&
                               start.data[0] <= 'z' && lcs_text_ends_with(start, ".");
    /* A table's rows go with its rule. */
    const lcs_text lost = lcs_sheet_lines(at->base, at->above->before);
    return ends_sentence || lcs_line_leans_on_previous(at->own->syntax, at->first_line) ||
           (lcs_text_starts_with(start, "|") && lcs_text_contains(lost, lcs_text_of("---")));
}

static bool changes_line_count(const lcs_edit *edit)
{
    return edit && lcs_range_size(edit->before) != lcs_range_size(edit->after);
}

static bool is_blank_edit(const lcs_sheet *base, const lcs_sheet *side, const lcs_edit *edit)
{
    return changes_line_count(edit) && lcs_is_blank(lcs_sheet_lines(base, edit->before)) &&
           lcs_is_blank(lcs_sheet_lines(side, edit->after));
}

static bool is_uprooted(site *at, const lcs_edit *insertion)
{
    const lcs_sheet *own = at->own;
    size_t line = insertion->after.start;
    at->first_line = lcs_sheet_line(own, line);
    at->last_line = last_line_of(own, insertion->after);
    while (line + 1 < insertion->after.end && lcs_is_blank(lcs_sheet_line(own, line)))
        line++;
    at->depth = lcs_indent_width(lcs_sheet_line(own, line));
    return is_blank_edit(at->base, at->other, at->above) ||
           is_blank_edit(at->base, at->other, at->below) || loses_block_start(at) ||
           loses_block_end(at) || loses_heading(at) || follows_recast_lines(at) ||
           follows_new_ending(at) || leans_on_lost_line(at);
}

void lcs_guard_surroundings(lcs_verdict *verdict, const lcs_passage *passage, lcs_side side,
                            const lcs_edit *edit, const lcs_script *other)
{
    const lcs_sheet *own = &passage->sheets[side];
    site at = {
        .base = &passage->sheets[LCS_BASE],
        .own = own,
        .other = &passage->sheets[lcs_other_side(side)],
        .script = other,
        .above = edit->before.start ? lcs_script_edit_of(other, edit->before.start - 1) : NULL,
        .below = lcs_script_edit_of(other, edit->before.end),
        .place = edit->before.start,
        .is_prose = passage->is_prose,
    };
    /* A blank line came or went for the sake of neighbours that are no longer the same. */
    if (is_blank_edit(at.base, own, edit) && (at.above || at.below) &&
        (edit->kind == LCS_EDIT_DELETE || changes_line_count(at.above) ||
         changes_line_count(at.below)))
        lcs_refuse_for(verdict, LCS_GUARD_SURROUNDINGS,
                       "%s changed a blank line, and %s its neighbour", lcs_side_name(side),
                       lcs_side_name(lcs_other_side(side)));
    else if (edit->kind == LCS_EDIT_INSERT && is_uprooted(&at, edit))
        lcs_refuse_for(verdict, LCS_GUARD_SURROUNDINGS, "%s changed what stood around %s",
                       lcs_side_name(lcs_other_side(side)),
                       lcs_cite(lcs_sheet_lines(own, edit->after)).text);
}
