#include "render/highlight/held_hunk.h"

#include "render/highlight/colored_line.h"
#include "util/array.h"

/* Take "<sign><start>[,<count>] " from `*rest`. `out` counts from 0. */
static bool take_range(lcs_range *out, lcs_text *rest, const char *sign)
{
    /* Leaves room to add up the counts of every parent that a line can name. */
    const size_t highest = UINT32_MAX;
    if (!lcs_text_starts_with(*rest, sign))
        return false;
    *rest = lcs_text_slice(*rest, 1, rest->size);
    lcs_text range = lcs_text_take(rest, ' ');
    size_t start = 0;
    size_t count = 1;
    if (!lcs_text_to_size(&start, lcs_text_take(&range, ',')) ||
        (range.size && !lcs_text_to_size(&count, range)) || start > highest || count > highest)
        return false;
    out->start = start - (start && count);
    out->end = out->start + count;
    return true;
}

static bool read_ranges(held_hunk *held, lcs_text *rest, size_t parent_count)
{
    lcs_range lines = {0};
    held->before_left = 0;
    for (size_t i = 0; i < parent_count; i++) {
        if (!take_range(&lines, rest, "-"))
            return false;
        held->before_left += lcs_range_size(lines);
        if (i == 0) {
            held->before_line = lines.start;
            held->last_line = lines.end;
        }
    }
    if (!take_range(&lines, rest, "+"))
        return false;
    held->after_left = lcs_range_size(lines);
    held->after_line = lines.start;
    held->last_line = lcs_max(held->last_line, lines.end);
    return true;
}

static size_t take_at_signs(lcs_text *rest)
{
    size_t count = 0;
    while (count < rest->size && rest->data[count] == '@')
        count++;
    *rest = lcs_text_slice(*rest, count, rest->size);
    return count;
}

bool held_hunk_open(held_hunk *held, const input_line *line, bool in_range_diff)
{
    lcs_text rest = lcs_text_slice(line->plain, line->margin, line->plain.size);
    const size_t at_signs = take_at_signs(&rest);
    if (at_signs < 2 || !lcs_text_starts_with(rest, " "))
        return false;
    rest = lcs_text_slice(rest, 1, rest.size);
    held->has_no_counts = !read_ranges(held, &rest, at_signs - 1);
    if (held->has_no_counts && !in_range_diff)
        return false;
    take_at_signs(&rest);
    held->ranges_end = line->plain.size - rest.size;
    held->sign_count = at_signs - 1;
    held->margin = line->margin;
    held->has_color = line->raw.size != line->plain.size;
    held->has_changes = held->is_uneven = false;
    held->opening.size = 0;
    lcs_buffer_add(&held->opening, line->plain);
    lcs_buffer_add(&held->header, line->raw);
    return true;
}

/* diff.suppressBlankEmpty leaves out the sign of an empty line. */
static bool is_bare(const held_hunk *held, lcs_text plain)
{
    return plain.data[held->margin] == '\n';
}

/* How many parents have a line with these signs. */
static size_t count_parents(const held_hunk *held, lcs_text plain, unsigned kind)
{
    if (kind == LINE_KIND_CONTEXT)
        return held->sign_count;
    size_t count = 0;
    for (size_t i = 0; kind && i < held->sign_count; i++)
        count += plain.data[held->margin + i] == (kind == LINE_KIND_REMOVED ? '-' : ' ');
    return count;
}

static bool read_kind(unsigned *kind, lcs_text signs)
{
    *kind = LINE_KIND_CONTEXT;
    for (size_t i = 0; i < signs.size; i++) {
        if (signs.data[i] == '-' || signs.data[i] == '+')
            *kind = signs.data[i] == '-' ? LINE_KIND_REMOVED : LINE_KIND_ADDED;
        else if (signs.data[i] != ' ')
            return false;
    }
    return true;
}

static bool has_margin(const held_hunk *held, lcs_text plain)
{
    return held->opening.size > held->margin &&
           memcmp(plain.data, held->opening.data, held->margin) == 0;
}

