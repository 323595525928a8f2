#include "cli/merging/summary.h"

#include "render/text/characters.h"
#include "render/text/quote.h"
#include "util/array.h"

enum {
    WIDEST_PATH_COLUMN = 40
};

typedef struct summary_entry {
    size_t path; /* Where it starts in `paths`. */
    bool is_merged;
    const char *name;
    size_t count;
} summary_entry;

void summary_count(review_summary *summary, const char *path, bool is_merged, const char *name)
{
    if (summary->paths.status != LCS_OK)
        return;
    summary->place_count++;
    size_t start = summary->count ? summary->entries[summary->count - 1].path : 0;
    if (!summary->count || strcmp(summary->paths.data + start, path) != 0) {
        start = summary->paths.size;
        lcs_buffer_add(&summary->paths, (lcs_text){path, strlen(path) + 1});
    }
    for (size_t i = summary->count; i-- > 0 && summary->entries[i].path == start;) {
        if (strcmp(summary->entries[i].name, name) == 0) {
            summary->entries[i].count++;
            return;
        }
    }
    summary_entry *entries =
        lcs_array_grow(summary->entries, &summary->capacity, summary->count + 1, sizeof *entries);
    if (!entries) {
        summary->paths.status = LCS_ENOMEM;
        return;
    }
    summary->entries = entries;
    entries[summary->count++] = (summary_entry){start, is_merged, name, 1};
}

void summary_count_place(review_summary *summary, const char *path, const lcs_merge_place *place)
{
    const bool is_merged = place->rule != LCS_RULE_NONE;
    summary_count(summary, path, is_merged,
                  is_merged ? lcs_rule_name(place->rule) : lcs_guard_name(place->guard));
}

static size_t path_width(const review_summary *summary, size_t index)
{
    return text_width(lcs_text_of(summary->paths.data + summary->entries[index].path));
}

static void add_file(lcs_buffer *out, const summary_entry *entries, size_t count,
                     const palette *colors)
{
    const char *separator = "  ";
    for (int is_merged = true; is_merged >= 0; is_merged--) {
        bool is_first = true;
        for (size_t i = 0; i < count; i++) {
            if (entries[i].is_merged != is_merged)
                continue;
            lcs_buffer_add_string(out, is_first ? separator : ",");
            if (is_first)
                palette_paint(out, colors, is_merged ? COLOR_NEW : COLOR_OLD,
                              lcs_text_of(is_merged ? "merged:" : "conflict:"));
            lcs_buffer_printf(out, " %zu %s", entries[i].count, entries[i].name);
            is_first = false;
            separator = "; ";
        }
    }
    lcs_buffer_add_byte(out, '\n');
}

static void add_files(lcs_buffer *out, const review_summary *summary, const view_options *view)
{
    size_t column = 0;
    for (size_t i = 0; i < summary->count; i++)
        column = lcs_max(column, lcs_min(path_width(summary, i), WIDEST_PATH_COLUMN));
    for (size_t start = 0, end = 0; start < summary->count; start = end) {
        while (end < summary->count && summary->entries[end].path == summary->entries[start].path)
            end++;
        lcs_buffer_add_byte(out, ' ');
        quote_path(out, "", summary->paths.data + summary->entries[start].path, view);
        lcs_buffer_repeat(out, ' ', column - lcs_min(column, path_width(summary, start)));
        add_file(out, &summary->entries[start], end - start, &view->colors);
    }
}

lcs_status summary_finish(lcs_buffer *out, review_summary *summary, lcs_buffer *places,
                          const view_options *view)
{
    const lcs_status status = places->status == LCS_OK ? summary->paths.status : places->status;
    if (status == LCS_OK && summary->place_count > 1) {
        /* The empty line goes where the places have none of their own. */
        const bool is_after_title = lcs_text_starts_with(lcs_buffer_text(places), "\n");
        lcs_buffer_add_string(out, is_after_title ? "\n" : "");
        add_files(out, summary, view);
        lcs_buffer_add_string(out, is_after_title ? "" : "\n");
    }
    if (status == LCS_OK)
        lcs_buffer_add(out, lcs_buffer_text(places));
    free(summary->entries);
    lcs_buffer_dispose(&summary->paths);
    *summary = (review_summary){0};
    lcs_buffer_dispose(places);
    return status;
}
