#include "driver/merge_spaces.h"

#include "diff/whitespace.h"
#include "merge/by_line.h"
#include "util/array.h"

/* Walks the texts, and line for line with them, what is left of them without the white space. */
typedef struct rewriter {
    lcs_buffer *out;
    lcs_versions rest;
    lcs_versions bare;
    size_t bare_offsets[LCS_SIDE_COUNT];
    lcs_diff_options comparison;
    lcs_conflict_style style;
} rewriter;

static lcs_status strip(lcs_buffer *out, lcs_text text, lcs_whitespace whitespace)
{
    char *room = lcs_array_new(text.size, 1);
    while (room && text.size) {
        lcs_buffer_add(out, lcs_normalize_line(room, lcs_text_take_line(&text), whitespace));
        lcs_buffer_add_byte(out, '\n');
    }
    const lcs_status status = room ? out->status : LCS_ENOMEM;
    free(room);
    return status;
}

/* The side's own lines, up to the offset `end` in its bare text. */
static lcs_text take_lines(rewriter *state, lcs_side side, size_t end)
{
    const lcs_text start = state->rest.of[side];
    for (size_t *at = &state->bare_offsets[side]; *at < end;
         *at = lcs_line_end(state->bare.of[side], *at))
        lcs_text_take_line(&state->rest.of[side]);
    return lcs_text_slice(start, 0, start.size - state->rest.of[side].size);
}

/* A last line with no LF may have matched one that is not the last. */
static void add_lines(lcs_buffer *out, lcs_text lines)
{
    if (lines.size && out->size && out->data[out->size - 1] != '\n')
        lcs_buffer_add_byte(out, '\n');
    lcs_buffer_add(out, lines);
}

static void add_versions(const rewriter *state, lcs_text base, lcs_text ours, lcs_text theirs)
{
    add_lines(&state->out[LCS_BASE], base);
    add_lines(&state->out[LCS_OURS], ours);
    add_lines(&state->out[LCS_THEIRS], theirs);
}

/* The lines that the style moves out of a conflict come from our side. */
static lcs_status add_conflict(const rewriter *state, lcs_versions texts)
{
    const lcs_text ours = texts.of[LCS_OURS];
    const lcs_text theirs = texts.of[LCS_THEIRS];
    add_versions(state, texts.of[LCS_BASE], ours, (lcs_text){0});
    lcs_diff diff;
    const lcs_status status = lcs_diff_compute(&diff, ours, theirs, &state->comparison);
    lcs_change done = {0};
    for (size_t i = 0; status == LCS_OK && i <= diff.count; i++) {
        const lcs_change end = {.before_bytes = {ours.size, ours.size},
                                .after_bytes = {theirs.size, theirs.size}};
        const lcs_change next = i < diff.count ? diff.changes[i] : end;
        const bool moves_out = state->style == LCS_STYLE_MERGE ||
                               (state->style == LCS_STYLE_ZDIFF3 && (i == 0 || i == diff.count));
        add_lines(&state->out[LCS_THEIRS],
                  moves_out ? lcs_text_slice(ours, done.before_bytes.end, next.before_bytes.start)
                            : lcs_text_slice(theirs, done.after_bytes.end, next.after_bytes.start));
        add_lines(&state->out[LCS_THEIRS], lcs_text_range(theirs, next.after_bytes));
        done = next;
    }
    lcs_diff_dispose(&diff);
    return status;
}

static lcs_status add_region(rewriter *state, const lcs_region *region)
{
    lcs_versions between;
    lcs_versions texts;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        between.of[side] = take_lines(state, side, region->bytes[side].start);
        texts.of[side] = take_lines(state, side, region->bytes[side].end);
    }
    const lcs_text base = texts.of[LCS_BASE];
    const lcs_text ours = texts.of[LCS_OURS];
    add_versions(state, between.of[LCS_OURS], between.of[LCS_OURS], between.of[LCS_OURS]);
    if (region->kind == LCS_REGION_CONFLICT)
        return add_conflict(state, texts);
    if (region->kind == LCS_REGION_THEIRS)
        add_versions(state, ours, ours, texts.of[LCS_THEIRS]);
    else
        add_versions(state, base, ours, region->kind == LCS_REGION_OURS ? base : ours);
    return LCS_OK;
}

static lcs_status rewrite(rewriter *state)
{
    const lcs_text ours = state->rest.of[LCS_OURS];
    /* As in Git, a side with no real change gives way whole, and ours does so first. */
    if (lcs_text_equal(state->bare.of[LCS_BASE], state->bare.of[LCS_OURS])) {
        add_versions(state, ours, ours, state->rest.of[LCS_THEIRS]);
        return LCS_OK;
    }
    lcs_regions regions;
    lcs_status status = lcs_merge_by_line(&regions, state->bare, &state->comparison.align);
    for (size_t i = 0; status == LCS_OK && i < regions.count; i++)
        status = add_region(state, &regions.items[i]);
    const lcs_text tail = state->rest.of[LCS_OURS];
    add_versions(state, tail, tail, tail);
    lcs_regions_dispose(&regions);
    return status;
}

lcs_status merge_spaces_overlook(lcs_buffer out[LCS_SIDE_COUNT], lcs_versions texts,
                                 lcs_whitespace whitespace, const lcs_merge_options *options)
{
    rewriter state = {
        .out = out,
        .rest = texts,
        .comparison = {.whitespace = whitespace, .slide = LCS_SLIDE_DOWN, .align = options->align},
        .style = options->style,
    };
    lcs_buffer bare[LCS_SIDE_COUNT] = {0};
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        status = strip(&bare[side], texts.of[side], whitespace);
        state.bare.of[side] = lcs_buffer_text(&bare[side]);
    }
    if (status == LCS_OK)
        status = rewrite(&state);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        status = status == LCS_OK ? out[side].status : status;
        lcs_buffer_dispose(&bare[side]);
    }
    return status;
}
