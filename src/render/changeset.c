#include "render/changeset.h"

#include "render/compare/moves.h"
#include "render/file_view_parts.h"
#include "render/json/json.h"
#include "render/summary/listing.h"
#include "util/array.h"

bool changeset_must_hold(const view_options *options)
{
    if (options->style == STYLE_JSON || options->outputs & VIEW_CHECK)
        return false;
    return (options->outputs & (VIEW_STATS | VIEW_SUMMARY)) || moves_are_shown(options) ||
           ((options->outputs & VIEW_LISTINGS) && (options->outputs & VIEW_PATCH));
}

void changeset_begin(changeset *set, lcs_buffer *out, const view_options *options,
                     const commit_facts *commit)
{
    *set = (changeset){.out = out, .options = options};
    if (options->style == STYLE_JSON)
        json_begin_changeset(out, commit);
}

static void warn(const file_view *view, const view_options *options)
{
    const char *path = file_pair_path(&view->pair);
    if (options->warn && (view->notices & NOTICE_OVER_BUDGET))
        options->warn("warning: %s: the step budget was met, so the diff may not be the shortest "
                      "(--minimal or lcs.minimal lifts it)",
                      path);
    if (options->warn && (view->notices & NOTICE_MATCH_LIMIT))
        options->warn("warning: %s: the word pattern backtracks too much, so whole lines are shown",
                      path);
}

static void list(const changeset *set, const file_view *view)
{
    if (view->differs || !set->options->lists_by_content)
        listing_render(set->out, &view->pair, set->options);
}

static void show_at_once(changeset *set, const file_view *view)
{
    const view_options *options = set->options;
    if (options->style == STYLE_JSON) {
        if ((options->outputs & VIEW_NOTHING) || !view->differs)
            return;
        if (set->shown_count++)
            lcs_buffer_add_byte(set->out, ',');
        file_view_render(set->out, view, options);
    } else if (options->outputs & VIEW_LISTINGS) {
        list(set, view);
    } else if (options->outputs & VIEW_CHECK) {
        lcs_buffer_add(set->out, lcs_buffer_text(&view->body));
    } else if (options->outputs & VIEW_PATCH) {
        file_view_render(set->out, view, options);
    }
}

lcs_status changeset_add(changeset *set, file_view *view)
{
    warn(view, set->options);
    set->found.differs |= view->differs;
    set->found.fails_check |= set->options->outputs & VIEW_CHECK && view->body.size;
    if (!changeset_must_hold(set->options)) {
        show_at_once(set, view);
        file_view_free(view);
        return set->out->status;
    }
    file_view **held =
        lcs_array_grow(set->held, &set->held_capacity, set->held_count + 1, sizeof(file_view *));
    if (!held) {
        file_view_free(view);
        return LCS_ENOMEM;
    }
    set->held = held;
    held[set->held_count++] = view;
    return LCS_OK;
}

lcs_status changeset_add_pair(changeset *set, const file_pair *pair, const path_style *style)
{
    file_view *view = NULL;
    const lcs_status status = changeset_must_hold(set->options)
                                  ? file_view_make(&view, pair, style, set->options)
                                  : file_view_compare(&view, pair, style, set->options);
    return status == LCS_OK ? changeset_add(set, view) : status;
}

static lcs_status show_stats(const changeset *set)
{
    stat_row *rows = lcs_array_new(set->held_count, sizeof *rows);
    if (!rows)
        return LCS_ENOMEM;
    size_t count = 0;
    for (size_t i = 0; i < set->held_count; i++) {
        if (set->held[i]->differs)
            rows[count++] = set->held[i]->row;
    }
    const lcs_status status = stat_render(set->out, rows, count, set->options);
    free(rows);
    return status;
}

static lcs_status find_moves(const changeset *set)
{
    comparison **parts = lcs_array_new(2 * set->held_count, sizeof(comparison *));
    if (!parts)
        return LCS_ENOMEM;
    size_t count = 0;
    for (size_t i = 0; i < set->held_count; i++) {
        for (size_t k = 0; k < set->held[i]->part_count; k++)
            parts[count++] = &set->held[i]->parts[k];
    }
    const lcs_status status = moves_find(parts, count, set->options);
    free(parts);
    return status;
}

static lcs_status show_held(const changeset *set)
{
    const view_options *options = set->options;
    bool has_overview = options->outputs & (VIEW_LISTINGS | VIEW_STATS);
    for (size_t i = 0; i < set->held_count && (options->outputs & VIEW_LISTINGS); i++)
        list(set, set->held[i]);
    lcs_status status = options->outputs & VIEW_STATS ? show_stats(set) : LCS_OK;
    for (size_t i = 0; i < set->held_count && (options->outputs & VIEW_SUMMARY); i++)
        has_overview |= listing_render_summary(set->out, &set->held[i]->pair, options);
    if (status == LCS_OK && moves_are_shown(options))
        status = find_moves(set);
    if (status != LCS_OK || !(options->outputs & VIEW_PATCH))
        return status;
    if (has_overview)
        lcs_buffer_add_byte(set->out, options->nul_terminated ? '\0' : '\n');
    for (size_t i = 0; i < set->held_count; i++)
        file_view_render(set->out, set->held[i], options);
    return LCS_OK;
}

lcs_status changeset_end(changeset *set)
{
    const lcs_status status = set->held_count ? show_held(set) : LCS_OK;
    if (set->options->style == STYLE_JSON)
        json_end_changeset(set->out);
    changeset_dispose(set);
    return status == LCS_OK ? set->out->status : status;
}

void changeset_dispose(changeset *set)
{
    for (; set->held_count; set->held_count--)
        file_view_free(set->held[set->held_count - 1]);
    free(set->held);
    set->held = NULL;
    set->held_capacity = 0;
}
