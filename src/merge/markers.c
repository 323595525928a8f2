#include "merge/markers.h"

#include "text/line_ends.h"
#include "util/array.h"

enum {
    /* Markers around so few lines would take more room than they save. */
    MOST_LINES_JOINED = 3,
};

/* Text that no region changes is copied from ours, so positions here are mostly in ours. */
typedef struct writer {
    lcs_buffer *out;
    lcs_versions texts;
    const lcs_merge_options *options;
    size_t copied;
    size_t conflict_count;
    lcs_range marked; /* In the output, from the first marker to the last. */
    /* A conflict is held back until it is clear that the next one does not join it. */
    bool is_holding;
    lcs_range held[LCS_SIDE_COUNT];
} writer;

/* Of the line before `offset`, or of the first line at the top. */
static lcs_line_ends line_end_near(lcs_text text, size_t offset)
{
    const lcs_text above = lcs_text_slice(text, 0, offset ? offset : lcs_line_end(text, 0));
    if (!lcs_text_ends_with(above, "\n"))
        return LCS_ENDS_NONE;
    return lcs_text_ends_with(above, "\r\n") ? LCS_ENDS_CRLF : LCS_ENDS_LF;
}

/* As Git, except where the base shows no line end: there Git has LF even if both sides do not. */
static const char *marker_line_end(const writer *state)
{
    bool has_crlf = false;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const size_t offset = side == LCS_BASE ? 0 : state->held[side].start;
        const lcs_line_ends end = line_end_near(state->texts.of[side], offset);
        if (end == LCS_ENDS_LF)
            return "\n";
        has_crlf = has_crlf || end == LCS_ENDS_CRLF;
    }
    return has_crlf ? "\r\n" : "\n";
}

static void write_marker(const writer *state, char sign, const char *label)
{
    const size_t size = state->options->marker_size;
    lcs_buffer_repeat(state->out, sign, size ? size : LCS_DEFAULT_MARKER_SIZE);
    if (label) {
        /* Without the space rerere sees no marker, and a line break in a label would end it. */
        lcs_buffer_add_byte(state->out, ' ');
        lcs_buffer_add(state->out, (lcs_text){label, strcspn(label, "\r\n")});
    }
    lcs_buffer_add_string(state->out, marker_line_end(state));
}

static void write_section(const writer *state, lcs_side side, bool needs_line_end)
{
    const lcs_text text = lcs_text_range(state->texts.of[side], state->held[side]);
    lcs_buffer_add(state->out, text);
    if (needs_line_end && text.size && !lcs_text_ends_with(text, "\n"))
        lcs_buffer_add_string(state->out, marker_line_end(state));
}

static void write_marked(writer *state)
{
    const lcs_merge_options *options = state->options;
    if (state->conflict_count++ == 0)
        state->marked.start = state->out->size;
    write_marker(state, '<', options->ours_label ? options->ours_label : "ours");
    write_section(state, LCS_OURS, true);
    if (options->style != LCS_STYLE_MERGE) {
        write_marker(state, '|', options->base_label ? options->base_label : "base");
        write_section(state, LCS_BASE, true);
    }
    write_marker(state, '=', NULL);
    write_section(state, LCS_THEIRS, true);
    write_marker(state, '>', options->theirs_label ? options->theirs_label : "theirs");
    state->marked.end = state->out->size;
}

static void release_held(writer *state)
{
    if (!state->is_holding)
        return;
    const lcs_favor favor = state->options->favor;
    if (favor == LCS_FAVOR_NONE)
        write_marked(state);
    if (favor == LCS_FAVOR_OURS || favor == LCS_FAVOR_UNION)
        write_section(state, LCS_OURS, favor == LCS_FAVOR_UNION);
    if (favor == LCS_FAVOR_THEIRS || favor == LCS_FAVOR_UNION)
        write_section(state, LCS_THEIRS, false);
    state->copied = state->held[LCS_OURS].end;
    state->is_holding = false;
}

static void copy_up_to(writer *state, size_t offset)
{
    release_held(state);
    lcs_buffer_add(state->out, lcs_text_slice(state->texts.of[LCS_OURS], state->copied, offset));
    state->copied = offset;
}

static bool joins_held(const writer *state, size_t offset)
{
    if (!state->is_holding || state->options->style != LCS_STYLE_MERGE)
        return false;
    const lcs_text gap =
        lcs_text_slice(state->texts.of[LCS_OURS], state->held[LCS_OURS].end, offset);
    if (lcs_text_count_lines(gap) <= MOST_LINES_JOINED)
        return true;
    for (size_t i = 0; i < gap.size; i++) {
        if (lcs_is_letter(gap.data[i]) || lcs_is_digit(gap.data[i]))
            return false;
    }
    return state->options->join_across_punctuation;
}

