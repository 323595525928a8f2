/* Changes on different lines to what is one value all the same. */
#include "merge/guards/guards.h"

static bool names_version_part(lcs_text line)
{
    static const char *const parts[] = {"major",    "minor",      "micro",   "patch",
                                        "revision", "patchlevel", "sublevel"};
    for (lcs_text word; (word = lcs_take_identifier(&line)).size;) {
        for (size_t i = 0; i < LCS_COUNT_OF(parts); i++) {
            const lcs_text part = lcs_text_of(parts[i]);
            const size_t start = word.size - lcs_min(word.size, part.size);
            if (lcs_text_equal_caseless(lcs_text_slice(word, start, word.size), part))
                return true;
        }
    }
    return false;
}

static bool is_bare_number(lcs_text line)
{
    lcs_text rest = lcs_text_trim(line);
    return lcs_is_number(rest) && lcs_text_take(&rest, ',').size + 1 == lcs_text_trim(line).size;
}

static bool changes_number(const lcs_passage *passage, lcs_side side, const lcs_edit *edit)
{
    lcs_text before = lcs_sheet_lines(&passage->sheets[LCS_BASE], edit->before);
    lcs_text after = lcs_sheet_lines(&passage->sheets[side], edit->after);
    while (before.size && after.size) {
        const lcs_text old = lcs_take_identifier(&before);
        const lcs_text fresh = lcs_take_identifier(&after);
        if (!lcs_text_equal(old, fresh))
            return lcs_is_number(old) && lcs_is_number(fresh);
    }
    return false;
}

/* The operator with which `line` runs on in mid-expression; empty if there is none. */
static lcs_text trailing_operator(lcs_text line)
{
    static const char *const operators[] = {
        "+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!=", "&&", "||", "and", "or", NULL};
    const lcs_text text = lcs_text_trim(line);
    size_t start = text.size;
    while (start && !lcs_is_space(text.data[start - 1]))
        start--;
    const lcs_text last = lcs_text_slice(text, start, text.size);
    return start && lcs_is_one_of(last, operators) ? last : (lcs_text){0};
}

/* `edit` changed the operator that ends its line, and the `other` side the operand below. */
static bool splits_expression(const lcs_passage *passage, lcs_side side, const lcs_edit *edit,
                              const lcs_script *other)
{
    const lcs_text before =
        trailing_operator(lcs_sheet_lines(&passage->sheets[LCS_BASE], edit->before));
    const lcs_text after = trailing_operator(lcs_sheet_lines(&passage->sheets[side], edit->after));
    const lcs_edit *below = lcs_script_edit_of(other, edit->before.end);
    return before.size && after.size && !lcs_text_equal(before, after) && below &&
           below->kind != LCS_EDIT_RESPACE;
}

/* What one side did, as far as it bears on values. */
typedef struct value_edits {
    bool changes_part;  /* A bare number, or a part of a version. */
    bool changes_alike; /* A number, just as the other side did. */
    bool inserts;
    bool splits_expression;
} value_edits;

static value_edits read_edits(const lcs_passage *passage, lcs_side side,
                              const lcs_script scripts[LCS_SIDE_COUNT])
{
    const lcs_side other = lcs_other_side(side);
    value_edits found = {0};
    for (size_t i = 0; i < scripts[side].count; i++) {
        const lcs_edit *edit = &scripts[side].edits[i];
        found.inserts = found.inserts || edit->kind == LCS_EDIT_INSERT;
        found.splits_expression =
            found.splits_expression || splits_expression(passage, side, edit, &scripts[other]);
        if (!changes_number(passage, side, edit))
            continue;
        const lcs_text line = lcs_sheet_lines(&passage->sheets[LCS_BASE], edit->before);
        const lcs_edit *twin = lcs_script_edit_of(&scripts[other], edit->before.start);
        if (twin && lcs_text_equal(lcs_sheet_lines(&passage->sheets[side], edit->after),
                                   lcs_sheet_lines(&passage->sheets[other], twin->after)))
            found.changes_alike = true;
        else if (is_bare_number(line) || names_version_part(line))
            found.changes_part = true;
    }
    return found;
}

lcs_guard lcs_guard_split_value(const lcs_passage *passage,
                                const lcs_script scripts[LCS_SIDE_COUNT])
{
    if (passage->is_prose)
        return LCS_GUARD_NONE;
    const value_edits ours = read_edits(passage, LCS_OURS, scripts);
    const value_edits theirs = read_edits(passage, LCS_THEIRS, scripts);
    /* Each side that adds an item and counts it seems to agree with the other on the count. */
    const bool is_split = ours.splits_expression || theirs.splits_expression ||
                          (ours.changes_part && theirs.changes_part) ||
                          (ours.changes_alike && ours.inserts && theirs.inserts);
    return is_split ? LCS_GUARD_ONE_VALUE : LCS_GUARD_NONE;
}
