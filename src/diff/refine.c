#include "diff/refine.h"

#include <stdlib.h>

#include "diff/line_pairs.h"
#include "text/utf8.h"

enum {
    /* Pairs are chosen by the words they share in any order; in order they must keep this much. */
    LEAST_SIMILARITY_IN_ORDER = 300,
    /* A match this small between two edits this large is chance, and reads as noise. */
    ISLAND_BYTES = 3,
    SHORE_WORDS = 3,
};

typedef struct refiner {
    lcs_refinement *out;
    const lcs_refine_input *input;
    lcs_wording wording;
} refiner;

static bool is_wide_gap(lcs_match above, lcs_match below)
{
    return lcs_max(below.before - above.before, below.after - above.after) - above.length >=
           SHORE_WORDS;
}

static void drop_islands(lcs_alignment *words, const lcs_wording_side *before, lcs_span all)
{
    lcs_match above = {all.before.start, all.after.start, 0};
    const lcs_match end = {all.before.end, all.after.end, 0};
    size_t kept = 0;
    for (size_t i = 0; i < words->count; i++) {
        const lcs_match match = words->matches[i];
        const lcs_wording_word *first = &before->words[match.before];
        if (first[match.length - 1].end - first->start <= ISLAND_BYTES &&
            is_wide_gap(above, match) &&
            is_wide_gap(match, i + 1 < words->count ? words->matches[i + 1] : end))
            continue;
        above = words->matches[kept++] = match;
    }
    words->count = kept;
}

/* The bytes of `words`; if there are none, the whole gap from its end to its start. */
static lcs_range core_of(const lcs_wording_side *side, lcs_range words, lcs_range bytes)
{
    if (words.start == words.end)
        return (lcs_range){bytes.end, bytes.start};
    return (lcs_range){side->words[words.start].start, side->words[words.end - 1].end};
}

static bool is_same_ascii(char a, char b)
{
    return a == b && lcs_is_ascii(a);
}

/*
 * Leave out the spacing that both sides have around their words. The end goes first, so that new
 * indentation is marked at the start of each line, in one straight bar.
 */
static lcs_span narrow(const refiner *state, lcs_span words, lcs_span bytes)
{
    const char *before = state->input->before.data;
    const char *after = state->input->after.data;
    const lcs_range before_core = core_of(&state->wording.before, words.before, bytes.before);
    const lcs_range after_core = core_of(&state->wording.after, words.after, bytes.after);
    while (bytes.before.end > before_core.end && bytes.after.end > after_core.end &&
           is_same_ascii(before[bytes.before.end - 1], after[bytes.after.end - 1])) {
        bytes.before.end--;
        bytes.after.end--;
    }
    while (bytes.before.start < lcs_min(before_core.start, bytes.before.end) &&
           bytes.after.start < lcs_min(after_core.start, bytes.after.end) &&
           is_same_ascii(before[bytes.before.start], after[bytes.after.start])) {
        bytes.before.start++;
        bytes.after.start++;
    }
    return bytes;
}

/* `bytes` lie between two matched words, and hold the unmatched `words`. */
static lcs_status add_edit(refiner *state, lcs_span words, lcs_span bytes)
{
    const lcs_refine_input *input = state->input;
    lcs_refinement *out = state->out;
    const lcs_span edit = narrow(state, words, bytes);
    const lcs_text before = lcs_text_range(input->before, edit.before);
    const lcs_text after = lcs_text_range(input->after, edit.after);
    const bool has_words = lcs_range_size(words.before) || lcs_range_size(words.after);
    const bool is_space = lcs_is_blank(before) && lcs_is_blank(after);
    if (lcs_text_equal(before, after) || (is_space && input->ignore_space) ||
        (!has_words && (lcs_text_has(before, '\n') || lcs_text_has(after, '\n'))))
        return LCS_OK;

    lcs_status status = lcs_spans_add(&out->edits, edit);
    if (status == LCS_OK)
        status = is_space && !has_words
                     ? lcs_marks_add(&out->before_marks, edit.before)
                     : lcs_marks_add_words(&out->before_marks, input->before, edit.before);
    if (status == LCS_OK)
        status = is_space && !has_words
                     ? lcs_marks_add(&out->after_marks, edit.after)
                     : lcs_marks_add_words(&out->after_marks, input->after, edit.after);
    return status;
}

static size_t end_of_text(lcs_text text, lcs_range lines)
{
    return lines.end - (text.data[lines.end - 1] == '\n');
}

static lcs_status add_edits(refiner *state, lcs_span lines, const lcs_alignment *alignment)
{
    const lcs_wording *wording = &state->wording;
    const lcs_span all_words = lcs_wording_words(wording, lines);
    const lcs_span all_bytes = lcs_wording_bytes(wording, lines);
    lcs_span words = all_words;
    lcs_span bytes = all_bytes;
    lcs_status status = LCS_OK;
    for (size_t i = 0; i < alignment->count; i++) {
        const lcs_match match = alignment->matches[i];
        for (size_t k = 0; status == LCS_OK && k < match.length; k++) {
            words.before.end = match.before + k;
            words.after.end = match.after + k;
            const lcs_wording_word before = wording->before.words[words.before.end];
            const lcs_wording_word after = wording->after.words[words.after.end];
            bytes.before.end = before.start;
            bytes.after.end = after.start;
            status = add_edit(state, words, bytes);
            words.before.start = words.before.end + 1;
            words.after.start = words.after.end + 1;
            bytes.before.start = before.end;
            bytes.after.start = after.end;
        }
    }
    words.before.end = all_words.before.end;
    words.after.end = all_words.after.end;
    bytes.before.end = end_of_text(state->input->before, all_bytes.before);
    bytes.after.end = end_of_text(state->input->after, all_bytes.after);
    return status == LCS_OK ? add_edit(state, words, bytes) : status;
}

static lcs_status refine_pair(refiner *state, lcs_span lines)
{
    const lcs_wording *wording = &state->wording;
    lcs_alignment words;
    lcs_status status = lcs_wording_align(&words, wording, lines);
    if (status != LCS_OK)
        return status;
    drop_islands(&words, &wording->before, lcs_wording_words(wording, lines));
    if (lcs_wording_similarity_of(wording, lines, &words) >= LEAST_SIMILARITY_IN_ORDER) {
        status = lcs_spans_add(&state->out->pairs, lcs_wording_bytes(wording, lines));
        if (status == LCS_OK)
            status = add_edits(state, lines, &words);
    }
    lcs_alignment_dispose(&words);
    return status;
}

lcs_status lcs_refine(lcs_refinement *out, const lcs_refine_input *input, lcs_span change)
{
    if (!lcs_range_size(change.before) || !lcs_range_size(change.after))
        return LCS_OK;
    refiner state = {.out = out, .input = input};
    lcs_spans pairs = {0};
    lcs_status status =
        lcs_wording_read(&state.wording, input->before, input->after, change, input->pattern);
    if (status == LCS_OK)
        status = lcs_pair_similar_lines(&pairs, &state.wording);
    for (size_t i = 0; status == LCS_OK && i < pairs.count; i++)
        status = refine_pair(&state, pairs.items[i]);
    free(pairs.items);
    lcs_wording_dispose(&state.wording);
    return status;
}

void lcs_refinement_dispose(lcs_refinement *refinement)
{
    free(refinement->pairs.items);
    free(refinement->edits.items);
    free(refinement->before_marks.items);
    free(refinement->after_marks.items);
    *refinement = (lcs_refinement){0};
}
