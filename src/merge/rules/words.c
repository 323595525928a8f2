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

static void refuse_overlap(const word_merge *state, const lcs_chunk *chunk, lcs_versions texts)
{
    lcs_verdict *verdict = &state->out->verdict;
    const lcs_citation base = lcs_cite(texts.of[LCS_BASE]);
    const lcs_citation ours = lcs_cite(texts.of[LCS_OURS]);
    const lcs_citation theirs = lcs_cite(texts.of[LCS_THEIRS]);
    const bool ours_deletes = !lcs_range_size(chunk->words[LCS_OURS]);
    if (lcs_range_size(chunk->words[LCS_BASE]) == 0)
        lcs_refuse_for(verdict, LCS_GUARD_SAME_PLACE, "%s and %s", ours.text, theirs.text);
    else if (ours_deletes || !lcs_range_size(chunk->words[LCS_THEIRS]))
        lcs_refuse_for(verdict, LCS_GUARD_DELETE_EDIT, "%s deleted %s",
                       lcs_side_name(ours_deletes ? LCS_OURS : LCS_THEIRS), base.text);
    else
        lcs_refuse_for(verdict, LCS_GUARD_OVERLAP, "%s became %s, and %s", base.text, ours.text,
                       theirs.text);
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
    if (ours_kept || theirs_kept || lcs_text_equal(texts.of[LCS_OURS], texts.of[LCS_THEIRS]))
        lcs_buffer_add(&state->out->text, texts.of[ours_kept ? LCS_THEIRS : LCS_OURS]);
    else if (ours_reworded && theirs_reworded)
        refuse_overlap(state, chunk, texts);
    else
        lcs_chunk_respace(state->out, state->passage, chunk, ours_reworded ? LCS_OURS : LCS_THEIRS);
    if (!lcs_is_refused(state->out))
        lcs_word_watch_see(&state->out->verdict, &state->watch, state->passage, chunk);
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
    for (size_t word = 0; word < count && !lcs_is_refused(state->out); word++) {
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
    if (!lcs_is_refused(state->out))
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
        lcs_word_watch_finish(&out->verdict, &state.watch, passage, span);
        const bool both_reworded =
            state.watch.sides[LCS_OURS].has_reworded && state.watch.sides[LCS_THEIRS].has_reworded;
        lcs_proposal_credit(out, both_reworded ? LCS_RULE_WORDS : LCS_RULE_LAYOUT);
    }
    free(state.partners[LCS_OURS]);
    free(state.partners[LCS_THEIRS]);
    return status;
}
