#include "render/columns/side_by_side.h"

#include "render/columns/rows.h"
#include "render/patch/file_header.h"
#include "render/summary/listing.h"
#include "render/text/characters.h"
#include "render/text/frame.h"
#include "render/text/quote.h"

/* In bytes. Of a long line, the surroundings of each edit are shown, and the rest left out. */
enum {
    LONG_LINE = 1000,
    SURROUNDINGS = 60,
    SMALLEST_OMISSION = 120,
    WORD_REACH = 20,
};

typedef struct page {
    row_printer rows;
    size_t next_pair;
    size_t next_edit;
} page;

static void add_repeated(lcs_buffer *out, const char *sign, size_t count)
{
    while (count--)
        lcs_buffer_add_string(out, sign);
}

/* A line across the page, with `label`, which is fit to print, set into its start. */
static void add_rule(lcs_buffer *out, const char *sign, color_slot color, lcs_buffer *label,
                     const view_options *options)
{
    const size_t lead = 2;
    const size_t used = lead + (label->size ? text_width(lcs_buffer_text(label)) + 2 : 0);
    lcs_buffer_add_string(out, options->colors.of[color]);
    add_repeated(out, sign, lead);
    lcs_buffer_repeat(out, ' ', label->size > 0);
    lcs_buffer_add(out, lcs_buffer_text(label));
    lcs_buffer_repeat(out, ' ', label->size > 0 && used < options->width);
    add_repeated(out, sign, options->width - lcs_min(used, options->width));
    lcs_buffer_add_string(out, options->colors.of[COLOR_RESET]);
    lcs_buffer_add_byte(out, '\n');
    if (label->status != LCS_OK)
        out->status = label->status;
    lcs_buffer_dispose(label);
}

void side_by_side_add_title(lcs_buffer *out, const comparison *files, const view_options *options)
{
    const file_pair *pair = &files->pair;
    const bool has_both = pair->before.mode != MODE_ABSENT && pair->after.mode != MODE_ABSENT;
    view_options readable = *options;
    readable.quote_high_bytes = false;
    readable.is_for_terminal = true;
    lcs_buffer label = {0};
    if (has_both)
        listing_add_name(&label, pair, &readable);
    else
        quote_path(&label, "", file_pair_path(pair), &readable);
    if (file_pair_status(pair) != 'M')
        lcs_buffer_printf(&label, ", %s", file_pair_status_name(pair));
    if (has_both && pair->before.mode != pair->after.mode)
        lcs_buffer_printf(&label, ", mode %06o => %06o", pair->before.mode, pair->after.mode);
    if (has_both && files->before.encoding != files->after.encoding)
        lcs_buffer_printf(&label, ", %s => %s", lcs_encoding_name(files->before.encoding),
                          lcs_encoding_name(files->after.encoding));
    if (files->is_binary)
        lcs_buffer_printf(&label, ", binary, %zu => %zu bytes", files->before.text.size,
                          files->after.text.size);
    add_rule(out, frame_signs_for(options)->rule, COLOR_META, &label, options);
}

void side_by_side_add_heading(lcs_buffer *out, lcs_text heading, const view_options *options)
{
    const size_t room = options->width - lcs_min(options->width, strlen("--  --"));
    lcs_buffer label = {0};
    for (size_t at = 0, width = 0; at < heading.size;) {
        const lcs_character next = lcs_character_at(heading, at);
        width += character_width(next);
        if (width > room)
            break;
        lcs_buffer_add(&label, character_is_control(next)
                                   ? lcs_text_of(" ")
                                   : lcs_text_slice(heading, at, at + next.size));
        at += next.size;
    }
    add_rule(out, frame_signs_for(options)->thin_rule, COLOR_FRAG, &label, options);
}

/* A place to cut from `offset` on: after a space nearby, else at the start of a character. */
static size_t cut_near(lcs_text text, size_t offset)
{
    const char *space = memchr(text.data + offset, ' ', WORD_REACH);
    if (space)
        return (size_t)(space - text.data) + 1;
    const size_t limit = offset + WORD_REACH;
    while (offset < limit && lcs_is_utf8_continuation(text.data[offset]))
        offset++;
    return offset;
}

