#include "render/words/word_diff.h"

#include "render/compare/line_brush.h"
#include "render/patch/file_header.h"
#include "render/text/quote.h"

/* What goes around a piece of text, in one line. */
typedef struct wrapping {
    color_slot color;
    const char *open;
    const char *close;
} wrapping;

typedef struct word_format {
    wrapping removed;
    wrapping added;
    wrapping unchanged;
    const char *line_end;
} word_format;

typedef struct word_printer {
    lcs_buffer *out;
    const comparison *files;
    const view_options *options;
    const word_format *format;
    gutter numbers;
    size_t next_word;
    bool removes_lines; /* Whole ones, at this moment. */
    size_t line;        /* Within a change, from 0: on the old side if so, else on the new one. */
    bool is_in_row;     /* The row has its numbers. */
} word_printer;

static const word_format formats[] = {
    [STYLE_WORDS_PLAIN] = {{COLOR_OLD, "[-", "-]"},
                           {COLOR_NEW, "{+", "+}"},
                           {COLOR_CONTEXT, "", ""},
                           "\n"},
    [STYLE_WORDS_COLOR] = {{COLOR_OLD, "", ""}, {COLOR_NEW, "", ""}, {COLOR_CONTEXT, "", ""}, "\n"},
    [STYLE_WORDS_PORCELAIN] = {{COLOR_OLD, "-", "\n"},
                               {COLOR_NEW, "+", "\n"},
                               {COLOR_CONTEXT, " ", "\n"},
                               "~\n"},
};

/* Unchanged `bytes` of the new side. Its colour is on when this starts, and off when it ends. */
static void add_tinted(const word_printer *printer, lcs_range bytes)
{
    brush paint = line_brush(printer->files, true, true, bytes);
    brush_add(printer->out, &paint, printer->files->after.text, bytes, printer->options);
}

static void add_wrapped(const word_printer *printer, const wrapping *wrap, lcs_text text,
                        lcs_range piece)
{
    const palette *colors = &printer->options->colors;
    const char *color = colors->of[wrap->color];
    lcs_buffer_add_string(printer->out, color);
    if (wrap == &printer->format->unchanged && printer->files->after.tints.count) {
        add_tinted(printer, piece);
        return;
    }
    lcs_buffer_add_string(printer->out, wrap->open);
    quote_text(printer->out, lcs_text_range(text, piece), printer->options);
    lcs_buffer_add_string(printer->out, wrap->close);
    if (*color)
        lcs_buffer_add_string(printer->out, colors->of[COLOR_RESET]);
}

/* The line breaks of a change are the new side's, so only a removed line has its old number. */
static void start_row(word_printer *printer)
{
    if (!printer->is_in_row)
        gutter_add(printer->out, &printer->numbers, printer->removes_lines ? printer->line + 1 : 0,
                   printer->removes_lines ? 0 : printer->line + 1);
    printer->is_in_row = true;
}

static void end_row(word_printer *printer, const wrapping *wrap)
{
    start_row(printer);
    lcs_buffer_add_string(printer->out, printer->format->line_end);
    printer->is_in_row = false;
    printer->line += printer->removes_lines || wrap != &printer->format->removed;
}

static void add_text(word_printer *printer, const wrapping *wrap, lcs_text text, lcs_range bytes)
{
    text.size = bytes.end;
    for (size_t start = bytes.start, end = 0; start < bytes.end; start = end) {
        end = lcs_line_end(text, start);
        const lcs_text line = lcs_text_slice(text, start, end);
        const bool is_ended = lcs_text_ends_with(line, "\n");
        /* A terminal would get "^M" for the CR, once it is parted from its LF. */
        const bool drops_cr = printer->options->is_for_terminal && lcs_text_ends_with(line, "\r\n");
        const lcs_range piece = {start, end - is_ended - drops_cr};
        start_row(printer);
        if (piece.start < piece.end)
            add_wrapped(printer, wrap, text, piece);
        if (is_ended)
            end_row(printer, wrap);
    }
}

