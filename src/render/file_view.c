#include "render/file_view_parts.h"

#include "render/columns/side_by_side.h"
#include "render/compare/moves.h"
#include "render/json/json.h"
#include "render/patch/file_header.h"
#include "render/patch/patch.h"
#include "render/summary/check.h"
#include "render/text/quote.h"
#include "render/words/word_diff.h"
#include "util/array.h"

static void store_side(lcs_buffer *storage, const file_side *side, bool with_contents)
{
    lcs_buffer_add(storage, (lcs_text){side->path, strlen(side->path) + 1});
    if (with_contents) {
        lcs_buffer_add(storage, side->content);
        lcs_buffer_add(storage, side->converted);
    }
}

/* Point `side` at what store_side() put at `stored`, and return the end of that. */
static const char *adopt_side(file_side *side, const char *stored, bool with_contents)
{
    side->path = stored;
    stored += strlen(stored) + 1;
    if (!with_contents)
        return stored;
    side->content.data = stored;
    side->converted.data = stored + side->content.size;
    return side->converted.data + side->converted.size;
}

static lcs_status keep_pair(file_view *view, const file_pair *pair, bool with_contents)
{
    view->pair = *pair;
    store_side(&view->storage, &pair->before, with_contents);
    store_side(&view->storage, &pair->after, with_contents);
    if (view->storage.status != LCS_OK)
        return view->storage.status;
    const char *next = adopt_side(&view->pair.before, view->storage.data, with_contents);
    adopt_side(&view->pair.after, next, with_contents);
    return LCS_OK;
}

static file_side absent_like(const file_side *side)
{
    file_side absent = {.path = side->path, .id_shown = side->id_shown};
    object_id_of_nothing(absent.id, strlen(side->id));
    return absent;
}

static lcs_status add_part(file_view *view, const file_pair *pair, const path_style *style,
                           const view_options *options)
{
    comparison *part = &view->parts[view->part_count++];
    const lcs_status status = comparison_for_showing(part, pair, style, options);
    view->notices |= part->notices;
    view->differs = view->differs || file_header_is_due(part);
    if (options->omits_deleted_text && pair->after.mode == MODE_ABSENT &&
        options->style != STYLE_JSON)
        part->hunks.count = 0;
    return status;
}

static lcs_status add_parts(file_view *view, const path_style *style, const view_options *options)
{
    const file_pair *pair = &view->pair;
    if (file_pair_status(pair) != 'T' || options->style == STYLE_JSON)
        return add_part(view, pair, style, options);
    const file_pair deletion = {.before = pair->before, .after = absent_like(&pair->before)};
    const file_pair addition = {.before = absent_like(&pair->after), .after = pair->after};
    const lcs_status status = add_part(view, &deletion, style, options);
    return status == LCS_OK ? add_part(view, &addition, style, options) : status;
}

static lcs_status count_lines(file_view *view, const path_style *style, const view_options *options)
{
    comparison files;
    const lcs_status status = comparison_for_counting(&files, &view->pair, style, options);
    if (status != LCS_OK)
        return status;
    /* A submodule that is only dirty has a row, but no lines. */
    if (view->pair.after.mode != MODE_SUBMODULE ||
        strcmp(view->pair.before.id, view->pair.after.id) != 0)
        stat_count(&view->row, &files);
    view->notices |= files.notices;
    view->differs = view->differs || comparison_has_changes(&files);
    comparison_dispose(&files);
    return LCS_OK;
}

/* `room` holds the options that the path has changed, if it has. */
static const view_options *options_for(const file_pair *pair, const view_options *options,
                                       view_options *room)
{
    if (pair->whitespace.tab_width == 0)
        return options;
    *room = *options;
    room->whitespace_rules = pair->whitespace.rules;
    room->indent_tab_width = pair->whitespace.tab_width;
    return room;
}

