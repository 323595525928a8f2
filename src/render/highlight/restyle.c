#include "render/highlight/restyle.h"

#include "render/columns/side_by_side.h"
#include "render/compare/line_brush.h"
#include "render/highlight/colored_line.h"
#include "render/patch/patch_line.h"
#include "render/text/quote.h"
#include "render/words/word_diff.h"

void restyle_lightly(lcs_buffer *out, const held_hunk *held, const comparison *files,
                     const view_options *options)
{
    colored_line_add(out, lcs_buffer_text(&held->header), options);
    for (size_t i = 0; i < held->count; i++) {
        const held_line *line = &held->lines[i];
        line_paint paint = {0};
        if (line->kind == LINE_KIND_ADDED || line->kind == LINE_KIND_REMOVED)
            paint = line_paint_of(files, line->kind == LINE_KIND_ADDED, line->bytes);
        colored_line_render(out, held_hunk_raw_line(held, i), &paint,
                            (mark_origin){held->margin + held->sign_count, line->bytes.start},
                            options);
    }
}

/* Every line has the same margin, so any gives its colours. */
static lcs_text margin_of(const held_hunk *held)
{
    lcs_text line = held->count ? held_hunk_raw_line(held, 0) : lcs_buffer_text(&held->header);
    return colored_line_take(&line, held->margin);
}

static lcs_text heading_of(const held_hunk *held)
{
    const lcs_text line = lcs_buffer_text(&held->opening);
    lcs_text heading = lcs_text_slice(line, held->ranges_end, line.size);
    heading = lcs_text_take(&heading, '\n');
    heading.size -= lcs_text_ends_with(heading, "\r");
    return lcs_text_slice(heading, lcs_text_starts_with(heading, " "), heading.size);
}

static void add_header(lcs_buffer *out, const held_hunk *held, const gutter *numbers)
{
    const view_options *options = numbers->options;
    const lcs_text line = lcs_buffer_text(&held->opening);
    const lcs_text ranges = lcs_text_trim(lcs_text_slice(line, held->margin, held->ranges_end));
    const lcs_text heading = heading_of(held);
    gutter_add_gap(out, numbers);
    quote_painted(out, COLOR_FRAG, ranges, options);
    if (heading.size) {
        palette_paint(out, &options->colors, COLOR_CONTEXT, lcs_text_of(" "));
        quote_painted(out, COLOR_FUNC, heading, options);
    }
    lcs_buffer_add_byte(out, '\n');
}

/* Git has seen the whole file and its attributes, so its verdict on white space holds. */
static void follow_gits_check(patch_line *line, lcs_text raw, const char *error_color)
{
    line->is_blank_at_end = lcs_text_starts_with(raw, error_color);
    while (raw.size && !lcs_text_starts_with(raw, error_color)) {
        const char *next = memchr(raw.data + 1, '\033', raw.size - 1);
        raw = lcs_text_slice(raw, next ? (size_t)(next - raw.data) : raw.size, raw.size);
    }
    line->is_unchecked |= raw.size == 0;
}

static void add_patch_line(lcs_buffer *out, const held_hunk *held, size_t index,
                           const comparison *files, const view_options *options)
{
    const held_line *line = &held->lines[index];
    const lcs_text signs = {held->signs.data + index * held->sign_count, held->sign_count};
    const bool is_after = line->kind != LINE_KIND_REMOVED;
    patch_line shown = {
        .kind = (line_kind)line->kind,
        .signs = {signs.data, *signs.data == '\n' ? 0 : signs.size},
        .text = is_after ? files->after.text : files->before.text,
        .bytes = line->bytes,
        .paint = line_brush(files, is_after, line->kind == LINE_KIND_CONTEXT, line->bytes),
        .is_unchecked = held->sign_count > 1 || *signs.data == '\n',
    };
    if (held->has_color) {
        lcs_text raw = held_hunk_raw_line(held, index);
        colored_line_take(&raw, held->margin);
        follow_gits_check(&shown, raw, options->colors.of[COLOR_WHITESPACE]);
    }
    patch_line_render(out, &shown, options);
    if (shown.text.data[line->bytes.end - 1] != '\n')
        lcs_buffer_add_byte(out, '\n');
}

static void add_patch_lines(lcs_buffer *out, const held_hunk *held, const comparison *files,
                            const gutter *numbers)
{
    for (size_t i = 0; i < held->count; i++) {
        const held_line *line = &held->lines[i];
        gutter_add(out, numbers, line->before_number, line->after_number);
        if (line->kind) {
            add_patch_line(out, held, i, files, numbers->options);
            continue;
        }
        lcs_text note = held_hunk_raw_line(held, i);
        colored_line_take(&note, held->margin);
        colored_line_add(out, note, numbers->options);
    }
}

static void add_hunk(lcs_buffer *out, const held_hunk *held, const comparison *files,
                     const view_options *options, bool follows_title)
{
    if (options->style == STYLE_SIDE_BY_SIDE) {
        if (held->header.size && (!follows_title || heading_of(held).size))
            side_by_side_add_heading(out, heading_of(held), options);
        side_by_side_add_hunks(out, files, options);
        return;
    }
    const gutter numbers = gutter_for(held->last_line, options);
    if (held->header.size)
        add_header(out, held, &numbers);
    if (view_is_word_diff(options))
        word_diff_add_lines(out, files, &numbers, options);
    else
        add_patch_lines(out, held, files, &numbers);
}

void restyle(lcs_buffer *out, const held_hunk *held, const comparison *files,
             const view_options *options, bool follows_title)
{
    lcs_buffer rows = {0};
    add_hunk(held->margin ? &rows : out, held, files, options, follows_title);
    restyle_add_rows(out, &rows, margin_of(held));
}

void restyle_add_rows(lcs_buffer *out, lcs_buffer *rows, lcs_text margin)
{
    if (rows->status != LCS_OK)
        out->status = rows->status;
    for (lcs_text rest = lcs_buffer_text(rows); rows->status == LCS_OK && rest.size;) {
        lcs_buffer_add(out, margin);
        lcs_buffer_add(out, lcs_text_take_line(&rest));
    }
    lcs_buffer_dispose(rows);
}
