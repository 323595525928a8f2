#include "merge/offers/blend.h"

#include "util/array.h"

/* One side's changes, of which only the bytes count, and how far they have been read. */
typedef struct strand {
    lcs_change *changes;
    size_t count;
    size_t next;
} strand;

typedef struct blender {
    lcs_buffer *out;
    lcs_versions texts;
    const lcs_pattern *pattern;
    lcs_recipe recipe;
    strand strands[LCS_SIDE_COUNT];
} blender;

static lcs_text number_from(lcs_text text, size_t start)
{
    size_t end = start;
    while (end < text.size && lcs_is_digit(text.data[end]))
        end++;
    return lcs_text_slice(text, start, end);
}

lcs_side lcs_higher_side(lcs_versions texts)
{
    size_t start = lcs_common_prefix(texts.of[LCS_OURS], texts.of[LCS_THEIRS]);
    while (start && lcs_is_digit(texts.of[LCS_OURS].data[start - 1]))
        start--;
    size_t ours = 0;
    size_t theirs = 0;
    if (!lcs_text_to_size(&ours, number_from(texts.of[LCS_OURS], start)) ||
        !lcs_text_to_size(&theirs, number_from(texts.of[LCS_THEIRS], start)) || ours == theirs)
        return LCS_BASE;
    return ours > theirs ? LCS_OURS : LCS_THEIRS;
}

static const lcs_range *next_bytes(const strand *side)
{
    return side->next < side->count ? &side->changes[side->next].before_bytes : NULL;
}

/* Of two changes that start together an insertion comes first, as it clashes only with another. */
static const lcs_range *earliest(const blender *state)
{
    const lcs_range *ours = next_bytes(&state->strands[LCS_OURS]);
    const lcs_range *theirs = next_bytes(&state->strands[LCS_THEIRS]);
    if (!ours || !theirs)
        return ours ? ours : theirs;
    if (ours->start != theirs->start)
        return ours->start < theirs->start ? ours : theirs;
    return ours->end <= theirs->end ? ours : theirs;
}

static bool absorb(lcs_range *knot, strand *side)
{
    const lcs_range *next = next_bytes(side);
    if (!next || (next->start >= knot->end && next->end != knot->start))
        return false;
    knot->end = lcs_max(knot->end, next->end);
    side->next++;
    return true;
}

/* What `side` has for `knot` of the base, given its changes from `first` up to the next. */
static lcs_text side_text(const blender *state, lcs_side side, size_t first, lcs_range knot)
{
    const strand *own = &state->strands[side];
    if (first == own->next)
        return lcs_text_range(state->texts.of[LCS_BASE], knot);
    const lcs_change *top = &own->changes[first];
    const lcs_change *bottom = &own->changes[own->next - 1];
    return lcs_text_slice(state->texts.of[side],
                          top->after_bytes.start - (top->before_bytes.start - knot.start),
                          bottom->after_bytes.end + (knot.end - bottom->before_bytes.end));
}

static lcs_status add_knot(const blender *state, lcs_versions knot)
{
    const lcs_recipe recipe = state->recipe;
    const lcs_text *of = knot.of;
    lcs_side taken = recipe.favoured;
    if (lcs_text_equal(of[LCS_OURS], of[LCS_BASE])) {
        taken = LCS_THEIRS;
    } else if (lcs_text_equal(of[LCS_THEIRS], of[LCS_BASE]) ||
               lcs_text_equal(of[LCS_THEIRS], of[LCS_OURS])) {
        taken = LCS_OURS;
    } else if (!of[LCS_BASE].size && recipe.first != LCS_BASE) {
        lcs_buffer_add(state->out, of[recipe.first]);
        taken = lcs_other_side(recipe.first);
    } else if (recipe.clash == LCS_CLASH_HIGHER && lcs_higher_side(knot) != LCS_BASE) {
        taken = lcs_higher_side(knot);
    } else if (recipe.clash == LCS_CLASH_BY_WORD && of[LCS_OURS].size && of[LCS_THEIRS].size) {
        return lcs_blend_words(state->out, knot, state->pattern,
                               (lcs_recipe){.favoured = recipe.favoured});
    }
    lcs_buffer_add(state->out, of[taken]);
    return LCS_OK;
}