/* As add_text(), for the rest of a change: a last line with no LF gets one. */
static void add_rest(word_printer *printer, const wrapping *wrap, lcs_text text, lcs_range bytes)
{
    add_text(printer, wrap, text, bytes);
    if (text.data[bytes.end - 1] != '\n')
        end_row(printer, wrap);
}

static void add_context(const word_printer *printer, lcs_change context)
{
    lcs_buffer *out = printer->out;
    const lcs_text text = printer->files->after.text;
    const bool is_porcelain = printer->options->style == STYLE_WORDS_PORCELAIN;
    for (lcs_text rest = lcs_text_range(text, context.after_bytes); rest.size;) {
        const size_t start = context.after_bytes.end - rest.size;
        const lcs_text line = lcs_text_take(&rest, '\n');
        const bool has_cr = lcs_text_ends_with(line, "\r");
        gutter_add(out, &printer->numbers, ++context.before.start, ++context.after.start);
        if (line.size > has_cr || is_porcelain) {
            lcs_buffer_add_string(out, printer->options->colors.of[COLOR_CONTEXT]);
            lcs_buffer_add_string(out, printer->format->unchanged.open);
            add_tinted(printer, (lcs_range){start, start + line.size - has_cr});
        }
        lcs_buffer_add_string(out, has_cr ? "\r\n" : "\n");
        if (is_porcelain)
            lcs_buffer_add_string(out, printer->format->line_end);
    }
}

/* The next changed words, if they lie in `change`. */
static const lcs_span *take_word(word_printer *printer, const lcs_change *change)
{
    const lcs_spans *words = &printer->files->words;
    if (printer->next_word == words->count ||
        words->items[printer->next_word].after.end > change->after_bytes.end)
        return NULL;
    return &words->items[printer->next_word++];
}

static void add_whole_lines(word_printer *printer, const lcs_change *change)
{
    const comparison *files = printer->files;
    while (take_word(printer, change))
        continue;
    printer->removes_lines = true;
    printer->line = change->before.start;
    if (lcs_range_size(change->before))
        add_rest(printer, &printer->format->removed, files->before.text, change->before_bytes);
    printer->removes_lines = false;
    printer->line = change->after.start;
    if (lcs_range_size(change->after))
        add_rest(printer, &printer->format->added, files->after.text, change->after_bytes);
}

/* What lies between the changed words comes from the new side. */
static void add_words(word_printer *printer, const lcs_change *change)
{
    const word_format *format = printer->format;
    const lcs_text before = printer->files->before.text;
    const lcs_text after = printer->files->after.text;
    lcs_range rest = change->after_bytes;
    printer->line = change->after.start;
    for (const lcs_span *word; (word = take_word(printer, change));) {
        add_text(printer, &format->unchanged, after, (lcs_range){rest.start, word->after.start});
        add_text(printer, &format->removed, before, word->before);
        add_text(printer, &format->added, after, word->after);
        rest.start = word->after.end;
    }
    add_rest(printer, &format->unchanged, after, rest);
}

static void add_hunk(word_printer *printer, const hunk *subject)
{
    const bool has_words = !(printer->files->notices & NOTICE_MATCH_LIMIT);
    for (size_t i = 0; i < subject->change_count; i++) {
        const lcs_change *change = &subject->changes[i];
        add_context(printer, hunk_context(subject, i));
        if (has_words && lcs_range_size(change->after))
            add_words(printer, change);
        else
            add_whole_lines(printer, change);
    }
    add_context(printer, hunk_context(subject, subject->change_count));
}

void word_diff_add_lines(lcs_buffer *out, const comparison *files, const gutter *numbers,
                         const view_options *options)
{
    word_printer printer = {out, files, options, &formats[options->style], .numbers = *numbers};
    add_hunk(&printer, files->hunks.items);
}

void word_diff_render(lcs_buffer *out, const comparison *files, const view_options *options)
{
    word_printer printer = {out, files, options, &formats[options->style],
                            .numbers = gutter_for(comparison_last_line(files), options)};
    file_header_render(out, files, options);
    for (size_t i = 0; i < files->hunks.count; i++) {
        gutter_add_gap(out, &printer.numbers);
        hunk_render_header(out, &files->hunks.items[i], options);
        add_hunk(&printer, &files->hunks.items[i]);
    }
}