/* If `equal`, an unedited part of `*rest`, is long, show `*rest` down to it and skip its core. */
static void omit(page *state, lcs_span *rest, lcs_span equal, bool is_context)
{
    const comparison *files = state->rows.files;
    const lcs_text text = lcs_text_range(files->after.text, equal.after);
    const lcs_text other = lcs_text_range(files->before.text, equal.before);
    const size_t size = lcs_min(text.size, other.size);
    if (size < 2 * SURROUNDINGS + SMALLEST_OMISSION)
        return;
    const size_t start = cut_near(text, SURROUNDINGS);
    const size_t end = cut_near(text, size - SURROUNDINGS - WORD_REACH);
    const lcs_text core = lcs_text_slice(text, start, end);
    if (!lcs_text_equal(core, lcs_text_slice(other, start, end)) || lcs_text_has(core, '\n'))
        return;
    rows_add(&state->rows,
             (lcs_span){{rest->before.start, equal.before.start + start},
                        {rest->after.start, equal.after.start + start}},
             is_context);
    rows_add_omission(&state->rows, core.size);
    rest->before.start = equal.before.start + end;
    rest->after.start = equal.after.start + end;
}

static void add_pair(page *state, lcs_span pair)
{
    const lcs_spans *edits = &state->rows.files->refinement.edits;
    const bool is_long = lcs_range_size(pair.after) > LONG_LINE;
    lcs_span rest = pair;
    lcs_span equal = pair;
    for (; state->next_edit < edits->count; state->next_edit++) {
        const lcs_span edit = edits->items[state->next_edit];
        if (edit.after.start >= pair.after.end && edit.before.start >= pair.before.end)
            break;
        equal.before.end = edit.before.start;
        equal.after.end = edit.after.start;
        if (is_long)
            omit(state, &rest, equal, false);
        equal = (lcs_span){{edit.before.end, pair.before.end}, {edit.after.end, pair.after.end}};
    }
    if (is_long)
        omit(state, &rest, equal, false);
    rows_add(&state->rows, rest, false);
}

static void add_change(page *state, const lcs_change *change)
{
    const lcs_spans *pairs = &state->rows.files->refinement.pairs;
    lcs_span rest = {change->before_bytes, change->after_bytes};
    while (state->next_pair < pairs->count &&
           pairs->items[state->next_pair].after.end <= rest.after.end) {
        const lcs_span pair = pairs->items[state->next_pair++];
        rows_add(&state->rows,
                 (lcs_span){{rest.before.start, pair.before.start},
                            {rest.after.start, pair.after.start}},
                 false);
        add_pair(state, pair);
        rest.before.start = pair.before.end;
        rest.after.start = pair.after.end;
    }
    rows_add(&state->rows, rest, false);
}

static void add_context(page *state, lcs_change context)
{
    const comparison *files = state->rows.files;
    lcs_span line = {{0, context.before_bytes.start}, {0, context.after_bytes.start}};
    while (line.before.end < context.before_bytes.end && line.after.end < context.after_bytes.end) {
        line = (lcs_span){{line.before.end, lcs_line_end(files->before.text, line.before.end)},
                          {line.after.end, lcs_line_end(files->after.text, line.after.end)}};
        if (lcs_range_size(line.after) > LONG_LINE)
            omit(state, &line, line, true);
        rows_add(&state->rows, line, true);
    }
}

static bool lacks_newline(lcs_text text, lcs_range bytes)
{
    return bytes.start < bytes.end && text.data[bytes.end - 1] != '\n';
}

static void add_hunk(page *state, const hunk *subject)
{
    const comparison *files = state->rows.files;
    state->rows.before.line = subject->span.before.start;
    state->rows.after.line = subject->span.after.start;
    for (size_t i = 0; i < subject->change_count; i++) {
        add_context(state, hunk_context(subject, i));
        add_change(state, &subject->changes[i]);
    }
    add_context(state, hunk_context(subject, subject->change_count));
    const bool on_left = lacks_newline(files->before.text, subject->span.before_bytes);
    const bool on_right = lacks_newline(files->after.text, subject->span.after_bytes);
    if (on_left != on_right)
        rows_add_note(&state->rows, "\\ No newline at end of file", on_left, on_right);
}

void side_by_side_add_hunks(lcs_buffer *out, const comparison *files, const view_options *options)
{
    page state = {.rows = rows_begin(out, files, options)};
    for (size_t i = 0; i < files->hunks.count; i++) {
        if (i > 0)
            side_by_side_add_heading(out, files->hunks.items[i].heading, options);
        add_hunk(&state, &files->hunks.items[i]);
    }
}

void side_by_side_render(lcs_buffer *out, const comparison *files, const view_options *options)
{
    if (!file_header_is_due(files))
        return;
    side_by_side_add_title(out, files, options);
    if (files->hunks.count == 0)
        return;
    if (files->hunks.items->heading.size)
        side_by_side_add_heading(out, files->hunks.items->heading, options);
    side_by_side_add_hunks(out, files, options);
    lcs_buffer_add_byte(out, '\n');
}
