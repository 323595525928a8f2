#include "render/columns/rows.h"

#include <stdio.h>

#include "render/columns/column.h"
#include "render/compare/line_brush.h"
#include "render/text/characters.h"
#include "render/text/frame.h"

/* A half is "<number> <sign> <text>"; the divider has a space on each side. */
enum {
    SIGN_WIDTH = 2,
    DIVIDER_WIDTH = 3,
    NARROWEST_NUMBER = 3,
    NARROWEST_TEXT = CHARACTER_SPELLING_CAPACITY,
};

/* One side of a row. All zeros is blank. */
typedef struct cell {
    column_text line;
    size_t number; /* From 1; or 0 for none, as in the later rows of a wrapped line. */
    char sign;
    size_t indent; /* Of the later rows. */
} cell;

row_printer rows_begin(lcs_buffer *out, const comparison *files, const view_options *options)
{
    const size_t digits = lcs_max(decimal_width(comparison_last_line(files)), NARROWEST_NUMBER);
    row_printer printer = {
        .out = out,
        .files = files,
        .options = options,
        .number_width = view_has_line_numbers(options) ? digits + 1 : 0,
        .before.is_shown = files->pair.before.mode != MODE_ABSENT,
        .after.is_shown = files->pair.after.mode != MODE_ABSENT,
    };
    const size_t margin = printer.number_width + SIGN_WIDTH;
    const size_t half = (options->width - lcs_min(options->width, DIVIDER_WIDTH)) / 2;
    const size_t width = printer.before.is_shown && printer.after.is_shown ? half : options->width;
    printer.before.width = printer.after.width = lcs_max(width, margin + NARROWEST_TEXT) - margin;
    return printer;
}

static bool is_pending(const cell *subject)
{
    return subject->number || subject->line.rest.start < subject->line.rest.end;
}

/* Returns the columns used, with no space at the end that the text does not hold. */
static size_t add_cell(const row_printer *printer, cell *subject, size_t width)
{
    lcs_buffer *out = printer->out;
    const palette *colors = &printer->options->colors;
    const size_t indent = subject->number ? 0 : subject->indent;
    const bool has_text = subject->line.rest.start < subject->line.rest.end;
    const size_t number_end = printer->number_width ? printer->number_width - 1 : 0;
    number_room room;
    const lcs_text digits = frame_spell_number(room, number_end ? subject->number : 0);
    subject->number = 0;
    lcs_buffer_repeat(out, ' ', number_end - digits.size);
    if (digits.size)
        palette_paint(out, colors, COLOR_LINE_NUMBER, digits);
    if (!has_text && subject->sign == ' ')
        return number_end;
    lcs_buffer_repeat(out, ' ', printer->number_width - number_end);
    palette_paint(out, colors, subject->line.paint.color, (lcs_text){&subject->sign, 1});
    if (!has_text)
        return printer->number_width + SIGN_WIDTH - 1;
    lcs_buffer_repeat(out, ' ', 1 + indent);
    return printer->number_width + SIGN_WIDTH + indent +
           column_add_row(out, &subject->line, width - indent, printer->options);
}

static void add_cells(const row_printer *printer, cell *left, cell *right)
{
    lcs_buffer *out = printer->out;
    const size_t half = printer->number_width + SIGN_WIDTH + printer->before.width;
    const bool has_divider = printer->before.is_shown && printer->after.is_shown;
    while (is_pending(left) || is_pending(right)) {
        const size_t used = is_pending(left) ? add_cell(printer, left, printer->before.width) : 0;
        if (has_divider) {
            lcs_buffer_repeat(out, ' ', half + 1 - lcs_min(used, half));
            palette_paint(out, &printer->options->colors, COLOR_LINE_NUMBER,
                          lcs_text_of(frame_signs_for(printer->options)->divider));
        }
        if (is_pending(right)) {
            lcs_buffer_repeat(out, ' ', has_divider);
            add_cell(printer, right, printer->after.width);
        }
        lcs_buffer_add_byte(out, '\n');
    }
}

/* The CR of a CRLF is shown only where it is what changed. */
static size_t shown_end(const column_text *line, lcs_range bytes)
{
    const lcs_text text = lcs_text_range(line->text, bytes);
    if (!lcs_text_ends_with(text, "\r\n"))
        return bytes.end - lcs_text_ends_with(text, "\n");
    const lcs_range cr = {bytes.end - 2, bytes.end - 1};
    return lcs_marks_within(&line->paint.marks, cr).count ? cr.end : cr.start;
}

/* Take the first line of `*bytes`, or the part of it that they hold. */
static cell take_cell(row_printer *printer, lcs_range *bytes, bool is_after, bool is_context)
{
    if (bytes->start == bytes->end)
        return (cell){0};
    row_side *side = is_after ? &printer->after : &printer->before;
    const lcs_text text = is_after ? printer->files->after.text : printer->files->before.text;
    const lcs_range line = {bytes->start,
                            lcs_line_end(lcs_text_slice(text, 0, bytes->end), bytes->start)};
    cell taken = {.line = {text, line, line_brush(printer->files, is_after, is_context, line)},
                  .sign = ' '};
    if (!is_context)
        taken.sign = is_after ? '+' : '-';
    taken.line.rest.end = shown_end(&taken.line, line);
    if (line.start == 0 || text.data[line.start - 1] == '\n') {
        size_t indent_end = line.start;
        while (indent_end < line.end && lcs_is_space(text.data[indent_end]))
            indent_end++;
        taken.number = side->line + 1;
        taken.indent = column_measure(lcs_text_slice(text, line.start, indent_end),
                                      lcs_min(side->width / 3, side->width - NARROWEST_TEXT),
                                      printer->options);
    }
    side->line += text.data[line.end - 1] == '\n';
    bytes->start = line.end;
    return taken;
}

void rows_add(row_printer *printer, lcs_span bytes, bool is_context)
{
    while (lcs_range_size(bytes.before) || lcs_range_size(bytes.after)) {
        cell left = take_cell(printer, &bytes.before, false, is_context);
        cell right = take_cell(printer, &bytes.after, true, is_context);
        add_cells(printer, &left, &right);
    }
}

void rows_add_note(row_printer *printer, const char *note, bool on_left, bool on_right)
{
    const cell remark = {
        .line = {lcs_text_of(note), {0, strlen(note)}, {.color = COLOR_LINE_NUMBER}},
        .sign = ' ',
    };
    cell left = on_left ? remark : (cell){0};
    cell right = on_right ? remark : (cell){0};
    add_cells(printer, &left, &right);
}

void rows_add_omission(row_printer *printer, size_t size)
{
    const char *ellipsis = frame_signs_for(printer->options)->ellipsis;
    char note[64];
    snprintf(note, sizeof note, "%s %zu equal bytes %s", ellipsis, size, ellipsis);
    rows_add_note(printer, note, true, true);
}
