/* Whether a line is deeper than the one above, as deep or less deep, is content, not layout. */
#include "merge/guards/guards.h"
#include "util/array.h"

enum {
    STEP_OUT = 1,
    STEP_LEVEL = 2,
    STEP_IN = 4,
};

/* Two lines in a row, by their symbols. */
typedef struct line_pair {
    lcs_symbol lines[2];
} line_pair;

typedef struct nesting {
    lcs_interner lines;
    lcs_interner pairs;
    line_pair *keys;                    /* What `pairs` borrows. */
    uint8_t (*steps)[LCS_COLUMN_COUNT]; /* By pair and column, the steps seen between its lines. */
} nesting;

static lcs_status note_pair(nesting *state, line_pair pair, size_t column, uint8_t step)
{
    line_pair *key = &state->keys[state->pairs.count];
    lcs_symbol symbol = 0;
    *key = pair;
    const lcs_status status =
        lcs_interner_add(&symbol, &state->pairs, (lcs_text){(const char *)key, sizeof *key});
    if (status == LCS_OK)
        state->steps[symbol][column] |= step;
    return status;
}

static lcs_status note_step(nesting *state, lcs_text upper, lcs_text lower, size_t column)
{
    if (lcs_is_blank(upper) || lcs_is_blank(lower))
        return LCS_OK;
    const size_t from = lcs_indent_width(upper);
    const size_t to = lcs_indent_width(lower);
    const uint8_t step = to > from ? STEP_IN : to < from ? STEP_OUT : STEP_LEVEL;
    line_pair pair = {0};
    lcs_status status = lcs_interner_add(&pair.lines[0], &state->lines, lcs_text_trim(upper));
    if (status == LCS_OK)
        status = lcs_interner_add(&pair.lines[1], &state->lines, lcs_text_trim(lower));
    if (status == LCS_OK)
        status = note_pair(state, pair, column, step);
    return status;
}

static lcs_status note_sheet(nesting *state, const lcs_passage *passage, const lcs_sheet *sheet,
                             size_t column)
{
    const lcs_text file = passage->sheets[LCS_BASE].syntax->text;
    lcs_text upper = lcs_line_above(file, passage->sheets[LCS_BASE].text);
    lcs_status status = LCS_OK;
    for (size_t line = 0; status == LCS_OK && line < sheet->line_count; line++) {
        const lcs_text lower = lcs_sheet_line(sheet, line);
        status = note_step(state, upper, lower, column);
        if (!lcs_is_blank(lower))
            upper = lower;
    }
    return status == LCS_OK
               ? note_step(state, upper, lcs_line_below(file, passage->sheets[LCS_BASE].text),
                           column)
               : status;
}

/* Where all three have the pair, its steps are merged three ways; otherwise any side's will do. */
static unsigned allowed_steps(unsigned base, unsigned ours, unsigned theirs)
{
    if (!base || !ours || !theirs)
        return ours | theirs;
    if (ours == base)
        return theirs;
    return theirs == base ? ours : ours & theirs;
}

static bool is_changed_step(const uint8_t steps[LCS_COLUMN_COUNT])
{
    const unsigned allowed = allowed_steps(steps[LCS_BASE], steps[LCS_OURS], steps[LCS_THEIRS]);
    return (steps[LCS_OURS] || steps[LCS_THEIRS]) && (steps[LCS_MERGED] & ~allowed);
}

lcs_status lcs_guard_nesting(lcs_verdict *verdict, const lcs_trial *trial)
{
    const lcs_passage *passage = trial->passage;
    const lcs_sheet *merged = trial->merged;
    if (passage->is_prose)
        return LCS_OK;
    size_t most_pairs = merged->line_count + 2;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        most_pairs += passage->sheets[side].line_count + 1;
    nesting state = {.keys = lcs_array_new(most_pairs, sizeof *state.keys),
                     .steps = lcs_array_zeroed(most_pairs, sizeof *state.steps)};
    lcs_status status = state.keys && state.steps ? lcs_interner_init(&state.lines, 0) : LCS_ENOMEM;
    if (status == LCS_OK)
        status = lcs_interner_init(&state.pairs, 0);
    for (size_t column = 0; status == LCS_OK && column < LCS_COLUMN_COUNT; column++)
        status = note_sheet(&state, passage, lcs_trial_sheet(trial, column), column);
    for (size_t pair = 0; status == LCS_OK && pair < state.pairs.count; pair++) {
        if (is_changed_step(state.steps[pair]))
            lcs_refuse_for(verdict, LCS_GUARD_INDENTATION,
                           "%s would be nested as neither side has it",
                           lcs_cite(state.lines.texts[state.keys[pair].lines[1]]).text);
    }
    lcs_interner_dispose(&state.lines);
    lcs_interner_dispose(&state.pairs);
    free(state.keys);
    free(state.steps);
    return status;
}
