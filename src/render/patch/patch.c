#include "render/patch/patch.h"

#include "render/compare/line_brush.h"
#include "render/patch/file_header.h"
#include "render/patch/patch_line.h"
#include "render/text/frame.h"
#include "render/text/quote.h"

typedef struct patch_printer {
    lcs_buffer *out;
    const comparison *files;
    const view_options *options;
    size_t blank_tail; /* Added lines from this offset on are blank lines new at the file's end. */
    gutter numbers;
} patch_printer;

static size_t count_lines_from(lcs_text text, size_t offset)
{
    return lcs_text_count_lines(lcs_text_slice(text, offset, text.size));
}

static size_t find_new_blank_tail(const comparison *files, const view_options *options)
{
    const lcs_text before = files->before.text;
    const lcs_text after = files->after.text;
    if (!options->colors.is_on || !(options->whitespace_rules & WHITESPACE_BLANK_AT_EOF) ||
        files->hunks.count == 0)
        return SIZE_MAX;
    const size_t old_tail = blank_tail_start(before);
    const lcs_range last = files->hunks.items[files->hunks.count - 1].span.before_bytes;
    /* Git does not see them in a hunk with no old lines: in a new file, or under -U0. */
    if (last.start == last.end && last.end <= old_tail)
        return SIZE_MAX;
    const size_t tail = blank_tail_start(after);
    const bool has_grown = count_lines_from(after, tail) > count_lines_from(before, old_tail);
    return has_grown ? tail : SIZE_MAX;
}

static void add_line(const patch_printer *printer, char sign, lcs_text text, lcs_range bytes)
{
    const view_options *options = printer->options;
    if (sign == ' ' && options->suppress_blank_empty && text.data[bytes.start] == '\n') {
        lcs_buffer_add_byte(printer->out, '\n');
    } else if (!options->colors.is_on) {
        lcs_buffer_add_byte(printer->out, sign);
        quote_text(printer->out, lcs_text_range(text, bytes), options);
    } else {
        const patch_line line = {
            .kind = sign == ' '   ? LINE_KIND_CONTEXT
                    : sign == '+' ? LINE_KIND_ADDED
                                  : LINE_KIND_REMOVED,
            .signs = {&sign, 1},
            .text = text,
            .bytes = bytes,
            .paint = line_brush(printer->files, sign != '-', sign == ' ', bytes),
            .is_blank_at_end = sign == '+' && bytes.start >= printer->blank_tail,
        };
        patch_line_render(printer->out, &line, options);
    }
}

/* The lines of `span` that go with `sign`. */
static void add_lines(const patch_printer *printer, char sign, lcs_change span)
{
    const lcs_text text = sign == '-' ? printer->files->before.text : printer->files->after.text;
    const lcs_range bytes = sign == '-' ? span.before_bytes : span.after_bytes;
    if (bytes.start == bytes.end)
        return;
    for (size_t start = bytes.start, end = 0; start < bytes.end; start = end) {
        end = lcs_line_end(text, start);
        gutter_add(printer->out, &printer->numbers, sign == '+' ? 0 : ++span.before.start,
                   sign == '-' ? 0 : ++span.after.start);
        add_line(printer, sign, text, (lcs_range){start, end});
    }
    if (text.data[bytes.end - 1] == '\n')
        return;
    lcs_buffer_add_byte(printer->out, '\n');
    gutter_add(printer->out, &printer->numbers, 0, 0);
    palette_paint(printer->out, &printer->options->colors, COLOR_CONTEXT,
                  lcs_text_of("\\ No newline at end of file"));
    lcs_buffer_add_byte(printer->out, '\n');
}

static void add_hunk(const patch_printer *printer, const hunk *subject)
{
    gutter_add_gap(printer->out, &printer->numbers);
    hunk_render_header(printer->out, subject, printer->options);
    for (size_t i = 0; i < subject->change_count; i++) {
        add_lines(printer, ' ', hunk_context(subject, i));
        add_lines(printer, '-', subject->changes[i]);
        add_lines(printer, '+', subject->changes[i]);
    }
    add_lines(printer, ' ', hunk_context(subject, subject->change_count));
}

void patch_render(lcs_buffer *out, const comparison *files, const view_options *options)
{
    const patch_printer printer = {out, files, options, find_new_blank_tail(files, options),
                                   gutter_for(comparison_last_line(files), options)};
    file_header_render(out, files, options);
    for (size_t i = 0; i < files->hunks.count; i++)
        add_hunk(&printer, &files->hunks.items[i]);
}
