/* A three-way merge of words. White space takes no part in the alignment, and is merged apart. */
#include "merge/chunk.h"
#include "merge/guards/guards.h"
#include "merge/pairing.h"
#include "merge/rules/rules.h"
#include "util/array.h"

typedef struct word_merge {
    lcs_proposal *out;
    const lcs_passage *passage;
    const lcs_line_span *span;
    lcs_range words[LCS_SIDE_COUNT];
    /* By word of the span's base; counted from the span's start. */
    size_t *partners[LCS_SIDE_COUNT];
    lcs_word_watch watch;
    bool is_credited;
} word_merge;

static lcs_sequence sequence_of(const word_merge *state, lcs_side side)
{
    return (lcs_sequence){state->passage->sheets[side].symbols + state->words[side].start,
                          lcs_range_size(state->words[side])};
}

static bool same_words(const word_merge *state, const lcs_chunk *chunk, lcs_side a, lcs_side b)
{
    const lcs_sheet *sheets = state->passage->sheets;
    return lcs_words_equal(&sheets[a], chunk->words[a], &sheets[b], chunk->words[b]);
}

static lcs_guard name_overlap(const lcs_chunk *chunk)
{
    if (lcs_range_size(chunk->words[LCS_BASE]) == 0)
        return LCS_GUARD_SAME_PLACE;
    const bool is_deleted =
        !lcs_range_size(chunk->words[LCS_OURS]) || !lcs_range_size(chunk->words[LCS_THEIRS]);
    return is_deleted ? LCS_GUARD_DELETE_EDIT : LCS_GUARD_OVERLAP;
}

/*
 * The side that added to a list all the items that the other added at this place, and then more;
 * LCS_BASE if neither did.
 */
static lcs_side longer_list(const word_merge *state, const lcs_chunk *chunk)
{
    const lcs_side large =
        lcs_range_size(chunk->words[LCS_OURS]) > lcs_range_size(chunk->words[LCS_THEIRS])
            ? LCS_OURS
            : LCS_THEIRS;
    const lcs_side small = lcs_other_side(large);
    const lcs_sheet *sheets = state->passage->sheets;
    const lcs_range start = {chunk->words[large].start,
                             chunk->words[large].start + lcs_range_size(chunk->words[small])};
    if (lcs_range_size(chunk->words[LCS_BASE]) || start.end == chunk->words[large].end ||
        !lcs_words_equal(&sheets[large], start, &sheets[small], chunk->words[small]))
        return LCS_BASE;
    const lcs_text comma = lcs_text_of(",");
    const bool is_list = lcs_text_equal(lcs_sheet_word(&sheets[large], start.end), comma) ||
                         lcs_text_equal(lcs_sheet_word(&sheets[large], start.end - 1), comma);
    return is_list ? large : LCS_BASE;
}

/* The side that only put a comma at the end of the line, to go on with a list; or LCS_BASE. */
static lcs_side comma_adder(const word_merge *state, const lcs_chunk *chunk)
{
    const lcs_sheet *sheets = state->passage->sheets;
    for (lcs_side side = LCS_OURS; chunk->is_last && side < LCS_SIDE_COUNT; side++) {
        const lcs_side other = lcs_other_side(side);
        const lcs_range words = chunk->words[side];
        const lcs_range edited = chunk->words[other];
        if (lcs_range_size(words) &&
            lcs_text_equal(lcs_sheet_word(&sheets[side], words.end - 1), lcs_text_of(",")) &&
            lcs_words_equal(&sheets[side], (lcs_range){words.start, words.end - 1},
                            &sheets[LCS_BASE], chunk->words[LCS_BASE]) &&
            lcs_range_size(edited) == lcs_range_size(words) - 1 && lcs_range_size(edited) <= 1 &&
            (!lcs_range_size(edited) ||
             lcs_has_substance(lcs_sheet_word(&sheets[other], edited.start))))
            return side;
    }
    return LCS_BASE;
}

/* Whether the chunk is the base's, but for one more byte at the end of its words. */
static bool keeps_spacing(const word_merge *state, const lcs_chunk *chunk, lcs_side adder)
{
    const lcs_text base =
        lcs_text_range(state->passage->sheets[LCS_BASE].text, chunk->bytes[LCS_BASE]);
    const lcs_sheet *sheet = &state->passage->sheets[adder];
    const size_t comma = sheet->word_bytes[chunk->words[adder].end - 1].start;
    const lcs_text head = lcs_text_slice(sheet->text, chunk->bytes[adder].start, comma);
    const lcs_text tail = lcs_text_slice(sheet->text, comma + 1, chunk->bytes[adder].end);
    return head.size + tail.size == base.size &&
           lcs_text_equal(head, lcs_text_slice(base, 0, head.size)) &&
           lcs_text_equal(tail, lcs_text_slice(base, head.size, base.size));
}

/* The comma changes no value, so it may touch the other side's edit. */
static void add_with_comma(word_merge *state, lcs_chunk chunk, lcs_side adder)
{
    const lcs_side other = lcs_other_side(adder);
    const lcs_sheet *sheet = &state->passage->sheets[other];
    const lcs_range words = chunk.words[other];
    const size_t end =
        lcs_range_size(words) ? sheet->word_bytes[words.start].end : chunk.bytes[other].start;
    lcs_buffer_add(&state->out->text, lcs_text_slice(sheet->text, chunk.bytes[other].start, end));
    lcs_buffer_add_byte(&state->out->text, ',');
    lcs_buffer_add(&state->out->text, lcs_text_slice(sheet->text, end, chunk.bytes[other].end));
    lcs_proposal_credit(state->out, LCS_RULE_WORDS);
    state->is_credited = true;
    chunk.words[adder].end--;
    lcs_proposal_refuse(state->out, lcs_word_watch_see(&state->watch, state->passage, &chunk));
}