bool held_hunk_accepts(const held_hunk *held, lcs_text plain, unsigned *kind)
{
    const size_t text_start = held->margin + held->sign_count;
    if (!held->sign_count || plain.size < text_start)
        return false;
    *kind = 0;
    if (plain.data[held->margin] == '\\')
        return held->count && held->lines[held->count - 1].kind;
    if (!read_kind(kind, lcs_text_slice(plain, held->margin, text_start)) && !is_bare(held, plain))
        return false;
    if (held->has_no_counts)
        return has_margin(held, plain);
    return count_parents(held, plain, *kind) <= held->before_left &&
           (*kind == LINE_KIND_REMOVED || held->after_left);
}

/* The note takes the LF from the line above it. */
static void apply_note(held_hunk *held)
{
    held_line *above = &held->lines[held->count - 1];
    if (lcs_range_size(above->bytes) < 2 || held_hunk_status(held) != LCS_OK)
        return;
    above->bytes.end--;
    held->before.size -= above->kind != LINE_KIND_ADDED;
    held->after.size -= above->kind != LINE_KIND_REMOVED;
}

static lcs_range add_text(lcs_buffer *side, lcs_text text)
{
    const size_t start = side->size;
    lcs_buffer_add(side, text);
    if (!lcs_text_ends_with(text, "\n"))
        lcs_buffer_add_byte(side, '\n');
    return (lcs_range){start, side->size};
}

static void read_line(held_hunk *held, held_line *out, lcs_text plain)
{
    const bool is_removed = out->kind == LINE_KIND_REMOVED;
    const size_t text_start = held->margin + (is_bare(held, plain) ? 0 : held->sign_count);
    const lcs_text text = lcs_text_slice(plain, text_start, plain.size);
    if (out->kind != LINE_KIND_ADDED)
        out->bytes = add_text(&held->before, text);
    if (!is_removed) {
        out->bytes = add_text(&held->after, text);
        out->after_number = ++held->after_line;
    }
    if (out->kind == LINE_KIND_CONTEXT || plain.data[held->margin] == (is_removed ? '-' : ' '))
        out->before_number = ++held->before_line;
    if (!held->has_no_counts) {
        held->before_left -= count_parents(held, plain, out->kind);
        held->after_left -= !is_removed;
    }
    held->has_changes |= out->kind != LINE_KIND_CONTEXT;
    held->has_open_change = out->kind != LINE_KIND_CONTEXT &&
                            (is_removed || held->has_open_change) &&
                            (held->after_left || held->has_no_counts);
}

void held_hunk_add(held_hunk *held, const input_line *line, unsigned kind)
{
    held_line *lines = lcs_array_grow(held->lines, &held->capacity, held->count + 1, sizeof *lines);
    if (!lines) {
        held->raw.status = LCS_ENOMEM;
        return;
    }
    held->lines = lines;
    held->is_uneven |= !has_margin(held, line->plain);
    lcs_buffer_add(&held->raw, line->raw);
    lcs_buffer_add(&held->signs, (lcs_text){line->plain.data + held->margin, held->sign_count});
    lines[held->count] = (held_line){.raw_end = held->raw.size, .kind = kind};
    if (kind)
        read_line(held, &lines[held->count], line->plain);
    else
        apply_note(held);
    held->count++;
}

lcs_text held_hunk_raw_line(const held_hunk *held, size_t index)
{
    return lcs_text_slice(lcs_buffer_text(&held->raw), index ? held->lines[index - 1].raw_end : 0,
                          held->lines[index].raw_end);
}

/* Git has found the moved lines, and says so only by their colour. */
static lcs_status note_if_moved(compared_side *side, const held_hunk *held, size_t index,
                                const palette *colors)
{
    const bool is_added = held->lines[index].kind == LINE_KIND_ADDED;
    lcs_text line = held_hunk_raw_line(held, index);
    colored_line_take(&line, held->margin);
    const char *usual = colors->of[is_added ? COLOR_NEW : COLOR_OLD];
    if (*usual && lcs_text_starts_with(line, usual))
        return LCS_OK;
    const color_slot last =
        is_added ? COLOR_NEW_MOVED_ALTERNATIVE_DIMMED : COLOR_OLD_MOVED_ALTERNATIVE_DIMMED;
    for (color_slot slot = is_added ? COLOR_NEW_MOVED : COLOR_OLD_MOVED; slot <= last; slot++) {
        if (!*colors->of[slot] || !lcs_text_starts_with(line, colors->of[slot]))
            continue;
        if (!side->moved_colors)
            side->moved_colors = lcs_array_new(held->count, sizeof *side->moved_colors);
        if (!side->moved_colors)
            return LCS_ENOMEM;
        side->moved_colors[side->moved.count] = slot;
        return lcs_marks_add(&side->moved, held->lines[index].bytes);
    }
    return LCS_OK;
}

