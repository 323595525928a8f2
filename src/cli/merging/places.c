/* Unlike a word diff for reading, these can show changes of white space, which a merge must weigh.
 */
#include "cli/merging/places.h"

#include "lcs/diff.h"
#include "render/text/quote.h"

static block start_block(const place_printer *printer, const char *name)
{
    return (block){printer->out, printer->view, {.cuts_unmarked = true}, .name = name};
}

static void add_color(const place_printer *printer, color_slot slot)
{
    lcs_buffer_add_string(printer->out, printer->view->colors.of[slot]);
}

/* Changes with only a space between them read better as one. */
static lcs_change take_change(const lcs_diff *diff, size_t *next, lcs_text before)
{
    lcs_change change = diff->changes[(*next)++];
    for (; *next < diff->count; ++*next) {
        const lcs_change *following = &diff->changes[*next];
        const lcs_text between =
            lcs_text_slice(before, change.before_bytes.end, following->before_bytes.start);
        if (!lcs_text_is(between, " "))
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

/* As the side has it, with the marks around words alone. Whole lines stay whole. */
static void add_without_spacing(block *lines, lcs_text removed, lcs_text added)
{
    if (!lines->column && !lcs_is_blank(added) && lcs_text_ends_with(added, "\n") &&
        !removed.size) {
        block_add(lines, MARK_ADDED, added);
        return;
    }
    const lcs_text words = lcs_text_trim(added);
    const size_t start = words.size ? (size_t)(words.data - added.data) : 0;
    block_add(lines, MARK_CHANGED, lcs_text_slice(added, 0, start));
    const bool opens_with_break = lines->column && lcs_text_starts_with(removed, "\n");
    if (!lcs_is_blank(removed))
        block_add(lines, MARK_REMOVED,
                  added.size || opens_with_break ? lcs_text_trim(removed) : removed);
    block_add(lines, MARK_ADDED, words);
    block_add(lines, MARK_CHANGED, lcs_text_slice(added, start + words.size, added.size));
}

lcs_status place_add_side(block lines, const lcs_pattern *pattern, lcs_text base, lcs_text side)
{
    lcs_diff diff;
    const lcs_diff_options by_word = {.unit = LCS_BY_WORD, .pattern = pattern};
    lcs_status status = lcs_diff_compute(&diff, base, side, &by_word);
    if (status == LCS_EMATCHLIMIT)
        status = lcs_diff_compute(&diff, base, side, NULL);
    if (status != LCS_OK)
        return status;
    size_t shown = 0;
    for (size_t next = 0; next < diff.count;) {
        lcs_change change = take_change(&diff, &next, base);
        trim_spaces(&change, base, side);
        block_add(&lines, MARK_NONE, lcs_text_slice(base, shown, change.before_bytes.start));
        const lcs_text removed = lcs_text_range(base, change.before_bytes);
        const lcs_text added = lcs_text_range(side, change.after_bytes);
        if (lines.style.hides_spacing) {
            add_without_spacing(&lines, removed, added);
        } else {
            block_add(&lines, MARK_REMOVED, removed);
            block_add(&lines, MARK_ADDED, added);
        }
        shown = change.before_bytes.end;
    }
    block_finish(&lines, lcs_text_slice(base, shown, base.size));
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

/* Only lines that are as in the base may be cut. */
static lcs_status add_result(const place_printer *printer, const lcs_merge_place *place)
{
    lcs_diff diff;
    const lcs_status status = lcs_diff_compute(&diff, place->base, place->merged, NULL);
    block lines = start_block(printer, "result");
    size_t shown = 0;
    for (size_t i = 0; i < diff.count; i++) {
        const lcs_range changed = diff.changes[i].after_bytes;
        block_add(&lines, MARK_NONE, lcs_text_slice(place->merged, shown, changed.start));
        block_add(&lines, MARK_CHANGED, lcs_text_range(place->merged, changed));
        shown = changed.end;
    }
    block_finish(&lines, lcs_text_slice(place->merged, shown, place->merged.size));
    lcs_diff_dispose(&diff);
    return status;
}

lcs_status place_print(const place_printer *printer, const lcs_merge_place *place)
{
    const bool is_merged = place->rule != LCS_RULE_NONE;
    start_heading(printer, place->line);
    lcs_buffer_printf(printer->out, "%s: %s (%s)\n", is_merged ? "merged" : "conflict",
                      is_merged ? lcs_rule_summary(place->rule) : lcs_guard_summary(place->guard),
                      is_merged ? lcs_rule_name(place->rule) : lcs_guard_name(place->guard));
    if (*lcs_place_evidence(place)) {
        block lines = start_block(printer, "because");
        lines.style.cuts_unmarked = false;
        block_finish(&lines, lcs_text_of(lcs_place_evidence(place)));
    }
    if (!place->base.size && !place->ours.size && !place->theirs.size)
        return LCS_OK;
    lcs_status status =
        place_add_side(start_block(printer, "ours"), printer->pattern, place->base, place->ours);
    if (status == LCS_OK)
        status = place_add_side(start_block(printer, "theirs"), printer->pattern, place->base,
                                place->theirs);
    return status == LCS_OK && is_merged ? add_result(printer, place) : status;
}
