#include "render/patch/combined_rows.h"

#include "util/array.h"

typedef struct lost_lines {
    lost_line *items;
    size_t count;
} lost_lines;

lcs_status combined_rows_init(combined_rows *out, lcs_text result)
{
    const size_t count = lcs_text_count_lines(result) + 1;
    *out = (combined_rows){.items = lcs_array_zeroed(count, sizeof *out->items)};
    if (!out->items)
        return LCS_ENOMEM;
    while (out->count < count)
        out->items[out->count++].text = lcs_text_take(&result, '\n');
    return LCS_OK;
}

/* Match the lines that earlier parents lost at `row` with those that this one did. */
static lcs_status match_lost(lcs_diff *out, const combined_row *row, lcs_text lost,
                             const lcs_diff_options *options)
{
    lcs_buffer known = {0};
    lcs_buffer fresh = {0};
    for (size_t i = 0; i < row->lost_count; i++) {
        lcs_buffer_add(&known, row->lost[i].text);
        lcs_buffer_add_byte(&known, '\n');
    }
    lcs_buffer_add(&fresh, lost);
    if (!lcs_text_ends_with(lost, "\n"))
        lcs_buffer_add_byte(&fresh, '\n');
    lcs_status status = known.status != LCS_OK ? known.status : fresh.status;
    if (status == LCS_OK)
        status = lcs_diff_compute(out, lcs_buffer_text(&known), lcs_buffer_text(&fresh), options);
    lcs_buffer_dispose(&known);
    lcs_buffer_dispose(&fresh);
    return status;
}

/* A line that several parents lost is listed once. Otherwise the earlier parents' come first. */
static void interleave(lost_lines *out, const combined_row *row, lcs_text lost, parent_set parent,
                       const lcs_diff *diff)
{
    const lcs_change at_end = {.before = {row->lost_count, row->lost_count}};
    for (size_t i = 0, known = 0; i <= diff->count; i++) {
        const lcs_change *change = i < diff->count ? &diff->changes[i] : &at_end;
        for (; known < change->before.end; known++) {
            lost_line line = row->lost[known];
            if (known < change->before.start) {
                line.parents |= parent;
                lcs_text_take_line(&lost);
            }
            out->items[out->count++] = line;
        }
        for (size_t fresh = change->after.start; fresh < change->after.end; fresh++)
            out->items[out->count++] = (lost_line){lcs_text_take(&lost, '\n'), parent};
    }
}

static lcs_status add_lost(combined_row *row, lcs_text lost, parent_set parent,
                           const lcs_diff_options *options)
{
    lcs_diff diff = {0};
    lost_lines joined = {
        lcs_array_new(row->lost_count + lcs_text_count_lines(lost), sizeof *joined.items), 0};
    const lcs_status status = joined.items ? match_lost(&diff, row, lost, options) : LCS_ENOMEM;
    if (status == LCS_OK) {
        interleave(&joined, row, lost, parent, &diff);
        free(row->lost);
        row->lost = joined.items;
        row->lost_count = joined.count;
    } else {
        free(joined.items);
    }
    lcs_diff_dispose(&diff);
    return status;
}

lcs_status combined_rows_add_parent(combined_rows *rows, lcs_text parent, lcs_text result,
                                    const lcs_diff_options *options)
{
    if (rows->parent_count == COMBINED_MOST_PARENTS)
        return LCS_ETOOBIG;
    const parent_set bit = (parent_set)1 << rows->parent_count++;
    lcs_diff diff;
    lcs_status status = lcs_diff_compute(&diff, parent, result, options);
    for (size_t i = 0; status == LCS_OK && i < diff.count; i++) {
        const lcs_change *change = &diff.changes[i];
        for (size_t line = change->after.start; line < change->after.end; line++)
            rows->items[line].new_to |= bit;
        const lcs_text lost = lcs_text_range(parent, change->before_bytes);
        if (lost.size)
            status = add_lost(&rows->items[change->after.start], lost, bit, options);
    }
    lcs_diff_dispose(&diff);
    return status;
}

static bool has_changed(const combined_row *row)
{
    return row->new_to || row->lost_count;
}

/* The end of the context after a changed row. If it only lost lines, it is context itself. */
static size_t context_end(const combined_rows *rows, size_t index, size_t context)
{
    const size_t end = index + (rows->items[index].new_to != 0) + lcs_min(context, rows->count);
    return lcs_min(lcs_max(end, index + 1), rows->count);
}

/* The changed row `start` and those after it that touch, or lie in each other's context. */
static lcs_range find_group(const combined_rows *rows, size_t start, size_t context)
{
    size_t last = start;
    for (size_t i = start + 1;
         i < rows->count && (i == last + 1 || i < context_end(rows, last, context)); i++) {
        if (has_changed(&rows->items[i]))
            last = i;
    }
    return (lcs_range){start, last + 1};
}

static void note_set(parent_set *first, bool *are_alike, parent_set parents)
{
    *first = *first ? *first : parents;
    *are_alike = *are_alike && (!parents || parents == *first);
}

/* Whether there are just two versions of these rows, and some parent has the result's. */
static bool takes_one_side(const combined_rows *rows, lcs_range group)
{
    parent_set first = 0;
    bool are_alike = true;
    for (const combined_row *row = rows->items + group.start; row < rows->items + group.end;
         row++) {
        note_set(&first, &are_alike, row->new_to);
        for (size_t i = 0; i < row->lost_count; i++)
            note_set(&first, &are_alike, row->lost[i].parents);
    }
    return are_alike && first != ~(parent_set)0 >> (COMBINED_MOST_PARENTS - rows->parent_count);
}

static void show_group(combined_rows *rows, lcs_range group, size_t context)
{
    for (size_t i = group.start; i > 0 && group.start - i < context && !rows->items[i - 1].is_shown;
         i--)
        rows->items[i - 1].is_shown = rows->items[i - 1].hides_lost = true;
    for (size_t i = group.start; i < context_end(rows, group.end - 1, context); i++)
        rows->items[i].is_shown = true;
}

bool combined_rows_choose(combined_rows *rows, size_t context, bool is_dense)
{
    bool shows_any = false;
    for (size_t i = 0; i < rows->count; i++) {
        if (!has_changed(&rows->items[i]))
            continue;
        const lcs_range group = find_group(rows, i, context);
        if (!is_dense || !takes_one_side(rows, group)) {
            show_group(rows, group, context);
            shows_any = true;
        }
        i = group.end - 1;
    }
    return shows_any;
}

void combined_rows_dispose(combined_rows *rows)
{
    for (size_t i = 0; i < rows->count; i++)
        free(rows->items[i].lost);
    free(rows->items);
    *rows = (combined_rows){0};
}
