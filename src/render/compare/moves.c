#include "render/compare/moves.h"

#include "diff/moved.h"
#include "util/array.h"

bool moves_are_shown(const view_options *options)
{
    return options->moved != MOVED_NO && options->colors.is_on && (options->outputs & VIEW_PATCH) &&
           (options->style == STYLE_PATCH || options->style == STYLE_SIDE_BY_SIDE);
}

static size_t count_lines(const comparison *files, bool is_added)
{
    return is_added ? files->hunks.added : files->hunks.removed;
}

static void list_lines(lcs_moved_lines *out, const comparison *files, bool is_added)
{
    const lcs_text text = is_added ? files->after.text : files->before.text;
    for (size_t i = 0; i < files->hunks.count; i++) {
        const hunk *subject = &files->hunks.items[i];
        for (size_t k = 0; k < subject->change_count; k++) {
            const lcs_change *change = &subject->changes[k];
            lcs_text rest =
                lcs_text_range(text, is_added ? change->after_bytes : change->before_bytes);
            for (bool follows = false; rest.size; follows = true)
                out->items[out->count++] = (lcs_moved_line){lcs_text_take_line(&rest), follows, 0};
        }
    }
}

static lcs_status list_side(lcs_moved_lines *out, comparison *const *files, size_t count,
                            bool is_added)
{
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += count_lines(files[i], is_added);
    out->items = lcs_array_new(total, sizeof *out->items);
    for (size_t i = 0; out->items && i < count; i++)
        list_lines(out, files[i], is_added);
    return out->items ? LCS_OK : LCS_ENOMEM;
}

static color_slot color_of(unsigned flags, bool is_added, moved_mode mode)
{
    static const color_slot slots[2][2][2] = {
        {{COLOR_OLD_MOVED, COLOR_OLD_MOVED_ALTERNATIVE},
         {COLOR_OLD_MOVED_DIMMED, COLOR_OLD_MOVED_ALTERNATIVE_DIMMED}},
        {{COLOR_NEW_MOVED, COLOR_NEW_MOVED_ALTERNATIVE},
         {COLOR_NEW_MOVED_DIMMED, COLOR_NEW_MOVED_ALTERNATIVE_DIMMED}},
    };
    const bool is_dimmed = mode == MOVED_DIMMED_ZEBRA && !(flags & LCS_MOVED_BORDER);
    const bool is_alternate =
        (mode == MOVED_ZEBRA || mode == MOVED_DIMMED_ZEBRA) && (flags & LCS_MOVED_ALTERNATE);
    return slots[is_added][is_dimmed][is_alternate];
}

/* Hand each file its share of `lines`. */
static lcs_status note_side(comparison *const *files, size_t count, bool is_added,
                            const lcs_moved_line *lines, moved_mode mode)
{
    for (size_t i = 0; i < count; i++) {
        compared_side *side = is_added ? &files[i]->after : &files[i]->before;
        const lcs_moved_line *end = lines + count_lines(files[i], is_added);
        side->moved_colors = lcs_array_new((size_t)(end - lines), sizeof *side->moved_colors);
        if (!side->moved_colors)
            return LCS_ENOMEM;
        for (; lines < end; lines++) {
            if (!(lines->flags & LCS_MOVED))
                continue;
            const size_t start = (size_t)(lines->text.data - side->text.data);
            side->moved_colors[side->moved.count] = color_of(lines->flags, is_added, mode);
            if (lcs_marks_add(&side->moved, (lcs_range){start, start + lines->text.size}) != LCS_OK)
                return LCS_ENOMEM;
        }
    }
    return LCS_OK;
}

lcs_status moves_find(comparison *const *files, size_t count, const view_options *options)
{
    const lcs_moved_options search = {options->moved == MOVED_PLAIN, options->moved_whitespace,
                                      options->moved_ignores_indent};
    lcs_moved_lines removed = {0};
    lcs_moved_lines added = {0};
    lcs_status status = list_side(&removed, files, count, false);
    if (status == LCS_OK)
        status = list_side(&added, files, count, true);
    if (status == LCS_OK)
        status = lcs_find_moved(removed, added, &search);
    if (status == LCS_OK)
        status = note_side(files, count, false, removed.items, options->moved);
    if (status == LCS_OK)
        status = note_side(files, count, true, added.items, options->moved);
    free(removed.items);
    free(added.items);
    return status;
}

line_paint line_paint_of(const comparison *files, bool is_added, lcs_range bytes)
{
    const compared_side *side = is_added ? &files->after : &files->before;
    const lcs_refinement *refined = &files->refinement;
    const lcs_marks moved = lcs_marks_within(&side->moved, bytes);
    if (moved.count)
        return (line_paint){.color = side->moved_colors[moved.items - side->moved.items]};
    if (is_added)
        return (line_paint){COLOR_NEW, COLOR_NEW_EMPHASIS,
                            lcs_marks_within(&refined->after_marks, bytes)};
    return (line_paint){COLOR_OLD, COLOR_OLD_EMPHASIS,
                        lcs_marks_within(&refined->before_marks, bytes)};
}
