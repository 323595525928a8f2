#include "cli/resolving/show.h"

#include "cli/merging/places.h"
#include "syntax/lines.h"
#include "util/array.h"

enum {
    LINES_ABOVE = 2,
    MOST_ROWS_OF_SIDE = 8,
    MOST_ROWS_OF_FIRST_OFFER = 12,
    MOST_ROWS_OF_OFFER = 4,
    /* Each side alone has just been shown, so a longer one is not repeated. */
    MOST_LINES_REPEATED = 2,
};

static lcs_text text_above(const question *asked)
{
    const lcs_text text = lcs_buffer_text(&asked->file->text);
    const size_t end = asked->place->bytes.start;
    const size_t limit = asked->place == asked->file->places ? 0 : asked->place[-1].bytes.end;
    size_t start = end;
    for (size_t i = 0; start > limit && i < LINES_ABOVE; i++)
        start = lcs_line_start(text, start - 1);
    while (start < end && lcs_is_blank(lcs_text_slice(text, start, lcs_line_end(text, start))))
        start = lcs_min(lcs_line_end(text, start), end);
    return lcs_text_slice(text, start, end);
}

/* What all the lines shown start with, which would only make them wrap. */
static size_t shared_indent(const question *asked)
{
    const lcs_text *of = asked->texts.of;
    const lcs_text texts[] = {text_above(asked), of[LCS_BASE], of[LCS_OURS], of[LCS_THEIRS]};
    lcs_text shared = {0};
    for (size_t i = 0; i < LCS_COUNT_OF(texts); i++) {
        for (lcs_text rest = texts[i]; rest.size;) {
            const lcs_text line = lcs_text_take_line(&rest);
            if (lcs_is_blank(line))
                continue;
            shared = shared.data ? shared : lcs_indent_of(line);
            shared.size = lcs_common_prefix(shared, line);
        }
    }
    return shared.size;
}

static block_style style_of(const question *asked, const question_frame *frame, size_t most_rows)
{
    const view_options *view = &asked->file->space->view;
    return (block_style){.cuts_unmarked = !frame->is_in_full,
                         .trusts_color = true,
                         .hides_spacing = !frame->is_in_full,
                         .outdent = view->is_for_terminal && asked->place && !frame->is_in_full
                                        ? shared_indent(asked)
                                        : 0,
                         .width = view->is_for_terminal ? view->width : 0,
                         .most_rows = frame->is_in_full ? 0 : most_rows};
}

static void add_heading(lcs_buffer *out, const question *asked, const question_frame *frame)
{
    const marked_file *file = asked->file;
    const palette *colors = &file->space->view.colors;
    lcs_buffer_printf(out, "\n%s%s", colors->of[COLOR_META], file->name.data);
    if (asked->place)
        lcs_buffer_printf(
            out, ":%zu", lcs_line_number(lcs_buffer_text(&file->text), asked->place->marked.start));
    lcs_buffer_printf(out, ": conflict %zu of %zu%s\n", frame->number, frame->total,
                      colors->of[COLOR_RESET]);
    lcs_buffer_add(out, frame->legend);
}

static void add_plain(block lines, const char *name, lcs_text text)
{
    lines.name = name;
    if (!lcs_is_blank(text))
        block_finish(&lines, text);
}

static lcs_status add_sides(block lines, const question *asked)
{
    const lcs_text *of = asked->texts.of;
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        lines.name = lcs_side_name(side);
        if (asked->sides[side].deletes)
            add_plain(lines, lines.name, lcs_text_of("(no file)"));
        else if (asked->place || of[side].size)
            status =
                place_add_side(lines, asked->file->merge.settings.pattern, of[LCS_BASE], of[side]);
        if (lines.style.hides_spacing && !lcs_text_equal(of[LCS_BASE], of[side]) &&
            lcs_text_equal_unspaced(of[LCS_BASE], of[side]))
            add_plain(lines, "", lcs_text_of("(only the spacing changed; v marks it)"));
    }
    return status;
}

/* Flag each byte of an offer that some other offer lacks. An empty one lacks all, and says nothing.
 */
static lcs_status find_distinct(bool *is_distinct, const question *asked, size_t index)
{
    const lcs_diff_options by_word = {.unit = LCS_BY_WORD};
    const lcs_text own = asked->choices[index].text;
    lcs_status status = LCS_OK;
    for (size_t other = 0; status == LCS_OK && other < asked->count; other++) {
        lcs_diff diff = {0};
        if (other != index && !lcs_is_blank(asked->choices[other].text))
            status = lcs_diff_compute(&diff, own, asked->choices[other].text, &by_word);
        for (size_t i = 0; i < diff.count; i++) {
            const lcs_range bytes = diff.changes[i].before_bytes;
            memset(is_distinct + bytes.start, true, lcs_range_size(bytes));
        }
        lcs_diff_dispose(&diff);
    }
    return status;
}