static lcs_status blend(blender *state)
{
    const lcs_text base = state->texts.of[LCS_BASE];
    strand *ours = &state->strands[LCS_OURS];
    strand *theirs = &state->strands[LCS_THEIRS];
    lcs_status status = LCS_OK;
    size_t copied = 0;
    for (const lcs_range *first; status == LCS_OK && (first = earliest(state));) {
        lcs_range knot = *first;
        const size_t ours_first = ours->next;
        const size_t theirs_first = theirs->next;
        (first == next_bytes(ours) ? ours : theirs)->next++;
        while (absorb(&knot, ours) || absorb(&knot, theirs))
            continue;
        lcs_buffer_add(state->out, lcs_text_slice(base, copied, knot.start));
        copied = knot.end;
        status =
            add_knot(state, (lcs_versions){{lcs_text_range(base, knot),
                                            side_text(state, LCS_OURS, ours_first, knot),
                                            side_text(state, LCS_THEIRS, theirs_first, knot)}});
    }
    lcs_buffer_add(state->out, lcs_text_slice(base, copied, base.size));
    return status == LCS_OK ? state->out->status : status;
}

static lcs_range bytes_of(const lcs_sheet *sheet, lcs_range lines)
{
    return (lcs_range){sheet->line_starts[lines.start], sheet->line_starts[lines.end]};
}

lcs_status lcs_blend_lines(lcs_buffer *out, const lcs_passage *passage, const lcs_script *scripts,
                           lcs_recipe recipe)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    lcs_change *changes =
        lcs_array_new(scripts[LCS_OURS].count + scripts[LCS_THEIRS].count, sizeof *changes);
    if (!changes)
        return LCS_ENOMEM;
    blender state = {out, {{base->text}}, passage->options->pattern, .recipe = recipe};
    lcs_change *room = changes;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        state.texts.of[side] = passage->sheets[side].text;
        state.strands[side] = (strand){room, scripts[side].count, 0};
        for (size_t i = 0; i < scripts[side].count; i++) {
            const lcs_edit *edit = &scripts[side].edits[i];
            *room++ = (lcs_change){.before_bytes = bytes_of(base, edit->before),
                                   .after_bytes = bytes_of(&passage->sheets[side], edit->after)};
        }
    }
    const lcs_status status = blend(&state);
    free(changes);
    return status;
}

/* A space that happens to match does not part two changes: words would be shuffled around it. */
static strand join_across_spaces(lcs_change *changes, size_t count, lcs_text base)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        lcs_change *last = kept ? &changes[kept - 1] : NULL;
        if (last &&
            lcs_text_is(lcs_text_slice(base, last->before_bytes.end, changes[i].before_bytes.start),
                        " ")) {
            last->before_bytes.end = changes[i].before_bytes.end;
            last->after_bytes.end = changes[i].after_bytes.end;
        } else {
            changes[kept++] = changes[i];
        }
    }
    return (strand){changes, kept, 0};
}

lcs_status lcs_blend_words(lcs_buffer *out, lcs_versions texts, const lcs_pattern *pattern,
                           lcs_recipe recipe)
{
    const lcs_diff_options by_word = {.unit = LCS_BY_WORD, .pattern = pattern};
    const lcs_text base = texts.of[LCS_BASE];
    blender state = {out, texts, pattern, .recipe = recipe};
    lcs_diff diffs[LCS_SIDE_COUNT] = {0};
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        status = lcs_diff_compute(&diffs[side], base, texts.of[side], &by_word);
        state.strands[side] = join_across_spaces(diffs[side].changes, diffs[side].count, base);
    }
    if (status == LCS_OK)
        status = blend(&state);
    lcs_diff_dispose(&diffs[LCS_OURS]);
    lcs_diff_dispose(&diffs[LCS_THEIRS]);
    return status;
}
