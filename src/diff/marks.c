#include "diff/marks.h"

#include "util/array.h"

static size_t skip_any(lcs_text text, size_t at, const char *bytes)
{
    while (at < text.size && lcs_is_among(text.data[at], bytes))
        at++;
    return at;
}

size_t lcs_margin_size(lcs_text line)
{
    const size_t indent = skip_any(line, 0, " \t");
    const size_t signs_end = skip_any(line, indent, "#*/>;%");
    const size_t margin = skip_any(line, signs_end, " \t");
    return margin > signs_end ? margin : indent;
}

lcs_status lcs_marks_add(lcs_marks *marks, lcs_range range)
{
    if (range.start == range.end)
        return LCS_OK;
    lcs_range *items =
        lcs_array_grow(marks->items, &marks->capacity, marks->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    marks->items = items;
    items[marks->count++] = range;
    return LCS_OK;
}

lcs_status lcs_marks_add_words(lcs_marks *marks, lcs_text text, lcs_range edit)
{
    lcs_text rest = lcs_text_range(text, edit);
    lcs_status status = LCS_OK;
    for (bool is_first = true; status == LCS_OK && rest.size; is_first = false) {
        lcs_text piece = lcs_text_take(&rest, '\n');
        if (!is_first)
            piece = lcs_text_slice(piece, lcs_margin_size(piece), piece.size);
        piece = lcs_text_trim(piece);
        const size_t start = (size_t)(piece.data - text.data);
        status = lcs_marks_add(marks, (lcs_range){start, start + piece.size});
    }
    return status;
}

/* How many marks end at or before `offset`. */
static size_t count_ended(const lcs_marks *marks, size_t offset)
{
    size_t low = 0;
    for (size_t high = marks->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (marks->items[middle].end <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

lcs_marks lcs_marks_within(const lcs_marks *marks, lcs_range bytes)
{
    const size_t first = count_ended(marks, bytes.start);
    size_t end = first;
    while (end < marks->count && marks->items[end].start < bytes.end)
        end++;
    return end > first ? (lcs_marks){marks->items + first, end - first, 0} : (lcs_marks){0};
}
