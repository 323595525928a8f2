#include "cli/merging/marked_text.h"

#include "text/encoding.h"
#include "util/array.h"

static size_t run_of(lcs_text line, char sign)
{
    size_t size = 0;
    while (size < line.size && line.data[size] == sign)
        size++;
    return size;
}

static bool is_marker(lcs_text line, char sign, size_t size)
{
    return size && run_of(line, sign) == size && size < line.size && lcs_is_space(line.data[size]);
}

static lcs_text label_of(lcs_text line, size_t size)
{
    const size_t end =
        line.size - lcs_text_ends_with(line, "\n") - lcs_text_ends_with(line, "\r\n");
    return lcs_text_slice(line, lcs_min(size + 1, end), end);
}

static bool has_line(lcs_text text, lcs_text line)
{
    while (text.size) {
        if (lcs_text_equal(lcs_text_take_line(&text), line))
            return true;
    }
    return false;
}

static bool is_content(lcs_text line, const lcs_merge_input *inputs)
{
    return has_line(inputs->ours, line) || has_line(inputs->theirs, line) ||
           has_line(inputs->base, line);
}

marker_form marked_text_form(lcs_text text, const lcs_merge_input *inputs)
{
    /* Each look at the inputs reads all of them, so a text full of such lines is given up on. */
    size_t looks_left = 1000;
    marker_form form = {0};
    while (text.size && looks_left) {
        const lcs_text line = lcs_text_take_line(&text);
        const size_t size = form.size ? form.size : run_of(line, '<');
        const bool opens = !form.size && is_marker(line, '<', size);
        const bool closes = is_marker(line, '>', form.size);
        if (!opens && !closes && !is_marker(line, '|', form.size))
            continue;
        looks_left--;
        if (is_content(line, inputs))
            continue;
        form.size = size;
        form.labels[opens ? LCS_OURS : closes ? LCS_THEIRS : LCS_BASE] = label_of(line, size);
        if (closes)
            return form;
    }
    return (marker_form){0};
}

static bool is_bare_marker(lcs_text line, char sign, size_t size)
{
    return run_of(line, sign) == size && lcs_text_trim_end(line).size == size;
}

/* The last line of a file may have lost its end in an editor. */
static bool closes_conflict(lcs_text line, size_t size)
{
    return is_marker(line, '>', size) || is_bare_marker(line, '>', size);
}

/*
 * Part what lies between the outer markers. A line of `=` may also underline a heading, so the
 * divider is the one with most of the sides around it as the inputs have them.
 */
static bool divide(lcs_versions *out, lcs_text inner, size_t size, const lcs_merge_input *inputs)
{
    size_t ours_end = SIZE_MAX;
    int best = -1;
    bool is_tied = false;
    for (size_t at = 0; at < inner.size; at = lcs_line_end(inner, at)) {
        const lcs_text line = lcs_text_slice(inner, at, lcs_line_end(inner, at));
        if (ours_end == SIZE_MAX && is_marker(line, '|', size) && !has_line(inputs->ours, line))
            ours_end = at;
        if (!is_bare_marker(line, '=', size))
            continue;
        const lcs_text ours = lcs_text_slice(inner, 0, lcs_min(ours_end, at));
        const lcs_text theirs = lcs_text_slice(inner, at + line.size, inner.size);
        const int fit = lcs_text_contains(inputs->ours, lcs_text_trim_end(ours)) +
                        lcs_text_contains(inputs->theirs, lcs_text_trim_end(theirs));
        /* After the base, what is left of theirs fits too; so there the first that fits is right.
         */
        is_tied = fit == best ? is_tied || fit < 2 : is_tied && fit < best;
        if (fit > best)
            *out = (lcs_versions){{{0}, ours, theirs}};
        best = fit > best ? fit : best;
    }
    return best >= 0 && !is_tied;
}

