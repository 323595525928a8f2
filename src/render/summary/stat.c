#include "render/summary/stat.h"

#include "render/summary/listing.h"
#include "render/text/characters.h"

/*
 * A row is " <name> | <number> <graph>". Git gives the graph three eighths of the width, less the
 * number and the frame, when the names need the rest.
 */
enum {
    FRAME_WIDTH = 6,
    NARROWEST_GRAPH = 6,
    NARROWEST_NAME = 10,
};

typedef struct stat_layout {
    size_t name_width;
    size_t number_width;
    size_t graph_width;
    size_t most_changes;
} stat_layout;

void stat_count(stat_row *row, const comparison *files)
{
    const bool has_sizes = files->is_binary && comparison_has_changes(files);
    row->is_binary = files->is_binary;
    row->removed = has_sizes ? files->before.text.size : files->hunks.removed;
    row->added = has_sizes ? files->after.text.size : files->hunks.added;
}

static void add_numstat(lcs_buffer *out, const stat_row *row, const view_options *options)
{
    const file_pair *pair = row->pair;
    if (row->is_binary)
        lcs_buffer_add_string(out, "-\t-\t");
    else
        lcs_buffer_printf(out, "%zu\t%zu\t", row->added, row->removed);
    if (!options->nul_terminated) {
        listing_add_name(out, pair, options);
        lcs_buffer_add_byte(out, '\n');
        return;
    }
    if (strcmp(pair->before.path, pair->after.path) != 0) {
        lcs_buffer_add_byte(out, '\0');
        listing_add_path(out, pair->before.path, '\n', options);
    }
    listing_add_path(out, pair->after.path, '\n', options);
}

static const char *summary_of(const file_pair *pair)
{
    const unsigned before = pair->before.mode;
    const unsigned after = pair->after.mode;
    if (pair->relation == PAIR_UNMERGED || before == after)
        return NULL;
    if (before == MODE_ABSENT)
        return after == MODE_SYMLINK ? "new +l" : after == MODE_EXECUTABLE ? "new +x" : "new";
    if (after == MODE_ABSENT)
        return "gone";
    if (before == MODE_SYMLINK || after == MODE_SYMLINK)
        return after == MODE_SYMLINK ? "mode +l" : "mode -l";
    if (!file_side_is_regular(&pair->before) || !file_side_is_regular(&pair->after))
        return NULL;
    return after == MODE_EXECUTABLE ? "mode +x" : "mode -x";
}

static lcs_text name_of(lcs_buffer *scratch, const stat_row *row, const view_options *options)
{
    scratch->size = 0;
    listing_add_name(scratch, row->pair, options);
    const char *summary = options->has_compact_summary ? summary_of(row->pair) : NULL;
    if (summary)
        lcs_buffer_printf(scratch, " (%s)", summary);
    return lcs_buffer_text(scratch);
}

/* The widths that would show everything. */
static stat_layout measure(lcs_buffer *scratch, const stat_row *rows, size_t count,
                           const view_options *options)
{
    stat_layout wanted = {0};
    for (const stat_row *row = rows; row < rows + count; row++) {
        wanted.name_width = lcs_max(wanted.name_width, text_width(name_of(scratch, row, options)));
        size_t graph = row->added + row->removed;
        if (row->pair->relation == PAIR_UNMERGED) {
            graph = strlen("Unmerged") - strlen("Bin ");
        } else if (row->is_binary) {
            graph = decimal_width(row->removed) + decimal_width(row->added) + strlen(" ->  bytes");
            wanted.number_width = strlen("Bin");
        } else {
            wanted.most_changes = lcs_max(wanted.most_changes, graph);
        }
        wanted.graph_width = lcs_max(wanted.graph_width, graph);
    }
    wanted.number_width = lcs_max(wanted.number_width, decimal_width(wanted.most_changes));
    return wanted;
}

static size_t within(size_t width, size_t limit)
{
    return limit ? lcs_min(width, limit) : width;
}

static void fit(stat_layout *layout, const view_options *options)
{
    const stat_limits *limits = &options->stat;
    const size_t fixed = layout->number_width + FRAME_WIDTH;
    const size_t width = lcs_max(limits->width ? limits->width : options->width,
                                 fixed + NARROWEST_NAME + NARROWEST_GRAPH);
    const size_t room = width - fixed;
    layout->name_width = within(layout->name_width, limits->name_width);
    layout->graph_width = within(layout->graph_width, limits->graph_width);
    if (layout->name_width + layout->graph_width <= room)
        return;
    if (layout->graph_width + fixed > width * 3 / 8)
        layout->graph_width = lcs_max(width * 3 / 8, fixed + NARROWEST_GRAPH) - fixed;
    layout->graph_width = within(layout->graph_width, limits->graph_width);
    layout->name_width = lcs_min(layout->name_width, room - layout->graph_width);
    layout->graph_width = room - layout->name_width;
}