static lcs_status add_offer_text(block *lines, const question *asked, size_t index)
{
    const lcs_text text = asked->choices[index].text;
    bool *is_distinct = lcs_array_zeroed(text.size, sizeof *is_distinct);
    const lcs_status status = is_distinct ? find_distinct(is_distinct, asked, index) : LCS_ENOMEM;
    size_t shown = 0;
    for (size_t at = 0; status == LCS_OK && at < text.size; at++) {
        if (!is_distinct[at] || lcs_is_space(text.data[at]))
            continue;
        size_t end = at;
        while (end < text.size && (is_distinct[end] || text.data[end] == ' '))
            end++;
        const lcs_text distinct = lcs_text_trim_end(lcs_text_slice(text, at, end));
        block_add(lines, MARK_NONE, lcs_text_slice(text, shown, at));
        block_add(lines, MARK_DISTINCT, distinct);
        shown = at + distinct.size;
        at = end - 1;
    }
    block_finish(lines, lcs_text_slice(text, shown, text.size));
    free(is_distinct);
    return status;
}

static bool needs_text(const question *asked, const question_frame *frame, const choice *offer)
{
    const bool is_side = lcs_text_equal(offer->text, asked->sides[LCS_OURS].text) ||
                         lcs_text_equal(offer->text, asked->sides[LCS_THEIRS].text);
    return asked->place && (frame->is_in_full || !is_side ||
                            lcs_text_count_lines(offer->text) <= MOST_LINES_REPEATED);
}

static lcs_status add_choices(lcs_buffer *out, const question *asked, const question_frame *frame)
{
    const view_options *view = &asked->file->space->view;
    /* The likeliest needs a full look, and the rest only enough to be told from it. */
    block_style style = style_of(asked, frame, MOST_ROWS_OF_FIRST_OFFER);
    style.is_among_offers = true;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < asked->count; i++) {
        const choice *offer = &asked->choices[i];
        const bool has_text = needs_text(asked, frame, offer);
        lcs_buffer_printf(out, "%s%8zu  %s%s", view->colors.of[COLOR_META], i + 1, offer->label,
                          view->colors.of[COLOR_RESET]);
        if (asked->place && !has_text)
            lcs_buffer_printf(out, " (%zu lines, as above)", lcs_text_count_lines(offer->text));
        else if (!asked->place && !offer->deletes)
            lcs_buffer_printf(out, " (%zu byte%s)", offer->text.size, lcs_plural(offer->text.size));
        lcs_buffer_add_byte(out, '\n');
        if (has_text)
            status = add_offer_text(&(block){out, view, style, .name = ""}, asked, i);
        style.most_rows = lcs_min(style.most_rows, MOST_ROWS_OF_OFFER);
    }
    return status;
}

lcs_status show_question(lcs_buffer *out, const question *asked, const question_frame *frame)
{
    const block lines = {out, &asked->file->space->view, style_of(asked, frame, MOST_ROWS_OF_SIDE),
                         .name = ""};
    add_heading(out, asked, frame);
    if (asked->place)
        add_plain(lines, "above", text_above(asked));
    const lcs_status status = add_sides(lines, asked);
    add_plain(lines, "why", lcs_text_of(asked->reason));
    add_plain(lines, "", lcs_text_of(asked->evidence));
    return status == LCS_OK ? add_choices(out, asked, frame) : status;
}

void show_prompt(lcs_buffer *out, const question *asked, const question_frame *frame)
{
    const palette *colors = &asked->file->space->view.colors;
    /* The heading of a long conflict has scrolled away, so the file is named again. */
    lcs_buffer_printf(out, "%s(%zu/%zu) %s: take which [1", colors->of[COLOR_META], frame->number,
                      frame->total, lcs_file_name(asked->file->name.data));
    if (asked->count > 1)
        lcs_buffer_printf(out, "-%zu", asked->count);
    lcs_buffer_printf(out, ",o,t,%ss,d,u,v,q,?]?%s ", asked->place ? "e," : "",
                      colors->of[COLOR_RESET]);
}

void show_help(lcs_buffer *out)
{
    lcs_buffer_add_string(out, "1-9 - take that offer; the first is the likeliest\n"
                               "o, t - take ours alone, or theirs alone\n"
                               "e - edit this conflict\n"
                               "s - skip it, and leave its markers\n"
                               "d - skip the rest of this file\n"
                               "u - undo the last answer\n"
                               "v - view it again, with nothing left out\n"
                               "q - quit; what you have chosen is saved\n"
                               "? - print help\n");
}
