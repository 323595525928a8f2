#include "cli/merging/block.h"

#include "cli/merging/workspace.h"
#include "render/text/characters.h"
#include "render/text/quote.h"

enum {
    MARGIN_WIDTH = 11,
    NARROWEST_WRAP = 2 * MARGIN_WIDTH,
    /* What is kept of unmarked text on each side of a cut, and the least that is worth one. */
    KEPT_LINES = 1,
    FEWEST_LINES_CUT = 2,
    KEPT_BYTES = 60,
    FEWEST_BYTES_CUT = 80,
};

static const struct {
    color_slot color;
    const char *open;
    const char *close;
} markings[] = {
    [MARK_NONE] = {COLOR_CONTEXT, "", ""},           [MARK_CHANGED] = {COLOR_CONTEXT, "", ""},
    [MARK_REMOVED] = {COLOR_OLD, "[-", "-]"},        [MARK_ADDED] = {COLOR_NEW, "{+", "+}"},
    [MARK_DISTINCT] = {COLOR_OLD_MOVED, "{*", "*}"},
};

static void add_color(const block *lines, color_slot slot)
{
    lcs_buffer_add_string(lines->out, lines->view->colors.of[slot]);
}

static void end_color(const block *lines, color_slot slot)
{
    if (*lines->view->colors.of[slot])
        add_color(lines, COLOR_RESET);
}

static void start_row(block *lines, char rule)
{
    if (lines->column)
        return;
    /* The colour of the rule is too faint for words on a light background. */
    add_color(lines, COLOR_META);
    lcs_buffer_printf(lines->out, "%8s ", lines->name);
    end_color(lines, COLOR_META);
    add_color(lines, COLOR_FRAG);
    lcs_buffer_add_byte(lines->out, rule);
    add_color(lines, COLOR_RESET);
    lcs_buffer_add_byte(lines->out, ' ');
    lines->name = "";
    lines->column = MARGIN_WIDTH;
}

static void end_row(block *lines)
{
    lcs_buffer_add_byte(lines->out, '\n');
    lines->column = 0;
    lines->rows++;
}

static bool is_full(const block *lines)
{
    return lines->style.most_rows && lines->rows >= lines->style.most_rows;
}

static size_t width_of(const block *lines, lcs_character next)
{
    char room[CHARACTER_SPELLING_CAPACITY];
    if (next.code == '\t')
        return lines->view->tab_width - (lines->column - MARGIN_WIDTH) % lines->view->tab_width;
    return character_is_control(next) ? character_spell(room, next).size : character_width(next);
}

/* A word that would fit on a row of its own is not broken. */
static size_t width_needed(const block *lines, lcs_text text, size_t at)
{
    size_t end = at;
    while ((!at || text.data[at - 1] == ' ') && end < text.size && text.data[end] != ' ' &&
           end - at < lines->style.width)
        end++;
    const size_t word = text_width(lcs_text_slice(text, at, end));
    return word && word < lines->style.width / 3 ? word
                                                 : width_of(lines, lcs_character_at(text, at));
}

/* `text` has no line break. */
static void add_wrapped(block *lines, color_slot color, lcs_text text)
{
    if (lines->style.width < NARROWEST_WRAP) {
        quote_text(lines->out, text, lines->view);
        return;
    }
    for (size_t at = 0; at < text.size && !is_full(lines);) {
        if (lines->column > MARGIN_WIDTH &&
            lines->column + width_needed(lines, text, at) > lines->style.width) {
            end_color(lines, color);
            end_row(lines);
            if (is_full(lines))
                return;
            start_row(lines, ':');
            add_color(lines, color);
        }
        const lcs_character next = lcs_character_at(text, at);
        const size_t width = width_of(lines, next);
        if (next.code == '\t')
            lcs_buffer_repeat(lines->out, ' ', width);
        else
            quote_text(lines->out, lcs_text_slice(text, at, at + next.size), lines->view);
        lines->column += width;
        at += next.size;
    }
}