/* A name that is too wide loses its start, up to a slash if it has one. */
static void add_fitted_name(lcs_buffer *out, lcs_text name, size_t width)
{
    size_t name_width = text_width(name);
    if (name_width > width) {
        lcs_buffer_add_string(out, "...");
        width -= lcs_min(width, strlen("..."));
        while (name_width > width) {
            const lcs_character first = lcs_character_at(name, 0);
            name_width -= character_width(first);
            name = lcs_text_slice(name, first.size, name.size);
        }
        const char *slash = memchr(name.data, '/', name.size);
        name = lcs_text_slice(name, slash ? (size_t)(slash - name.data) : 0, name.size);
    }
    lcs_buffer_add(out, name);
    lcs_buffer_repeat(out, ' ', width - text_width(name));
}

/* Any change at all gets a column. */
static size_t scale(size_t changes, const stat_layout *layout)
{
    if (changes == 0 || layout->most_changes < layout->graph_width)
        return changes;
    return 1 + changes * (layout->graph_width - 1) / lcs_max(layout->most_changes, 1);
}

static void add_bar(lcs_buffer *out, char sign, size_t width, const palette *colors)
{
    if (width == 0)
        return;
    lcs_buffer_add_string(out, colors->of[sign == '+' ? COLOR_NEW : COLOR_OLD]);
    lcs_buffer_repeat(out, sign, width);
    lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
}

static void add_graph(lcs_buffer *out, const stat_row *row, const stat_layout *layout,
                      const palette *colors)
{
    const size_t changes = row->added + row->removed;
    const size_t total = lcs_max(scale(changes, layout), row->added && row->removed ? 2 : 0);
    const size_t lesser = scale(lcs_min(row->added, row->removed), layout);
    const size_t pluses = row->added < row->removed ? lesser : total - lesser;
    lcs_buffer_printf(out, "%*zu%s", (int)layout->number_width, changes, changes ? " " : "");
    add_bar(out, '+', pluses, colors);
    add_bar(out, '-', total - pluses, colors);
}

static void add_figures(lcs_buffer *out, const stat_row *row, const stat_layout *layout,
                        const palette *colors)
{
    const char *reset = colors->of[COLOR_RESET];
    if (row->pair->relation == PAIR_UNMERGED)
        lcs_buffer_add_string(out, "Unmerged");
    else if (row->is_binary)
        lcs_buffer_printf(out, "%*s", (int)layout->number_width, "Bin");
    else
        add_graph(out, row, layout, colors);
    if (row->is_binary && (row->removed || row->added))
        lcs_buffer_printf(out, " %s%zu%s -> %s%zu%s bytes", colors->of[COLOR_OLD], row->removed,
                          reset, colors->of[COLOR_NEW], row->added, reset);
}

static lcs_status add_table(lcs_buffer *out, const stat_row *rows, size_t count,
                            const view_options *options)
{
    const size_t shown = within(count, options->stat.count);
    lcs_buffer scratch = {0};
    stat_layout layout = measure(&scratch, rows, shown, options);
    fit(&layout, options);
    for (size_t i = 0; i < shown && scratch.status == LCS_OK; i++) {
        lcs_buffer_add_byte(out, ' ');
        add_fitted_name(out, name_of(&scratch, &rows[i], options), layout.name_width);
        lcs_buffer_add_string(out, " | ");
        add_figures(out, &rows[i], &layout, &options->colors);
        lcs_buffer_add_byte(out, '\n');
    }
    if (shown < count)
        lcs_buffer_add_string(out, " ...\n");
    const lcs_status status = scratch.status;
    lcs_buffer_dispose(&scratch);
    return status;
}

static void add_totals(lcs_buffer *out, const stat_row *rows, size_t count)
{
    size_t files = 0;
    size_t added = 0;
    size_t removed = 0;
    for (const stat_row *row = rows; row < rows + count; row++) {
        files += row->pair->relation != PAIR_UNMERGED;
        added += row->is_binary ? 0 : row->added;
        removed += row->is_binary ? 0 : row->removed;
    }
    lcs_buffer_printf(out, " %zu file%s changed", files, lcs_plural(files));
    if (files && (added || !removed))
        lcs_buffer_printf(out, ", %zu insertion%s(+)", added, lcs_plural(added));
    if (files && (removed || !added))
        lcs_buffer_printf(out, ", %zu deletion%s(-)", removed, lcs_plural(removed));
    lcs_buffer_add_byte(out, '\n');
}

lcs_status stat_render(lcs_buffer *out, const stat_row *rows, size_t count,
                       const view_options *options)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; i < count && (options->outputs & VIEW_NUMSTAT); i++)
        add_numstat(out, &rows[i], options);
    if (count && (options->outputs & VIEW_STAT)) {
        status = add_table(out, rows, count, options);
        add_totals(out, rows, count);
    }
    if (count && (options->outputs & VIEW_SHORTSTAT))
        add_totals(out, rows, count);
    return status;
}
