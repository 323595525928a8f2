#include "merge/chunk.h"

#include "merge/rules/rules.h"

/* The gaps of a chunk on one side, numbered 0 to `last`. */
typedef struct gaps {
    const lcs_sheet *sheet;
    lcs_range words;
    lcs_range bytes;
    size_t last;
} gaps;

typedef struct respacing {
    lcs_proposal *out;
    const lcs_chunk *chunk;
    gaps base;
    gaps layout;
    gaps content;
    bool is_prose;
} respacing;

static gaps gaps_of(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side)
{
    return (gaps){&passage->sheets[side], chunk->words[side], chunk->bytes[side],
                  lcs_range_size(chunk->words[side])};
}

static lcs_text gap_at(const gaps *side, size_t index)
{
    const size_t word = side->words.start + index;
    return lcs_text_slice(
        side->sheet->text, index ? side->sheet->word_bytes[word - 1].end : side->bytes.start,
        index < side->last ? side->sheet->word_bytes[word].start : side->bytes.end);
}

static bool is_respaced(const respacing *state, size_t index)
{
    return !lcs_text_equal(gap_at(&state->base, index), gap_at(&state->layout, index));
}

/* Whether the new layout of a gap may be dropped or shifted: in prose, a space for a line break. */
static bool is_mere_wrapping(const respacing *state, size_t index)
{
    const lcs_text old = gap_at(&state->base, index);
    const lcs_text fresh = gap_at(&state->layout, index);
    return state->is_prose && old.size && fresh.size && lcs_text_count_breaks(old) <= 1 &&
           lcs_text_count_breaks(fresh) <= 1;
}

static lcs_text merge_gap(const respacing *state, size_t index, lcs_text content)
{
    const lcs_text layout = gap_at(&state->layout, index);
    if (lcs_text_equal(content, gap_at(&state->base, index)))
        return layout;
    if (is_respaced(state, index) && !lcs_text_equal(content, layout))
        lcs_refuse(&state->out->verdict, LCS_GUARD_INDENTATION);
    return content;
}

/* Words were replaced. The outer gaps keep their roles; the inner ones go by their number. */
static lcs_text gap_in_replacement(const respacing *state, size_t index)
{
    const lcs_text own = gap_at(&state->content, index);
    if (index == 0 || index == state->content.last)
        return merge_gap(state, index ? state->base.last : 0, own);
    if (index < state->base.last && lcs_text_equal(own, gap_at(&state->base, index)))
        return gap_at(&state->layout, index);
    return own;
}

/* Words were inserted in the base's one gap, which lives on before them or after them. */
static lcs_text gap_in_insertion(const respacing *state, size_t index)
{
    const lcs_text old = gap_at(&state->base, 0);
    const bool fits_before =
        !state->chunk->is_last && lcs_text_equal(gap_at(&state->content, 0), old);
    const bool fits_after = !state->chunk->is_first &&
                            lcs_text_equal(gap_at(&state->content, state->content.last), old);
    if (fits_before == fits_after && !(fits_before && is_mere_wrapping(state, 0)))
        lcs_refuse(&state->out->verdict, LCS_GUARD_INDENTATION);
    /* Lines of their own, such as the items of a list, stay so. */
    if (fits_before && fits_after && lcs_text_count_breaks(old))
        return gap_at(&state->content, index);
    return index == (fits_before ? 0 : state->content.last) ? gap_at(&state->layout, 0)
                                                            : gap_at(&state->content, index);
}

/* Words were deleted, and the one gap left is the base's first or its last. */
static lcs_text gap_in_deletion(const respacing *state)
{
    const lcs_text own = gap_at(&state->content, 0);
    const size_t last = state->base.last;
    const bool is_first = !state->chunk->is_last && lcs_text_equal(own, gap_at(&state->base, 0));
    const bool is_last = !state->chunk->is_first && lcs_text_equal(own, gap_at(&state->base, last));
    const size_t kept = is_first ? 0 : last;
    const size_t dropped = last - kept;
    if ((!is_first && !is_last) ||
        (is_respaced(state, dropped) && !is_mere_wrapping(state, dropped)))
        lcs_refuse(&state->out->verdict, LCS_GUARD_INDENTATION);
    /* A line break that fell among the deleted words still keeps the lines short. */
    if (is_mere_wrapping(state, kept) && !state->chunk->is_first && !state->chunk->is_last) {
        for (size_t index = 0; index <= last; index++) {
            if (lcs_text_count_breaks(gap_at(&state->layout, index)) == 1)
                return gap_at(&state->layout, index);
        }
    }
    return gap_at(&state->layout, kept);
}

void lcs_chunk_respace(lcs_proposal *out, const lcs_passage *passage, const lcs_chunk *chunk,
                       lcs_side content)
{
    const respacing state = {out,
                             chunk,
                             gaps_of(passage, chunk, LCS_BASE),
                             gaps_of(passage, chunk, lcs_other_side(content)),
                             gaps_of(passage, chunk, content),
                             passage->is_prose};
    for (size_t index = 1; index < state.base.last; index++) {
        if (is_respaced(&state, index) && !is_mere_wrapping(&state, index))
            lcs_refuse(&out->verdict, LCS_GUARD_INDENTATION);
    }
    for (size_t index = 0; index <= state.content.last; index++) {
        if (index)
            lcs_buffer_add(&out->text, lcs_sheet_word(state.content.sheet,
                                                      state.content.words.start + index - 1));
        if (state.base.last == 0 && state.content.last > 0)
            lcs_buffer_add(&out->text, gap_in_insertion(&state, index));
        else if (state.content.last == 0 && state.base.last > 0)
            lcs_buffer_add(&out->text, gap_in_deletion(&state));
        else
            lcs_buffer_add(&out->text, gap_in_replacement(&state, index));
    }
    lcs_proposal_credit(out, LCS_RULE_LAYOUT);
}