static void add_lines(block *lines, block_mark mark, lcs_text text)
{
    const color_slot color = markings[mark].color;
    /* Within a line, an old word and a new one would run together. */
    const bool stands_apart = mark == MARK_DISTINCT || lcs_text_count_breaks(text) > 1 ||
                              (!lines->column && lcs_text_ends_with(text, "\n"));
    const bool has_brackets = !lines->style.trusts_color || !lines->view->colors.is_on ||
                              !stands_apart || lcs_is_blank(text);
    while (text.size) {
        lcs_text line = lcs_text_take_line(&text);
        const bool is_ended = lcs_text_ends_with(line, "\n");
        line.size -= (size_t)is_ended + lcs_text_ends_with(line, "\r\n");
        for (; lines->outdented < lines->style.outdent && line.size && lcs_is_space(line.data[0]);
             lines->outdented++)
            line = lcs_text_slice(line, 1, line.size);
        lines->outdented = is_ended ? 0 : line.size ? lines->style.outdent : lines->outdented;
        if (!is_full(lines)) {
            start_row(lines, '|');
            add_color(lines, color);
            add_wrapped(lines, color, lcs_text_of(has_brackets ? markings[mark].open : ""));
            add_wrapped(lines, color, line);
            add_wrapped(lines, color, lcs_text_of(has_brackets ? markings[mark].close : ""));
            end_color(lines, color);
        }
        if (is_full(lines))
            lines->lines_left_out += is_ended || !lines->lines_left_out;
        else if (is_ended)
            end_row(lines);
    }
}

static void add_note(block *lines, size_t count, const char *kind)
{
    start_row(lines, '|');
    add_color(lines, COLOR_FRAG);
    lcs_buffer_printf(lines->out, "... %zu %s line%s", count, kind, lcs_plural(count));
    add_color(lines, COLOR_RESET);
    end_row(lines);
}

static size_t start_of_character(lcs_text text, size_t at)
{
    while (at && ((unsigned char)text.data[at] & 0xc0) == 0x80)
        at--;
    return at;
}

static void add_shortened_lines(block *lines, lcs_text text)
{
    while (text.size) {
        lcs_text line = lcs_text_take_line(&text);
        if (line.size >= 2 * KEPT_BYTES + FEWEST_BYTES_CUT) {
            add_lines(lines, MARK_NONE,
                      lcs_text_slice(line, 0, start_of_character(line, KEPT_BYTES)));
            add_lines(lines, MARK_NONE, lcs_text_of(" [...] "));
            line =
                lcs_text_slice(line, start_of_character(line, line.size - KEPT_BYTES), line.size);
        }
        add_lines(lines, MARK_NONE, line);
    }
}

static void add_unmarked(block *lines, lcs_text text)
{
    size_t start = 0;
    size_t end = lcs_line_start(text, text.size);
    for (size_t i = 0; i < (size_t)KEPT_LINES + (lines->column != 0); i++)
        start = lcs_line_end(text, start);
    for (size_t i = 0; end && i < KEPT_LINES; i++)
        end = lcs_line_start(text, end - 1);
    const size_t cut = start < end ? lcs_text_count_breaks(lcs_text_slice(text, start, end)) : 0;
    if (cut >= FEWEST_LINES_CUT) {
        add_shortened_lines(lines, lcs_text_slice(text, 0, start));
        if (is_full(lines))
            lines->lines_left_out += cut;
        else
            add_note(lines, cut, lines->style.is_among_offers ? "shared" : "unchanged");
        text = lcs_text_slice(text, end, text.size);
    }
    add_shortened_lines(lines, text);
}

void block_add(block *lines, block_mark mark, lcs_text text)
{
    if (mark == MARK_NONE && lines->style.cuts_unmarked)
        add_unmarked(lines, text);
    else
        add_lines(lines, mark, text);
}

void block_finish(block *lines, lcs_text text)
{
    block_add(lines, MARK_NONE, text);
    if (!lines->rows && !lines->column)
        add_lines(lines, MARK_NONE, lcs_text_of("(nothing)"));
    if (lines->column)
        end_row(lines);
    if (lines->lines_left_out)
        add_note(lines, lines->lines_left_out, "more");
}