static lcs_change end_of(lcs_change span)
{
    return (lcs_change){{span.before.end, span.before.end},
                        {span.after.end, span.after.end},
                        {span.before_bytes.end, span.before_bytes.end},
                        {span.after_bytes.end, span.after_bytes.end}};
}

static void extend(lcs_change *span, const held_line *line)
{
    if (line->kind != LINE_KIND_ADDED) {
        span->before.end++;
        span->before_bytes.end += lcs_range_size(line->bytes);
    }
    if (line->kind != LINE_KIND_REMOVED) {
        span->after.end++;
        span->after_bytes.end += lcs_range_size(line->bytes);
    }
}

static lcs_change start_of(const held_hunk *held)
{
    lcs_change span = {.before.end = held->before_line, .after.end = held->after_line};
    for (size_t i = 0; i < held->count; i++) {
        span.before.end -= held->lines[i].before_number > 0;
        span.after.end -= held->lines[i].after_number > 0;
    }
    return end_of(span);
}

/* A change is removed lines and then added ones. */
static lcs_status gather_changes(comparison *files, const held_hunk *held, const palette *colors)
{
    hunk *only = files->hunks.items;
    unsigned above = LINE_KIND_CONTEXT;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < held->count; i++) {
        const held_line *line = &held->lines[i];
        const bool is_removed = line->kind == LINE_KIND_REMOVED;
        if (line->kind == 0)
            continue;
        if (line->kind != LINE_KIND_CONTEXT) {
            if (above == LINE_KIND_CONTEXT || (is_removed && above == LINE_KIND_ADDED))
                only->changes[only->change_count++] = end_of(only->span);
            extend(&only->changes[only->change_count - 1], line);
            files->hunks.removed += is_removed;
            files->hunks.added += !is_removed;
            if (colors && held->has_color)
                status =
                    note_if_moved(is_removed ? &files->before : &files->after, held, i, colors);
        }
        extend(&only->span, line);
        above = line->kind;
    }
    return status;
}

lcs_status held_hunk_compare(comparison *out, const held_hunk *held, const palette *colors)
{
    *out = (comparison){
        .before.text = lcs_buffer_text(&held->before),
        .after.text = lcs_buffer_text(&held->after),
        .is_excerpt = true,
        .lines.changes = lcs_array_new(held->count, sizeof(lcs_change)),
        .hunks.items = lcs_array_new(1, sizeof(hunk)),
    };
    if (!out->lines.changes || !out->hunks.items)
        return LCS_ENOMEM;
    out->hunks.items[out->hunks.count++] = (hunk){start_of(held), .changes = out->lines.changes};
    return gather_changes(out, held, colors);
}

void held_hunk_clear(held_hunk *held)
{
    held->count = 0;
    held->has_open_change = false;
    held->header.size = held->raw.size = held->signs.size = 0;
    held->before.size = held->after.size = 0;
}

lcs_status held_hunk_status(const held_hunk *held)
{
    const lcs_buffer *const buffers[] = {&held->header, &held->opening, &held->raw,
                                         &held->signs,  &held->before,  &held->after};
    for (size_t i = 0; i < LCS_COUNT_OF(buffers); i++) {
        if (buffers[i]->status != LCS_OK)
            return buffers[i]->status;
    }
    return LCS_OK;
}

void held_hunk_dispose(held_hunk *held)
{
    lcs_buffer *const buffers[] = {&held->header, &held->opening, &held->raw,
                                   &held->signs,  &held->before,  &held->after};
    for (size_t i = 0; i < LCS_COUNT_OF(buffers); i++)
        lcs_buffer_dispose(buffers[i]);
    free(held->lines);
}
