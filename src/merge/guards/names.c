/* A new use of a name that the other side removed from the file, or replaced or undeclared here. */
#include "merge/guards/guards.h"

enum {
    VALUE_TRAITS = LCS_DATA | LCS_TAGS | LCS_SHORTHANDS
};

/* A field and a variable of one name are two things. */
static uint64_t local_sum(const lcs_name_walk *walk)
{
    return walk->sum + walk->is_member;
}

static lcs_name_walk walk_through(const lcs_sheet *sheet, lcs_text part)
{
    return (lcs_name_walk){sheet->syntax, .lexemes = lcs_lexemes_in(sheet->syntax, part)};
}

/* The passage's own names. */
typedef struct local_names {
    lcs_tally uses;     /* By plain sum. */
    lcs_tally in_place; /* By local_sum(), as is the next. */
    lcs_tally declarations;
} local_names;

static void count_names(local_names *here, const lcs_sheet *sheet, lcs_side side)
{
    for (lcs_name_walk walk = walk_through(sheet, sheet->text); lcs_next_name(&walk);) {
        lcs_tally_add(&here->uses, walk.sum, side);
        lcs_tally_add(&here->in_place, local_sum(&walk), side);
        if (walk.is_declared)
            lcs_tally_add(&here->declarations, local_sum(&walk), side);
    }
}

static bool is_removed(const lcs_trial *trial, const lcs_name_walk *name, lcs_side remover)
{
    const lcs_census *census = trial->census;
    const lcs_counts declared = lcs_tally_of(&census->declarations, name->sum);
    if (lcs_gain(declared, lcs_other_side(remover)) > 0)
        return false;
    /* The words of a file of data come and go with its values. */
    if (lcs_syntax_has(name->syntax, VALUE_TRAITS))
        return lcs_is_gone(declared, remover);
    /* One call of a method may go by chance, but not all of several. */
    const lcs_counts qualified = lcs_tally_of(&census->names, name->qualified_sum);
    const lcs_counts in_code = lcs_tally_of(&census->names, name->sum);
    return lcs_is_gone(in_code, remover) ||
           (lcs_is_gone(declared, remover) && !in_code.in[remover]) ||
           (lcs_text_has(name->name, '_') &&
            lcs_is_gone(lcs_tally_of(&census->mentions, name->sum), remover)) ||
           (lcs_is_gone(qualified, remover) && qualified.in[LCS_BASE] > 1 &&
            lcs_gain(qualified, lcs_other_side(remover)) > 0);
}

static void refuse(lcs_verdict *verdict, const lcs_trial *trial, const lcs_name_walk *used,
                   lcs_side remover)
{
    if (verdict->guard != LCS_GUARD_NONE ||
        (lcs_is_keyword(used->name) &&
         !lcs_tally_of(&trial->census->declarations, used->sum).in[LCS_BASE]))
        return;
    const lcs_sheet *base = &trial->passage->sheets[LCS_BASE];
    lcs_name_walk first =
        used->syntax == base->syntax ? *used : walk_through(base, base->syntax->text);
    while (first.sum != used->sum && lcs_next_name(&first))
        continue;
    lcs_refuse_for(verdict, LCS_GUARD_REMOVED_NAME,
                   "%s renamed or removed %s, at line %zu of the base, and %s uses it anew",
                   lcs_side_name(remover), lcs_cite(used->name).text,
                   lcs_line_number(base->syntax->text, lcs_offset_of(base->syntax, first.name)),
                   lcs_side_name(lcs_other_side(remover)));
}

/* The use or the removal is in this passage; the other may be anywhere in the file. */
static void judge_in_file(lcs_verdict *verdict, const lcs_trial *trial, const local_names *here,
                          lcs_side remover)
{
    const lcs_side user = lcs_other_side(remover);
    const lcs_side searched[] = {LCS_BASE, user};
    for (size_t i = 0; i < LCS_COUNT_OF(searched); i++) {
        const lcs_sheet *sheet = &trial->passage->sheets[searched[i]];
        for (lcs_name_walk walk = walk_through(sheet, sheet->text); lcs_next_name(&walk);) {
            const lcs_counts uses = lcs_tally_of(&here->uses, walk.sum);
            const bool is_used = lcs_gain(uses, user) > 0 ||
                                 (lcs_gain(uses, remover) < 0 &&
                                  lcs_gain(lcs_tally_of(&trial->census->mentions, walk.sum), user) >
                                      lcs_gain(uses, user));
            if (is_used && is_removed(trial, &walk, remover))
                refuse(verdict, trial, &walk, remover);
        }
    }
}

/* A name gone from one side's passage counts if that side revised it away, or its declaration. */
static void judge_in_passage(lcs_verdict *verdict, const lcs_trial *trial, const local_names *here,
                             lcs_side remover)
{
    const lcs_sheet *base = &trial->passage->sheets[LCS_BASE];
    const lcs_script *script = &trial->scripts[remover];
    const lcs_side user = lcs_other_side(remover);
    const bool is_data = lcs_syntax_has(base->syntax, VALUE_TRAITS);
    for (const lcs_edit *edit = script->edits; edit < script->edits + script->count; edit++) {
        const bool is_revision = edit->kind == LCS_EDIT_REVISE || edit->kind == LCS_EDIT_REFLOW;
        const lcs_text lines = lcs_sheet_lines(base, edit->before);
        for (lcs_name_walk walk = walk_through(base, lines); lcs_next_name(&walk);) {
            const lcs_counts uses = lcs_tally_of(&here->in_place, local_sum(&walk));
            if (walk.is_quoted)
                walk.string.size = 0;
            else if ((walk.is_declared || (is_revision && !is_data)) && !uses.in[remover] &&
                     lcs_gain(uses, user) > 0 &&
                     lcs_gain(lcs_tally_of(&here->declarations, local_sum(&walk)), user) <= 0)
                refuse(verdict, trial, &walk, remover);
        }
    }
}

lcs_status lcs_guard_removed_name(lcs_verdict *verdict, const lcs_trial *trial)
{
    local_names here = {0};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        count_names(&here, &trial->passage->sheets[side], side);
    for (lcs_side remover = LCS_OURS; remover < LCS_SIDE_COUNT; remover++) {
        judge_in_passage(verdict, trial, &here, remover);
        judge_in_file(verdict, trial, &here, remover);
    }
    const bool has_failed = (lcs_tally_dispose(&here.uses) | lcs_tally_dispose(&here.in_place) |
                             lcs_tally_dispose(&here.declarations)) != LCS_OK;
    return has_failed ? LCS_ENOMEM : LCS_OK;
}
