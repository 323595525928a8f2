#include "render/words/word_diff.h"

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
    size_t next_word;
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

static void add_wrapped(const word_printer *printer, const wrapping *wrap, lcs_text piece)
{
    const palette *colors = &printer->options->colors;
    const char *color = colors->of[wrap->color];
    lcs_buffer_add_string(printer->out, color);
    lcs_buffer_add_string(printer->out, wrap->open);
    quote_text(printer->out, piece, printer->options);
    lcs_buffer_add_string(printer->out, wrap->close);
    if (*color)
        lcs_buffer_add_string(printer->out, colors->of[COLOR_RESET]);
}

static void add_text(const word_printer *printer, const wrapping *wrap, lcs_text text)
{
    while (text.size) {
        lcs_text line = lcs_text_take_line(&text);
        const bool is_ended = lcs_text_ends_with(line, "\n");
        /* A terminal would get "^M" for the CR, once it is parted from its LF. */
        const bool drops_cr = printer->options->is_for_terminal && lcs_text_ends_with(line, "\r\n");
        line.size -= (size_t)is_ended + drops_cr;
        if (line.size)
            add_wrapped(printer, wrap, line);
        if (is_ended)
            lcs_buffer_add_string(printer->out, printer->format->line_end);
    }
}

/* As add_text(), for the rest of a change: a last line with no LF gets one. */
static void add_rest(const word_printer *printer, const wrapping *wrap, lcs_text text,
                     lcs_range bytes)
{
    add_text(printer, wrap, lcs_text_range(text, bytes));
    if (text.data[bytes.end - 1] != '\n')
        lcs_buffer_add_string(printer->out, printer->format->line_end);
}

static void add_context(const word_printer *printer, lcs_text lines)
{
    lcs_buffer *out = printer->out;
    const palette *colors = &printer->options->colors;
    const bool is_porcelain = printer->options->style == STYLE_WORDS_PORCELAIN;
    while (lines.size) {
        lcs_text line = lcs_text_take(&lines, '\n');
        const bool has_cr = lcs_text_ends_with(line, "\r");
        line.size -= has_cr;
        if (line.size || is_porcelain) {
            lcs_buffer_add_string(out, colors->of[COLOR_CONTEXT]);
            lcs_buffer_add_string(out, printer->format->unchanged.open);
            quote_text(out, line, printer->options);
            lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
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
    if (lcs_range_size(change->before))
        add_rest(printer, &printer->format->removed, files->before.text, change->before_bytes);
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
    for (const lcs_span *word; (word = take_word(printer, change));) {
        add_text(printer, &format->unchanged, lcs_text_slice(after, rest.start, word->after.start));
        add_text(printer, &format->removed, lcs_text_range(before, word->before));
        add_text(printer, &format->added, lcs_text_range(after, word->after));
        rest.start = word->after.end;
    }
    add_rest(printer, &format->unchanged, after, rest);
}

void word_diff_render(lcs_buffer *out, const comparison *files, const view_options *options)
{
    word_printer printer = {out, files, options, &formats[options->style], 0};
    const bool has_words = !(files->notices & NOTICE_MATCH_LIMIT);
    file_header_render(out, files, options);
    for (size_t i = 0; i < files->hunks.count; i++) {
        const hunk *subject = &files->hunks.items[i];
        hunk_render_header(out, subject, options);
        for (size_t k = 0; k <= subject->change_count; k++) {
            add_context(&printer,
                        lcs_text_range(files->after.text, hunk_context(subject, k).after_bytes));
            if (k == subject->change_count)
                break;
            const lcs_change *change = &subject->changes[k];
            if (has_words && lcs_range_size(change->after))
                add_words(&printer, change);
            else
                add_whole_lines(&printer, change);
        }
    }
}
