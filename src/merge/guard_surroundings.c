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

/* Whether `edit` left nothing like its old last line, so that "after it" is no longer a place. */
static bool is_recast(const lcs_passage *passage, const lcs_edit *edit)
{
    /* With so few words, any change makes a line unlike what it was. */
    const size_t most_short_line_words = 4;
    if (!edit || edit->kind != LCS_EDIT_REWRITE)
        return false;
    return lcs_range_size(edit->before) > 1 || lcs_range_size(edit->after) > 1 ||
           (lcs_range_size(lcs_sheet_words(&passage->sheets[LCS_BASE], edit->before)) >
            most_short_line_words);
}

/* A comment, an annotation or an opening speaks of the line below it. */
static bool leans_on_next_line(lcs_text inserted)
{
    static const char *const openings[] = {"@",   "#[", "# ",  "//",   "/*",   "*/",
                                           "-- ", "% ", "if ", "else", "for ", "while "};
    const lcs_text line = lcs_text_trim(
        lcs_text_slice(inserted, lcs_line_start(inserted, inserted.size - 1), inserted.size));
    for (size_t i = 0; i < LCS_COUNT_OF(openings); i++) {
        if (lcs_text_starts_with(line, openings[i]))
            return true;
    }
    return line.size && strchr("{([:", line.data[line.size - 1]);
}

static bool starts_with_jump(lcs_text line)
{
    static const char *const jumps[] = {"return", "break", "continue", "goto",
                                        "throw",  "raise", "exit"};
    lcs_text word = lcs_text_trim(line);
    size_t size = 0;
    while (size < word.size && (lcs_is_letter(word.data[size]) || word.data[size] == '_'))
        size++;
    word.size = size;
    for (size_t i = 0; i < LCS_COUNT_OF(jumps); i++) {
        if (lcs_text_equal(word, lcs_text_of(jumps[i])))
            return true;
    }
    return false;
}

/* The mark with which a line runs on into the next one, or 0. */
static int joint_of(lcs_text line)
{
    const lcs_text text = lcs_text_trim(line);
    const int last = text.size ? (unsigned char)text.data[text.size - 1] : ' ';
    return strchr(",\\&|+({[", last) ? last : 0;
}

/* Whether `above` changed how its line leads on to the next: a comma dropped, a `return` added. */
static bool changes_what_follows(const lcs_passage *passage, lcs_side side, const lcs_edit *above,
                                 lcs_text inserted)
{
    if (!above || !lcs_range_size(above->after) || passage->options->profile != LCS_PROFILE_CODE)
        return false;
    const lcs_text before = lcs_sheet_line(&passage->sheets[LCS_BASE], above->before.end - 1);
    const lcs_text after = lcs_sheet_line(&passage->sheets[side], above->after.end - 1);
    return joint_of(before) != joint_of(after) ||
           (starts_with_jump(after) && !starts_with_jump(before) &&
            indent_width(first_filled_line(inserted)) >= indent_width(after));
}

static bool is_deletion(const lcs_edit *edit)
{
    return edit && edit->kind == LCS_EDIT_DELETE;
}

static bool changes_line_count(const lcs_edit *edit)
{
    return edit && lcs_range_size(edit->before) != lcs_range_size(edit->after);
}

static bool is_blank_edit(const lcs_passage *passage, lcs_side side, const lcs_edit *edit)
{
    return changes_line_count(edit) &&
           lcs_is_blank(lcs_sheet_lines(&passage->sheets[LCS_BASE], edit->before)) &&
           lcs_is_blank(lcs_sheet_lines(&passage->sheets[side], edit->after));
}

lcs_guard lcs_guard_surroundings(const lcs_passage *passage, lcs_side side, const lcs_edit *edit,
                                 const lcs_script *other)
{
    const lcs_side other_side = lcs_other_side(side);
    const size_t place = edit->before.start;
    const lcs_edit *above = place ? lcs_script_edit_of(other, place - 1) : NULL;
    const lcs_edit *below = lcs_script_edit_of(other, edit->before.end);
    /* A blank line was put in or taken out for the sake of neighbours that are no longer its own.
     */
    if (is_blank_edit(passage, side, edit) && (above || below) &&
        (edit->kind == LCS_EDIT_DELETE || changes_line_count(above) || changes_line_count(below)))
        return LCS_GUARD_SURROUNDINGS;
    if (edit->kind != LCS_EDIT_INSERT)
        return LCS_GUARD_NONE;
    const lcs_text inserted = lcs_sheet_lines(&passage->sheets[side], edit->after);
    if (((is_blank_edit(passage, other_side, above) ||
          is_blank_edit(passage, other_side, below))) ||
        loses_its_block(passage, inserted, place, other) ||
        loses_its_heading(passage, place, other) || is_recast(passage, above) ||
        changes_what_follows(passage, other_side, above, inserted) ||
        (is_deletion(below) && leans_on_next_line(inserted)))
        return LCS_GUARD_SURROUNDINGS;
    return lcs_guard_stale_copy(passage, side, edit, other);
}
