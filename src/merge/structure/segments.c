/* The text between an item's lists: a formatter's work with the other side's, else word by word. */
#include "merge/pairing.h"
#include "merge/structure/weave.h"
#include "util/array.h"

/* `formatter` has the base's lexemes, one for one; `editor` may have others. */
typedef struct reformatting {
    lcs_weave *weave;
    const lcs_segment *segment;
    lcs_side formatter;
    lcs_side editor;
} reformatting;

static size_t count_of(const lcs_segment *segment, lcs_side side)
{
    return lcs_range_size(segment->lexemes[side]);
}

static lcs_range lexeme_of(const reformatting *state, lcs_side side, size_t index)
{
    const size_t at = state->segment->lexemes[side].start + index;
    return lcs_lexemes_bytes(&state->weave->of[side], at, at + 1);
}

static lcs_range gap_before(const reformatting *state, lcs_side side, size_t index)
{
    const lcs_range bytes = state->segment->bytes[side];
    return (lcs_range){index ? lexeme_of(state, side, index - 1).end : bytes.start,
                       index < count_of(state->segment, side) ? lexeme_of(state, side, index).start
                                                              : bytes.end};
}

typedef lcs_range piece_finder(const reformatting *state, lcs_side side, size_t index);

/* False if both changed it. */
static bool add_piece(const reformatting *state, piece_finder *find, size_t old, size_t fresh)
{
    lcs_range bytes[LCS_SIDE_COUNT] = {find(state, LCS_BASE, old)};
    bytes[state->formatter] = find(state, state->formatter, old);
    bytes[state->editor] = find(state, state->editor, fresh);
    const lcs_side side = lcs_weave_pick(state->weave, bytes);
    if (side != LCS_BASE)
        lcs_weave_copy(state->weave, side, bytes[side]);
    return side != LCS_BASE;
}

static bool is_reformatted(const reformatting *state, piece_finder *find, size_t index)
{
    return !lcs_text_equal(
        lcs_weave_bytes(state->weave, LCS_BASE, find(state, LCS_BASE, index)),
        lcs_weave_bytes(state->weave, state->formatter, find(state, state->formatter, index)));
}

static lcs_lexeme_kind kind_of(const reformatting *state, lcs_side side, size_t index)
{
    return state->weave->of[side].lexemes[state->segment->lexemes[side].start + index].kind;
}

/* The editor's lexeme for one that was reformatted. False for a string that cannot be requoted. */
static bool add_replacement(const reformatting *state, size_t old, size_t fresh)
{
    lcs_weave *weave = state->weave;
    const lcs_range bytes = lexeme_of(state, state->editor, fresh);
    const lcs_text model =
        lcs_weave_bytes(weave, state->formatter, lexeme_of(state, state->formatter, old));
    const lcs_text string = lcs_weave_bytes(weave, state->editor, bytes);
    if (kind_of(state, LCS_BASE, old) != LCS_LEXEME_STRING ||
        kind_of(state, state->editor, fresh) != LCS_LEXEME_STRING) {
        lcs_weave_copy(weave, state->editor, bytes);
        return true;
    }
    if (!lcs_string_is_plain(string))
        return false;
    const size_t start = lcs_string_opening(string).size;
    lcs_buffer_add(&weave->text, lcs_text_slice(string, 0, start - 1));
    lcs_buffer_add_byte(&weave->text, model.data[model.size - 1]);
    lcs_buffer_add(&weave->text, lcs_text_slice(string, start, string.size - 1));
    lcs_buffer_add_byte(&weave->text, model.data[model.size - 1]);
    return true;
}

/* The editor put `fresh` for `old`. This writes them with the gaps before and after. */
static bool add_change(const reformatting *state, lcs_range old, lcs_range fresh)
{
    if (lcs_range_size(old) == lcs_range_size(fresh)) {
        bool holds = add_piece(state, gap_before, old.start, fresh.start);
        for (size_t i = 0; holds && i < lcs_range_size(old); i++)
            holds = (add_piece(state, lexeme_of, old.start + i, fresh.start + i) ||
                     add_replacement(state, old.start + i, fresh.start + i)) &&
                    add_piece(state, gap_before, old.start + i + 1, fresh.start + i + 1);
        return holds;
    }
    for (size_t i = old.start; i <= old.end; i++) {
        if (is_reformatted(state, gap_before, i))
            return false;
    }
    lcs_weave_copy(state->weave, state->editor,
                   (lcs_range){gap_before(state, state->editor, fresh.start).start,
                               gap_before(state, state->editor, fresh.end).end});
    return true;
}

static bool add_reformatted(const reformatting *state, const size_t *partners)
{
    const size_t count = count_of(state->segment, LCS_BASE);
    lcs_range old = {0};
    lcs_range fresh = {0};
    for (; old.end <= count; old.end++) {
        fresh.end = old.end < count ? partners[old.end] : count_of(state->segment, state->editor);
        if (fresh.end == LCS_UNPAIRED)
            continue;
        if (!add_change(state, old, fresh) ||
            (old.end < count && !add_piece(state, lexeme_of, old.end, fresh.end)))
            return false;
        old.start = old.end + 1;
        fresh.start = fresh.end + 1;
    }
    return true;
}