static void merge_chunk(word_merge *state, const lcs_chunk *chunk)
{
    lcs_versions texts;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        texts.of[side] = lcs_text_range(state->passage->sheets[side].text, chunk->bytes[side]);
    const bool ours_kept = lcs_text_equal(texts.of[LCS_BASE], texts.of[LCS_OURS]);
    const bool theirs_kept = lcs_text_equal(texts.of[LCS_BASE], texts.of[LCS_THEIRS]);
    if (ours_kept && theirs_kept) {
        lcs_buffer_add(&state->out->text, texts.of[LCS_BASE]);
        return;
    }
    const bool ours_reworded = !same_words(state, chunk, LCS_BASE, LCS_OURS);
    const bool theirs_reworded = !same_words(state, chunk, LCS_BASE, LCS_THEIRS);
    const lcs_side adder = comma_adder(state, chunk);
    if (adder != LCS_BASE && keeps_spacing(state, chunk, adder)) {
        add_with_comma(state, *chunk, adder);
        return;
    }
    const lcs_side longer = ours_reworded && theirs_reworded ? longer_list(state, chunk) : LCS_BASE;
    if (longer != LCS_BASE) {
        lcs_buffer_add(&state->out->text, texts.of[longer]);
        lcs_proposal_credit(state->out, LCS_RULE_CONTAINED);
        state->is_credited = true;
        return;
    }
    if (ours_kept || theirs_kept || lcs_text_equal(texts.of[LCS_OURS], texts.of[LCS_THEIRS]))
        lcs_buffer_add(&state->out->text, texts.of[ours_kept ? LCS_THEIRS : LCS_OURS]);
    else if (ours_reworded && theirs_reworded)
        lcs_proposal_refuse(state->out, name_overlap(chunk));
    else
        lcs_chunk_respace(state->out, state->passage, chunk, ours_reworded ? LCS_OURS : LCS_THEIRS);
    lcs_proposal_refuse(state->out, lcs_word_watch_see(&state->watch, state->passage, chunk));
}

static void merge_chunks(word_merge *state)
{
    const lcs_sheet *sheets = state->passage->sheets;
    const size_t count = lcs_range_size(state->words[LCS_BASE]);
    lcs_chunk chunk = {.is_first = true};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        chunk.words[side].start = state->words[side].start;
        chunk.bytes[side].start = sheets[side].line_starts[state->span->lines[side].start];
    }
    for (size_t word = 0; word < count && state->out->guard == LCS_GUARD_NONE; word++) {
        const size_t kept[] = {word, state->partners[LCS_OURS][word],
                               state->partners[LCS_THEIRS][word]};
        if (kept[LCS_OURS] == LCS_UNPAIRED || kept[LCS_THEIRS] == LCS_UNPAIRED)
            continue;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
            chunk.words[side].end = state->words[side].start + kept[side];
            chunk.bytes[side].end = sheets[side].word_bytes[chunk.words[side].end].start;
        }
        merge_chunk(state, &chunk);
        lcs_buffer_add(&state->out->text,
                       lcs_sheet_word(&sheets[LCS_BASE], chunk.words[LCS_BASE].end));
        chunk.is_first = false;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
            chunk.words[side].start = chunk.words[side].end + 1;
            chunk.bytes[side].start = sheets[side].word_bytes[chunk.words[side].end].end;
        }
    }
    chunk.is_last = true;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        chunk.words[side].end = state->words[side].end;
        chunk.bytes[side].end = sheets[side].line_starts[state->span->lines[side].end];
    }
    if (state->out->guard == LCS_GUARD_NONE)
        merge_chunk(state, &chunk);
}

lcs_status lcs_rule_words(lcs_proposal *out, const lcs_passage *passage, const lcs_line_span *span,
                          lcs_bias bias)
{
    word_merge state = {.out = out, .passage = passage, .span = span};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        state.words[side] = lcs_sheet_words(&passage->sheets[side], span->lines[side]);
    const lcs_sequence base = sequence_of(&state, LCS_BASE);
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        state.partners[side] = lcs_array_new(base.count, sizeof(size_t));
        status = state.partners[side]
                     ? lcs_pair_words(state.partners[side], base, sequence_of(&state, side), bias)
                     : LCS_ENOMEM;
    }
    if (status == LCS_OK) {
        merge_chunks(&state);
        lcs_proposal_refuse(out, lcs_word_watch_finish(&state.watch, passage, span));
        const bool both_reworded =
            state.watch.sides[LCS_OURS].has_reworded && state.watch.sides[LCS_THEIRS].has_reworded;
        if (both_reworded || !state.is_credited)
            lcs_proposal_credit(out, both_reworded ? LCS_RULE_WORDS : LCS_RULE_LAYOUT);
    }
    free(state.partners[LCS_OURS]);
    free(state.partners[LCS_THEIRS]);
    return status;
}
