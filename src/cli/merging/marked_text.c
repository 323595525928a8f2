#include "cli/merging/marked_text.h"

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