static bool reformat(const reformatting *state)
{
    lcs_weave *weave = state->weave;
    const size_t old_count = count_of(state->segment, LCS_BASE);
    const size_t new_count = count_of(state->segment, state->editor);
    lcs_symbol *symbols = lcs_array_new(old_count + new_count, sizeof *symbols);
    size_t *partners = lcs_array_new(old_count, sizeof *partners);
    for (size_t i = 0; symbols && i < old_count + new_count; i++) {
        const lcs_side side = i < old_count ? LCS_BASE : state->editor;
        symbols[i] = lcs_sum_symbol(
            lcs_lexeme_sum(&weave->of[side], state->segment->lexemes[side].start +
                                                 (i < old_count ? i : i - old_count)));
    }
    const lcs_status status =
        symbols && partners
            ? lcs_pair_words(partners, (lcs_sequence){symbols, old_count},
                             (lcs_sequence){symbols + old_count, new_count}, LCS_BIAS_EARLY)
            : LCS_ENOMEM;
    const size_t start = weave->text.size;
    lcs_weave_fail(weave, status);
    const bool holds = status == LCS_OK && add_reformatted(state, partners);
    if (!holds)
        weave->text.size = start;
    free(symbols);
    free(partners);
    return holds;
}

/* The rules for lines would put a new line right after one that the segment's end has cut short. */
static bool ends_mid_change(const lcs_weave *weave, const lcs_segment *segment)
{
    lcs_versions last;
    bool has_lines = false;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_text text = lcs_weave_bytes(weave, side, segment->bytes[side]);
        last.of[side] = lcs_text_slice(text, lcs_line_start(text, text.size), text.size);
        has_lines = has_lines || last.of[side].size < text.size;
    }
    return has_lines && !(lcs_text_equal(last.of[LCS_BASE], last.of[LCS_OURS]) &&
                          lcs_text_equal(last.of[LCS_BASE], last.of[LCS_THEIRS]));
}

static void merge_by_word(lcs_weave *weave, const lcs_segment *segment)
{
    lcs_proposal proposal = {.verdict.guard = LCS_GUARD_AMBIGUOUS};
    if (!segment->hides_lists && !ends_mid_change(weave, segment))
        lcs_weave_fail(weave, lcs_propose(&proposal, weave->proposer, segment->bytes));
    if (!lcs_is_refused(&proposal)) {
        lcs_weave_credit(weave, proposal.rule);
        lcs_buffer_add(&weave->text, lcs_buffer_text(&proposal.text));
    } else {
        lcs_weave_doubt(weave,
                        (lcs_doubt){segment->is_firm ? LCS_GUARD_OVERLAP : LCS_GUARD_NONE,
                                    segment->is_firm,
                                    lcs_weave_bytes(weave, LCS_BASE, segment->bytes[LCS_BASE]),
                                    "is a cell that both changed"});
    }
    lcs_buffer_dispose(&proposal.text);
}

static uint64_t sum_of(const lcs_weave *weave, const lcs_segment *segment, lcs_side side)
{
    return lcs_lexemes_sum(&weave->of[side], segment->lexemes[side].start,
                           segment->lexemes[side].end);
}

void lcs_weave_segment(lcs_weave *weave, const lcs_segment *segment)
{
    const uint64_t base = sum_of(weave, segment, LCS_BASE);
    const uint64_t ours = sum_of(weave, segment, LCS_OURS);
    const uint64_t theirs = sum_of(weave, segment, LCS_THEIRS);
    const lcs_side editor = ours == base ? LCS_THEIRS : LCS_OURS;
    const bool both_edited = ours != base && theirs != base;
    weave->growth.has_shared_change |= both_edited;
    if (both_edited && ours == theirs)
        lcs_weave_note_count(weave, segment->lexemes[LCS_BASE], segment->lexemes[LCS_OURS]);
    if (segment->is_watched && ours != theirs && both_edited)
        lcs_weave_watch(weave, LCS_BASE, segment->bytes[LCS_BASE]);
    else if (segment->is_watched && ours != theirs)
        lcs_weave_watch_edit(weave, editor, segment->bytes);

    const lcs_side side = lcs_weave_pick(weave, segment->bytes);
    const lcs_side formatter = lcs_other_side(editor);
    if (side != LCS_BASE)
        lcs_weave_copy(weave, side, segment->bytes[side]);
    else if (!both_edited && count_of(segment, formatter) == count_of(segment, LCS_BASE) &&
             reformat(&(reformatting){weave, segment, formatter, editor}))
        lcs_weave_credit(weave, LCS_RULE_LAYOUT);
    else
        merge_by_word(weave, segment);
}
