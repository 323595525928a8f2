/* New lines belong to something: a block, a heading, a neighbour. The other side must have kept it.
 */
#include "merge/guards.h"

static size_t indent_width(lcs_text line)
{
    const size_t tab_width = 8;
    const lcs_text indent = lcs_indent_of(line);
    size_t width = 0;
    for (size_t i = 0; i < indent.size; i++)
        width += indent.data[i] == '\t' ? tab_width - width % tab_width : 1;
    return width;
}

static lcs_text first_filled_line(lcs_text text)
{
    lcs_text line = {0};
    while (text.size && lcs_is_blank(line))
        line = lcs_text_take_line(&text);
    return line;
}

/* The block that the insertion is in starts at the nearest line above that is indented less. */
static bool loses_its_block(const lcs_passage *passage, lcs_text inserted, size_t place,
                            const lcs_script *other)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    const size_t width = indent_width(first_filled_line(inserted));
    for (size_t line = place; width && line-- > 0;) {
        const lcs_text text = lcs_sheet_line(base, line);
        if (!lcs_is_blank(text) && indent_width(text) < width) {
            const lcs_edit *edit = lcs_script_edit_of(other, line);
            return edit && edit->kind == LCS_EDIT_DELETE;
        }
    }
    return false;
}

static bool is_underline(lcs_text line)
{
    const size_t shortest = 3;
    const lcs_text mark = lcs_text_trim(line);
    for (size_t i = 0; i < mark.size; i++) {
        if (mark.data[i] != mark.data[0])
            return false;
    }
    return mark.size >= shortest && strchr("=-~^*#+", mark.data[0]);
}

static bool is_heading(const lcs_passage *passage, lcs_text line)
{
    static const char *const openings[] = {"#", "=", "\\section", "\\subsection", "\\chapter"};
    if (lcs_has_substance(line) && is_underline(lcs_line_below(passage->files.of[LCS_BASE], line)))
        return true;
    if (lcs_text_starts_with(line, "[") && lcs_text_ends_with(lcs_text_trim(line), "]"))
        return true;
    for (size_t i = 0; i < LCS_COUNT_OF(openings) && passage->options->profile == LCS_PROFILE_PROSE;
         i++) {
        if (lcs_text_starts_with(line, openings[i]) && lcs_has_substance(line))
            return true;
    }
    return false;
}

static bool loses_its_heading(const lcs_passage *passage, size_t place, const lcs_script *other)
{
    for (size_t line = place; line-- > 0;) {
        if (is_heading(passage, lcs_sheet_line(&passage->sheets[LCS_BASE], line))) {
            const lcs_edit *edit = lcs_script_edit_of(other, line);
            return edit && edit->kind != LCS_EDIT_RESPACE;
        }
    }
    return false;
}

lcs_guard lcs_guard_insertion(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                              const lcs_script *other)
{
    const lcs_text inserted = lcs_sheet_lines(&passage->sheets[side], insertion->after);
    const size_t place = insertion->before.start;
    if (loses_its_block(passage, inserted, place, other) ||
        loses_its_heading(passage, place, other))
        return LCS_GUARD_SURROUNDINGS;
    return LCS_GUARD_NONE;
}
