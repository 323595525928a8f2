/* Unlike a word diff for reading, these show changes of white space, which a merge must weigh. */
#include "cli/merging/places.h"

#include "lcs/diff.h"
#include "render/quote.h"

typedef struct marking {
    color_slot color;
    const char *open;
    const char *close;
} marking;

/* The lines of one side, each behind a margin, of which the first holds the side's name. */
typedef struct block {
    const place_printer *printer;
    const char *name;
    bool is_within_line;
} block;

static const marking unchanged = {COLOR_CONTEXT, "", ""};
static const marking removed = {COLOR_OLD, "[-", "-]"};
static const marking added = {COLOR_NEW, "{+", "+}"};

static void add_color(const place_printer *printer, color_slot slot)
{
    lcs_buffer_add_string(printer->out, printer->view->colors.of[slot]);
}

static void start_line(block *lines)
{
    if (lines->is_within_line)
        return;
    add_color(lines->printer, COLOR_FRAG);
    lcs_buffer_printf(lines->printer->out, "%8s |", lines->name);
    add_color(lines->printer, COLOR_RESET);
    lcs_buffer_add_byte(lines->printer->out, ' ');
    lines->name = "";
    lines->is_within_line = true;
}

static void end_line(block *lines)
{
    lcs_buffer_add_byte(lines->printer->out, '\n');
    lines->is_within_line = false;
}

static void add_marked(block *lines, const marking *mark, lcs_text text)
{
    const place_printer *printer = lines->printer;
    while (text.size) {
        lcs_text line = lcs_text_take_line(&text);
        const bool is_ended = lcs_text_ends_with(line, "\n");
        line.size -= (size_t)is_ended + lcs_text_ends_with(line, "\r\n");
        start_line(lines);
        add_color(printer, mark->color);
        lcs_buffer_add_string(printer->out, mark->open);
        quote_text(printer->out, line, printer->view);
        lcs_buffer_add_string(printer->out, mark->close);
        if (*printer->view->colors.of[mark->color])
            add_color(printer, COLOR_RESET);
        if (is_ended)
            end_line(lines);
    }
}

static void end_block(block *lines)
{
    if (*lines->name)
        add_marked(lines, &unchanged, lcs_text_of("(nothing)"));
    if (lines->is_within_line)
        end_line(lines);
}

/* Changes with only a space between them read better as one. */
static lcs_change take_change(const lcs_diff *diff, size_t *next, lcs_text before)
{
    lcs_change change = diff->changes[(*next)++];
    for (; *next < diff->count; ++*next) {
        const lcs_change *following = &diff->changes[*next];
        const lcs_text between =
            lcs_text_slice(before, change.before_bytes.end, following->before_bytes.start);
        if (!lcs_text_equal(between, lcs_text_of(" ")))
            break;
        change.before_bytes.end = following->before_bytes.end;
        change.after_bytes.end = following->after_bytes.end;
    }
    return change;
}

static bool is_same_space(char a, char b)
{
    return a == b && lcs_is_space(a);
}

/* A run of white space is one token, of which most may have stayed. */
static void trim_spaces(lcs_change *change, lcs_text before, lcs_text after)
{
    lcs_range *from = &change->before_bytes;
    lcs_range *to = &change->after_bytes;
    for (; lcs_range_size(*from) && lcs_range_size(*to) &&
           is_same_space(before.data[from->start], after.data[to->start]);
         from->start++)
        to->start++;
    for (; lcs_range_size(*from) && lcs_range_size(*to) &&
           is_same_space(before.data[from->end - 1], after.data[to->end - 1]);
         from->end--)
        to->end--;
}

static lcs_status add_side(const place_printer *printer, const char *name, lcs_text base,
                           lcs_text side)
{
    lcs_diff diff;
    const lcs_diff_options by_word = {.unit = LCS_BY_WORD, .pattern = printer->pattern};
    lcs_status status = lcs_diff_compute(&diff, base, side, &by_word);
    if (status == LCS_EMATCHLIMIT)
        status = lcs_diff_compute(&diff, base, side, NULL);
    if (status != LCS_OK)
        return status;
    block lines = {printer, name, false};
    size_t shown = 0;
    for (size_t next = 0; next < diff.count;) {
        lcs_change change = take_change(&diff, &next, base);
        trim_spaces(&change, base, side);
        add_marked(&lines, &unchanged, lcs_text_slice(base, shown, change.before_bytes.start));
        add_marked(&lines, &removed, lcs_text_range(base, change.before_bytes));
        add_marked(&lines, &added, lcs_text_range(side, change.after_bytes));
        shown = change.before_bytes.end;
    }
    add_marked(&lines, &unchanged, lcs_text_slice(base, shown, base.size));
    end_block(&lines);
    lcs_diff_dispose(&diff);
    return LCS_OK;
}

static void start_heading(const place_printer *printer, size_t line)
{
    lcs_buffer_add_byte(printer->out, '\n');
    add_color(printer, COLOR_META);
    quote_path(printer->out, "", printer->path, printer->view);
    if (line)
        lcs_buffer_printf(printer->out, ":%zu", line);
    lcs_buffer_add_byte(printer->out, ':');
    add_color(printer, COLOR_RESET);
    lcs_buffer_add_byte(printer->out, ' ');
}

void place_add_verdict(const place_printer *printer, const char *verdict, const char *reason)
{
    start_heading(printer, 0);
    lcs_buffer_printf(printer->out, "%s: ", verdict);
    quote_text(printer->out, lcs_text_of(reason), printer->view);
    lcs_buffer_add_byte(printer->out, '\n');
}

lcs_status place_print(const place_printer *printer, const lcs_merge_place *place)
{
    const bool is_merged = place->rule != LCS_RULE_NONE;
    start_heading(printer, place->line);
    lcs_buffer_printf(printer->out, "%s: %s (%s)\n", is_merged ? "merged" : "conflict",
                      is_merged ? lcs_rule_summary(place->rule) : lcs_guard_summary(place->guard),
                      is_merged ? lcs_rule_name(place->rule) : lcs_guard_name(place->guard));
    if (*lcs_place_evidence(place)) {
        block lines = {printer, "because", false};
        add_marked(&lines, &unchanged, lcs_text_of(lcs_place_evidence(place)));
        end_block(&lines);
    }
    if (!place->base.size && !place->ours.size && !place->theirs.size)
        return LCS_OK;
    lcs_status status = add_side(printer, "ours", place->base, place->ours);
    if (status == LCS_OK)
        status = add_side(printer, "theirs", place->base, place->theirs);
    if (status == LCS_OK && is_merged) {
        block lines = {printer, "result", false};
        add_marked(&lines, &unchanged, place->merged);
        end_block(&lines);
    }
    return status;
}