static lcs_status compare(file_view *view, const path_style *style, const view_options *options)
{
    const bool is_shown = options->outputs & VIEW_PATCH;
    const bool is_counted =
        (options->outputs & VIEW_STATS) || (!is_shown && view_overlooks_changes(options));
    view->row.pair = &view->pair;
    view->differs = file_header_has_news(&view->pair) || (!is_shown && !is_counted);
    if (view->pair.relation == PAIR_UNMERGED)
        return LCS_OK;
    lcs_status status = is_counted ? count_lines(view, style, options) : LCS_OK;
    view_options room;
    if (status == LCS_OK && options->outputs & VIEW_CHECK)
        status =
            check_render(&view->body, &view->pair, style, options_for(&view->pair, options, &room));
    lcs_buffer_add(&view->description, view->pair.description);
    view->differs = view->differs || view->pair.description.size;
    if (status == LCS_OK)
        status = view->body.status == LCS_OK ? view->description.status : view->body.status;
    return status == LCS_OK && is_shown ? add_parts(view, style, options) : status;
}

static lcs_status finish(file_view **view, lcs_status status)
{
    if (status != LCS_OK) {
        file_view_free(*view);
        *view = NULL;
    }
    return status;
}

lcs_status file_view_compare(file_view **out, const file_pair *pair, const path_style *style,
                             const view_options *options)
{
    *out = lcs_array_zeroed(1, sizeof **out);
    if (!*out)
        return LCS_ENOMEM;
    const lcs_status status = keep_pair(*out, pair, moves_are_shown(options));
    return finish(out, status == LCS_OK ? compare(*out, style, options) : status);
}

static void render_part(lcs_buffer *out, const comparison *part, const view_options *options)
{
    if (view_is_word_diff(options))
        word_diff_render(out, part, options);
    else if (options->style == STYLE_SIDE_BY_SIDE)
        side_by_side_render(out, part, options);
    else
        patch_render(out, part, options);
}

void file_view_render(lcs_buffer *out, const file_view *view, const view_options *options)
{
    if (view->body.size) {
        lcs_buffer_add(out, lcs_buffer_text(&view->body));
    } else if (options->style == STYLE_JSON) {
        json_render_file(out, &view->row, view->part_count ? view->parts : NULL, options);
    } else if (view->pair.relation == PAIR_UNMERGED) {
        lcs_buffer_add_string(out, "* Unmerged path ");
        quote_text(out, lcs_text_of(view->pair.before.path), options);
        lcs_buffer_add_byte(out, '\n');
    } else {
        view_options room;
        for (const comparison *part = view->parts; part < view->parts + view->part_count; part++) {
            if (view->description.size &&
                (part->pair.before.mode | part->pair.after.mode) == MODE_SUBMODULE)
                lcs_buffer_add(out, lcs_buffer_text(&view->description));
            else
                render_part(out, part, options_for(&view->pair, options, &room));
        }
    }
}

static void dispose_parts(file_view *view)
{
    for (; view->part_count; view->part_count--)
        comparison_dispose(&view->parts[view->part_count - 1]);
}

lcs_status file_view_make(file_view **out, const file_pair *pair, const path_style *style,
                          const view_options *options)
{
    const lcs_status status = file_view_compare(out, pair, style, options);
    if (status != LCS_OK || moves_are_shown(options))
        return status;
    file_view *view = *out;
    if (view->part_count)
        file_view_render(&view->body, view, options);
    dispose_parts(view);
    view->pair.before.content = view->pair.before.converted = (lcs_text){0};
    view->pair.after.content = view->pair.after.converted = view->pair.description = (lcs_text){0};
    return finish(out, view->body.status);
}

size_t file_view_size(const file_view *view)
{
    return sizeof *view + view->storage.capacity + view->body.capacity;
}

void file_view_free(file_view *view)
{
    if (!view)
        return;
    dispose_parts(view);
    lcs_buffer_dispose(&view->body);
    lcs_buffer_dispose(&view->description);
    lcs_buffer_dispose(&view->storage);
    free(view);
}