/* Returns where its markers start in the output. */
static size_t hold(writer *state, const lcs_range bytes[LCS_SIDE_COUNT])
{
    const bool joins = joins_held(state, bytes[LCS_OURS].start);
    if (!joins)
        copy_up_to(state, bytes[LCS_OURS].start);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        state->held[side] =
            (lcs_range){joins ? state->held[side].start : bytes[side].start, bytes[side].end};
    state->is_holding = true;
    return state->out->size;
}

/* Style `merge` marks only the lines in which ours and theirs differ. */
static lcs_status hold_differences(writer *state, size_t *start, const lcs_region *region,
                                   lcs_versions texts)
{
    const lcs_diff_options options = {.slide = LCS_SLIDE_DOWN, .align = state->options->align};
    lcs_diff diff;
    const lcs_status status =
        lcs_diff_compute(&diff, texts.of[LCS_OURS], texts.of[LCS_THEIRS], &options);
    *start = state->out->size;
    for (size_t i = 0; i < diff.count; i++) {
        const lcs_range bytes[] = {
            region->bytes[LCS_BASE],
            lcs_range_shifted(diff.changes[i].before_bytes, region->bytes[LCS_OURS].start),
            lcs_range_shifted(diff.changes[i].after_bytes, region->bytes[LCS_THEIRS].start),
        };
        const size_t held_at = hold(state, bytes);
        if (i == 0)
            *start = held_at;
    }
    lcs_diff_dispose(&diff);
    return status;
}

/* Style `zdiff3` leaves out the lines that both sides begin or end with. */
static size_t hold_trimmed(writer *state, lcs_region region, lcs_versions texts)
{
    lcs_text *ours = &texts.of[LCS_OURS];
    lcs_text *theirs = &texts.of[LCS_THEIRS];
    while (ours->size && lcs_text_equal(lcs_text_first_line(*ours), lcs_text_first_line(*theirs))) {
        region.bytes[LCS_OURS].start += lcs_text_take_line(ours).size;
        region.bytes[LCS_THEIRS].start += lcs_text_take_line(theirs).size;
    }
    while (ours->size && lcs_text_equal(lcs_text_last_line(*ours), lcs_text_last_line(*theirs))) {
        const size_t size = lcs_text_last_line(*ours).size;
        ours->size -= size;
        theirs->size -= size;
        region.bytes[LCS_OURS].end -= size;
        region.bytes[LCS_THEIRS].end -= size;
    }
    return hold(state, region.bytes);
}

static lcs_status write_region(writer *state, size_t *start, const lcs_regions *regions,
                               const lcs_region *region)
{
    const lcs_versions texts = lcs_region_texts(regions, region);
    if (region->kind == LCS_REGION_SAME && region->rule == LCS_RULE_NONE)
        return LCS_OK;
    if (region->kind != LCS_REGION_CONFLICT) {
        copy_up_to(state, region->bytes[LCS_OURS].start);
        *start = state->out->size;
        lcs_buffer_add(state->out, lcs_region_result(regions, region));
        state->copied = region->bytes[LCS_OURS].end;
    } else if (state->options->style == LCS_STYLE_DIFF3) {
        *start = hold(state, region->bytes);
    } else if (state->options->style == LCS_STYLE_ZDIFF3) {
        *start = hold_trimmed(state, *region, texts);
    } else {
        return hold_differences(state, start, region, texts);
    }
    return LCS_OK;
}

lcs_status lcs_write_merge(lcs_written *out, const lcs_regions *regions,
                           const lcs_merge_options *options)
{
    *out = (lcs_written){.region_starts = lcs_array_zeroed(regions->count, sizeof(size_t))};
    writer state = {.out = &out->text, .texts = regions->texts, .options = options};
    lcs_status status = out->region_starts ? LCS_OK : LCS_ENOMEM;
    for (size_t i = 0; status == LCS_OK && i < regions->count; i++)
        status = write_region(&state, &out->region_starts[i], regions, &regions->items[i]);
    copy_up_to(&state, regions->texts.of[LCS_OURS].size);
    out->conflict_count = state.conflict_count;
    out->starts_with_marker = state.conflict_count && state.marked.start == 0;
    out->ends_in_marker = state.conflict_count && state.marked.end == out->text.size;
    return status != LCS_OK ? status : out->text.status;
}

void lcs_write_whole_conflict(lcs_buffer *out, lcs_versions texts, const lcs_merge_options *options)
{
    writer state = {.out = out, .texts = texts, .options = options};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        state.held[side].end = texts.of[side].size;
    write_marked(&state);
}
