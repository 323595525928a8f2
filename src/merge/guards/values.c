/* Changes on different lines to what is one value all the same. */
#include "merge/values.h"
#include "merge/guards/guards.h"
#include "syntax/lexer.h"

static bool names_version_part(lcs_text line)
{
    static const char *const parts[] = {"major",    "minor",    "micro",    "patch", "revision",
                                        "sublevel", "version_", "_version", NULL};
    return lcs_mentions_any(line, parts);
}

static bool is_of_checksum(lcs_text line)
{
    static const char *const keys[] = {"sha1",     "sha256", "sha512",    "md5", "hash",
                                       "checksum", "digest", "integrity", NULL};
    return lcs_is_one_of(lcs_take_name(lcs_language_cautious(false), &line), keys);
}

static bool is_bare_number(lcs_text line)
{
    lcs_text rest = lcs_text_trim(line);
    return lcs_is_number(rest) && lcs_text_take(&rest, ',').size + 1 == lcs_text_trim(line).size;
}

/* The first name or number that an edit changed, before and after. Both are empty if none. */
typedef struct value_change {
    lcs_text old;
    lcs_text fresh;
} value_change;

static value_change first_change(const lcs_passage *passage, lcs_side side, const lcs_edit *edit)
{
    const lcs_language *language = lcs_language_cautious(false);
    lcs_text before = lcs_sheet_lines(&passage->sheets[LCS_BASE], edit->before);
    lcs_text after = lcs_sheet_lines(&passage->sheets[side], edit->after);
    while (before.size && after.size) {
        const value_change change = {lcs_take_name(language, &before),
                                     lcs_take_name(language, &after)};
        if (!lcs_text_equal(change.old, change.fresh))
            return change;
    }
    return (value_change){0};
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

/* What one side did, as far as it bears on values. Each is the base's line, or empty. */
typedef struct value_edits {
    lcs_text part;       /* A bare number, or a part of a version. */
    lcs_text alike;      /* A number, changed just as the other side did. */
    lcs_text expression; /* Broken over two lines. */
    lcs_text hash;
    lcs_text source; /* A number or a URL, which a hash may be the hash of. */
    lcs_text unit;
    bool inserts;
} value_edits;

static value_edits read_edits(const lcs_trial *trial, lcs_side side)
{
    const lcs_passage *passage = trial->passage;
    const lcs_side other = lcs_other_side(side);
    value_edits found = {0};
    for (size_t i = 0; i < trial->scripts[side].count; i++) {
        const lcs_edit *edit = &trial->scripts[side].edits[i];
        const lcs_text line = lcs_sheet_lines(&passage->sheets[LCS_BASE], edit->before);
        const value_change change = first_change(passage, side, edit);
        const bool is_number = lcs_is_number(change.old) && lcs_is_number(change.fresh);
        const lcs_edit *twin = lcs_script_edit_of(&trial->scripts[other], edit->before.start);
        found.inserts = found.inserts || edit->kind == LCS_EDIT_INSERT;
        if (splits_expression(passage, side, edit, &trial->scripts[other]))
            found.expression = line;
        if (twin && lcs_text_equal(lcs_sheet_lines(&passage->sheets[side], edit->after),
                                   lcs_sheet_lines(&passage->sheets[other], twin->after)))
            found.alike = is_number && !lcs_text_has(change.old, '.') ? line : found.alike;
        else if ((lcs_is_hash(change.old) && lcs_is_hash(change.fresh)) ||
                 (edit->kind != LCS_EDIT_RESPACE && change.old.size && is_of_checksum(line)))
            found.hash = line;
        else if (lcs_is_unit(change.old) && lcs_is_unit(change.fresh))
            found.unit = line;
        else if (is_number && (is_bare_number(line) ||
                               (names_version_part(line) && !lcs_text_has(change.old, '.'))))
            found.part = found.source = line;
        else if (is_number ||
                 (change.old.size && lcs_mentions_any(line, (const char *const[]){"://", NULL})))
            found.source = line;
    }
    return found;
}

/* Whether both are there, with no line between them. */
static bool are_neighbours(lcs_text a, lcs_text b)
{
    return a.size && b.size && a.data <= b.data + b.size && b.data <= a.data + a.size;
}

static lcs_text split_value(const value_edits *own, const value_edits *other)
{
    if (own->part.size && other->part.size)
        return own->part;
    /* Each side that adds an item and counts it seems to agree with the other on the count. */
    if (own->alike.size && own->inserts && other->inserts)
        return own->alike;
    if (are_neighbours(own->hash, other->source))
        return own->hash;
    return are_neighbours(own->unit, other->source) ? own->unit : own->expression;
}

lcs_status lcs_guard_split_value(lcs_verdict *verdict, const lcs_trial *trial)
{
    if (trial->passage->is_prose)
        return LCS_OK;
    const value_edits ours = read_edits(trial, LCS_OURS);
    const value_edits theirs = read_edits(trial, LCS_THEIRS);
    lcs_text line = split_value(&ours, &theirs);
    line = line.size ? line : split_value(&theirs, &ours);
    if (line.size)
        lcs_refuse_for(verdict, LCS_GUARD_ONE_VALUE, "%s goes with what the other side changed",
                       lcs_cite(line).text);
    return LCS_OK;
}