static lcs_status add_conflict(marked_conflicts *out, lcs_text text, lcs_range bytes, size_t size,
                               const lcs_merge_input *inputs)
{
    const lcs_text whole = lcs_text_range(text, bytes);
    const lcs_text inner = lcs_text_slice(whole, lcs_text_first_line(whole).size,
                                          whole.size - lcs_text_last_line(whole).size);
    marked_conflict found = {.bytes = bytes};
    if (lcs_text_contains(inputs->ours, whole) || lcs_text_contains(inputs->theirs, whole) ||
        !divide(&found.sides, inner, size, inputs))
        return LCS_OK;
    marked_conflict *items =
        lcs_array_grow(out->items, &out->capacity, out->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    out->items = items;
    items[out->count++] = found;
    return LCS_OK;
}

static size_t count_markers(lcs_text text, char sign, size_t size)
{
    size_t count = 0;
    while (text.size) {
        const lcs_text line = lcs_text_take_line(&text);
        count += is_marker(line, sign, size) || is_bare_marker(line, sign, size);
    }
    return count;
}

static size_t first_line_start(lcs_text text, size_t size)
{
    const size_t mark = strlen(LCS_UTF8_MARK);
    return lcs_text_starts_with(text, LCS_UTF8_MARK) &&
                   is_marker(lcs_text_slice(text, mark, text.size), '<', size)
               ? mark
               : 0;
}

lcs_status marked_text_conflicts(marked_conflicts *out, lcs_text text, size_t marker_size,
                                 const lcs_merge_input *inputs)
{
    lcs_status status = LCS_OK;
    size_t start = 0;
    size_t depth = 0;
    for (size_t at = first_line_start(text, marker_size); status == LCS_OK && at < text.size;) {
        const lcs_text line = lcs_text_slice(text, at, lcs_line_end(text, at));
        if (is_marker(line, '<', marker_size)) {
            /* Only content nests; any other opening means that the one before it is a stray. */
            const bool nests = depth && is_content(line, inputs);
            start = nests ? start : at;
            depth = nests ? depth + 1 : 1;
        }
        at += line.size;
        if (depth && closes_conflict(line, marker_size) && --depth == 0)
            status = add_conflict(out, text, (lcs_range){start, at}, marker_size, inputs);
    }
    return status;
}

bool marked_text_has_strays(lcs_text text, size_t marker_size, const lcs_merge_input *inputs)
{
    text = lcs_text_slice(text, first_line_start(text, marker_size), text.size);
    for (const char *sign = "<|>"; *sign; sign++) {
        if (count_markers(text, *sign, marker_size) >
            lcs_max(count_markers(inputs->ours, *sign, marker_size),
                    count_markers(inputs->theirs, *sign, marker_size)))
            return true;
    }
    /* Where a lone CR ends the lines, the markers are on none that is counted here. */
    return !lcs_text_has(text, '\n') && lcs_text_contains(text, lcs_text_of("\r>>>>>>>"));
}

size_t marked_text_conflict_lines(lcs_text text, size_t marker_size)
{
    size_t count = 0;
    bool is_counting = false;
    bool is_within = false;
    while (text.size) {
        const lcs_text line = lcs_text_take_line(&text);
        if (is_marker(line, '<', marker_size) || is_marker(line, '>', marker_size))
            is_within = is_counting = line.data[0] == '<';
        else if (is_marker(line, '|', marker_size) || is_marker(line, '=', marker_size))
            is_counting = is_within && line.data[0] == '=';
        else
            count += is_counting;
    }
    return count;
}

/* Remove and return the text before the next marker line of `sign`, which is dropped. */
static lcs_text take_until(lcs_text *rest, bool *was_found, char sign, size_t marker_size)
{
    const lcs_text whole = *rest;
    while (rest->size) {
        const size_t start = whole.size - rest->size;
        *was_found = is_marker(lcs_text_take_line(rest), sign, marker_size);
        if (*was_found)
            return lcs_text_slice(whole, 0, start);
    }
    *was_found = false;
    return whole;
}

bool marked_text_fits(lcs_text text, size_t marker_size, lcs_text resolved)
{
    bool has_conflict = false;
    lcs_text piece = take_until(&text, &has_conflict, '<', marker_size);
    if (piece.size > resolved.size ||
        !lcs_text_equal(piece, lcs_text_slice(resolved, 0, piece.size)))
        return false;
    size_t at = piece.size;
    while (has_conflict) {
        take_until(&text, &has_conflict, '>', marker_size);
        piece = take_until(&text, &has_conflict, '<', marker_size);
        if (piece.size > resolved.size - at)
            return false;
        if (!has_conflict)
            return lcs_text_equal(
                piece, lcs_text_slice(resolved, resolved.size - piece.size, resolved.size));
        if (piece.size == 0)
            continue;
        const char *found = memmem(resolved.data + at, resolved.size - at, piece.data, piece.size);
        if (!found)
            return false;
        at = (size_t)(found - resolved.data) + piece.size;
    }
    return at == resolved.size;
}
