#include "render/patch/patch_line.h"

#include "render/text/quote.h"

typedef struct line_printer {
    lcs_buffer *out;
    const patch_line *line;
    const view_options *options;
    brush paint;
    size_t at; /* The first byte not yet printed. */
} line_printer;

static void add_color(const line_printer *printer, color_slot slot)
{
    lcs_buffer_add_string(printer->out, printer->options->colors.of[slot]);
}

static void add_up_to(line_printer *printer, size_t end)
{
    quote_text(printer->out, lcs_text_slice(printer->line->text, printer->at, end),
               printer->options);
    printer->at = end;
}

/* The line's colour is on when this starts, and off when it ends. */
static void add_marked(line_printer *printer, size_t end)
{
    brush_add(printer->out, &printer->paint, printer->line->text, (lcs_range){printer->at, end},
              printer->options);
    printer->at = end;
}

static void add_text(line_printer *printer, size_t end)
{
    if (printer->at == end)
        return;
    add_color(printer, printer->line->paint.color);
    add_marked(printer, end);
}

static void add_error(line_printer *printer, size_t end)
{
    if (printer->at == end)
        return;
    add_color(printer, COLOR_WHITESPACE);
    add_up_to(printer, end);
    add_color(printer, COLOR_RESET);
}

/* Git gives sound indentation with tabs no colour; emphasis needs one. */
static void add_sound_indent(line_printer *printer, size_t end)
{
    if (lcs_marks_within(&printer->line->paint.marks, (lcs_range){printer->at, end}).count)
        add_text(printer, end);
    else
        add_up_to(printer, end);
}

static void add_indent(line_printer *printer, size_t end)
{
    const unsigned rules = printer->options->whitespace_rules;
    const char *bytes = printer->line->text.data;
    size_t scan = printer->at;
    for (; scan < end && (bytes[scan] == ' ' || bytes[scan] == '\t'); scan++) {
        if (bytes[scan] == ' ')
            continue;
        if ((rules & WHITESPACE_SPACE_BEFORE_TAB) && printer->at < scan) {
            add_error(printer, scan);
        } else if (rules & WHITESPACE_TAB_IN_INDENT) {
            add_up_to(printer, scan);
            add_error(printer, scan + 1);
        }
        add_sound_indent(printer, scan + 1);
    }
    if ((rules & WHITESPACE_INDENT_WITH_SPACES) &&
        scan - printer->at >= printer->options->indent_tab_width)
        add_error(printer, scan);
}

static void add_checked(line_printer *printer, size_t end)
{
    size_t text_end = end;
    while ((printer->options->whitespace_rules & WHITESPACE_BLANK_AT_EOL) &&
           text_end > printer->at && lcs_is_space(printer->line->text.data[text_end - 1]))
        text_end--;
    add_indent(printer, text_end);
    add_text(printer, text_end);
    add_error(printer, end);
}

void patch_line_render(lcs_buffer *out, const patch_line *line, const view_options *options)
{
    line_printer printer = {out, line, options, line->paint, line->bytes.start};
    const char *bytes = line->text.data;
    const bool shows_errors = !line->is_unchecked && (options->checked_lines & line->kind) &&
                              options->colors.of[COLOR_WHITESPACE][0];
    const bool is_checked = shows_errors && !line->is_blank_at_end;
    size_t end = line->bytes.end - (bytes[line->bytes.end - 1] == '\n');
    if (end > printer.at && bytes[end - 1] == '\r' &&
        (!is_checked || (options->whitespace_rules & WHITESPACE_ALLOW_CR_AT_EOL)))
        end--;

    add_color(&printer, shows_errors && !is_checked ? COLOR_WHITESPACE : line->paint.color);
    lcs_buffer_add(out, line->signs);
    if (is_checked) {
        add_color(&printer, COLOR_RESET);
        add_checked(&printer, end);
    } else {
        add_marked(&printer, end);
    }
    add_up_to(&printer, line->bytes.end);
}
