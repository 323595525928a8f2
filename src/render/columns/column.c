#include "render/columns/column.h"

#include "render/text/characters.h"

/* One character as the column shows it. */
typedef struct glyph {
    size_t size; /* In the text. */
    size_t width;
    lcs_text shown; /* Empty for a tab. */
    char spelling[CHARACTER_SPELLING_CAPACITY];
} glyph;

static void read_glyph(glyph *out, lcs_text text, size_t at, size_t column, size_t tab_width)
{
    const lcs_character next = lcs_character_at(text, at);
    out->size = next.size;
    if (next.code == '\t') {
        out->shown = (lcs_text){0};
        out->width = tab_width - column % tab_width;
    } else if (next.is_stray || character_is_control(next)) {
        out->shown = character_spell(out->spelling, next);
        out->width = out->shown.size;
    } else {
        out->shown = lcs_text_slice(text, at, at + next.size);
        out->width = character_width(next);
    }
}

/* Where the bytes from `at` on that take a column each, and are shown as they are, end. */
static size_t skip_plain(lcs_text text, size_t at)
{
    while (at < text.size && (unsigned char)(text.data[at] - ' ') < ASCII_DELETE - ' ')
        at++;
    return at;
}

/* A quick test that most lines pass. */
static bool is_plain_and_fits(lcs_text text, size_t width, size_t tab_width)
{
    size_t tabs = 0;
    while (tabs < text.size && tabs <= width && text.data[tabs] == '\t')
        tabs++;
    return tabs * tab_width + text.size - tabs <= width && skip_plain(text, tabs) == text.size;
}

size_t column_measure(lcs_text text, size_t limit, const view_options *options)
{
    size_t column = 0;
    glyph next;
    for (size_t at = 0; at < text.size && column < limit; at += next.size) {
        read_glyph(&next, text, at, column, options->tab_width);
        column += next.width;
    }
    return lcs_min(column, limit);
}

static bool is_separator(char byte)
{
    return byte == ',' || byte == ';' || byte == '(' || byte == '/';
}

/* How many bytes of `text` go in the row. A character of no width stays with the one before it. */
static size_t fit_row(lcs_text text, size_t width, size_t tab_width)
{
    if (is_plain_and_fits(text, width, tab_width))
        return text.size;
    size_t column = 0;
    size_t after_space = 0;
    size_t after_separator = 0;
    bool has_word = false;
    glyph next;
    for (size_t at = 0; at < text.size; at += next.size) {
        read_glyph(&next, text, at, column, tab_width);
        const bool is_space = lcs_is_space(text.data[at]);
        if (at && next.width && column + next.width > width) {
            const size_t best = after_space ? after_space : after_separator;
            return best && !is_space ? best : at;
        }
        column += next.width;
        /* Indentation gets a row to itself only if it leaves no room for a word. */
        if (is_space && column >= (has_word ? width / 2 : width * 3 / 4))
            after_space = at + next.size;
        if (is_separator(text.data[at]) && column >= width / 2)
            after_separator = at + next.size;
        has_word = has_word || !is_space;
    }
    return text.size;
}

/* Add the rest up to `end` in one colour, and return the column reached. */
static size_t add_piece(lcs_buffer *out, column_text *line, size_t end, size_t column, size_t width,
                        const view_options *options)
{
    const lcs_text text = lcs_text_slice(line->text, 0, end);
    glyph next;
    for (; line->rest.start < end; line->rest.start += next.size) {
        next.size = next.width = skip_plain(text, line->rest.start) - line->rest.start;
        next.shown = lcs_text_slice(text, line->rest.start, line->rest.start + next.size);
        if (!next.size)
            read_glyph(&next, text, line->rest.start, column, options->tab_width);
        if (!next.shown.size) {
            next.width = lcs_min(next.width, width - lcs_min(column, width));
            lcs_buffer_repeat(out, ' ', next.width);
        }
        lcs_buffer_add(out, next.shown);
        column += next.width;
    }
    return column;
}

static bool ends_a_mark(const lcs_marks *all, lcs_range bytes)
{
    const lcs_marks marks = lcs_marks_within(all, bytes);
    return marks.count && marks.items[0].end == bytes.end;
}

size_t column_add_row(lcs_buffer *out, column_text *line, size_t width, const view_options *options)
{
    const palette *colors = &options->colors;
    const size_t end = line->rest.start +
                       fit_row(lcs_text_range(line->text, line->rest), width, options->tab_width);
    brush paint = line->paint;
    paint.marks = options->emphasis
                      ? lcs_marks_within(&paint.marks, (lcs_range){line->rest.start, end})
                      : (lcs_marks){0};
    size_t column = 0;
    while (line->rest.start < end) {
        const stroke next = brush_next(&paint, (lcs_range){line->rest.start, end});
        lcs_buffer_add_string(out, colors->of[paint.color]);
        if (next.color != paint.color)
            lcs_buffer_add_string(out, colors->of[next.color]);
        column = add_piece(out, line, next.end, column, width, options);
        lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
    }
    line->paint.tints = paint.tints;
    /* The break stands for a lone space after it, unless that space is what changed. */
    const lcs_text rest = lcs_text_range(line->text, line->rest);
    if (rest.size > 1 && rest.data[0] == ' ' && !lcs_is_space(rest.data[1]) &&
        !ends_a_mark(&line->paint.marks, (lcs_range){end, end + 1}))
        line->rest.start++;
    return column;
}
