#include "cli/merging/recorded_print.h"

#include <stdio.h>
#include <stdlib.h>

#include "cli/merging/places.h"
#include "cli/merging/summary.h"
#include "render/text/quote.h"
#include "repo/checkout.h"
#include "util/error.h"

typedef struct recorded_printer {
    lcs_buffer *out;
    const view_options *view;
    const recorded_merge *previous; /* The last one that was printed. */
    review_summary summary;
    size_t place_count;
} recorded_printer;

static void add_title(const recorded_printer *printer, const recorded_merge *merge)
{
    const recorded_merge *previous = printer->previous;
    if (previous && lcs_text_equal(previous->entry.operation, merge->entry.operation) &&
        lcs_text_equal(previous->entry.command, merge->entry.command))
        return;
    struct tm local;
    char date[sizeof "-2147483648-12-31 23:59"] = "";
    if (localtime_r(&merge->time, &local))
        strftime(date, sizeof date, "%Y-%m-%d %H:%M", &local);
    const palette *colors = &printer->view->colors;
    lcs_buffer_printf(printer->out, "%s%sFrom the journal: git ", previous ? "\n" : "",
                      colors->of[COLOR_COMMIT]);
    quote_text(printer->out, merge->entry.command, printer->view);
    lcs_buffer_printf(printer->out, ", %s%s\n", date, colors->of[COLOR_RESET]);
}

static lcs_status add_merge(recorded_printer *printer, const recorded_merge *merge,
                            const char *path)
{
    const place_printer places = {.out = printer->out, .view = printer->view, .path = path};
    add_title(printer, merge);
    printer->previous = merge;
    lcs_buffer storage = {0};
    lcs_merge_place place;
    lcs_status status = LCS_OK;
    for (lcs_text rest = merge->entry.places;
         status == LCS_OK && journal_take_place(&place, &storage, &rest); printer->place_count++) {
        summary_count_place(&printer->summary, path, &place);
        status = place_print(&places, &place);
    }
    status = status == LCS_OK ? storage.status : status;
    lcs_buffer_dispose(&storage);

    char way_back[sizeof "'git lcs review --print=12345678:theirs' gives back your own version"];
    snprintf(way_back, sizeof way_back,
             "'git lcs review --print=%s:%s' gives back your own version", merge->id,
             lcs_side_name(journal_own_side(merge->entry.command)));
    place_add_verdict(&places, "note", way_back);
    return status;
}

static bool is_first_for_path(const recorded_merges *merges, size_t index)
{
    for (size_t i = 0; i < index; i++) {
        if (lcs_text_equal(merges->items[i].entry.path, merges->items[index].entry.path))
            return false;
    }
    return true;
}

lcs_status recorded_print(lcs_buffer *out, const workspace *space, const recorded_merges *merges,
                          const review_format *format, lcs_error *error)
{
    lcs_buffer places = {0};
    recorded_printer printer = {.out = &places, .view = &space->view};
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < merges->count; i++) {
        char *path = lcs_text_copy(merges->items[i].entry.path);
        const bool is_chosen = path && pathspec_matches(&format->paths, path, false);
        if (!path)
            status = LCS_ENOMEM;
        else if (is_chosen && !format->is_name_only)
            status = add_merge(&printer, &merges->items[i], path);
        else if (is_chosen && is_first_for_path(merges, i))
            review_add_name(out, path, format, &space->view);
        free(path);
    }
    const lcs_status printed = summary_finish(out, &printer.summary, &places, &space->view);
    status = status == LCS_OK ? printed : status;
    if (status == LCS_OK && !format->is_name_only)
        lcs_buffer_printf(out, "%s%zu place%s merged more finely than Git would.\n",
                          printer.previous ? "\n" : "", printer.place_count,
                          lcs_plural(printer.place_count));
    return lcs_explain(error, status);
}

/* Git converts only what it has stored. */
static lcs_status add_checked_out(lcs_buffer *out, repo *repository, const journal_entry *entry,
                                  lcs_side side, lcs_error *error)
{
    if (!repo_layout_of(repository)->top) {
        lcs_buffer_add(out, entry->versions.of[side]);
        return LCS_OK;
    }
    char *path = lcs_text_copy(entry->path);
    repo_id blob;
    const lcs_status status =
        path ? checkout_store(&blob, repository, entry->versions.of[side], NULL, error)
             : lcs_explain(error, LCS_ENOMEM);
    const lcs_status converted =
        status == LCS_OK ? checkout_convert(out, repository, &blob, path, error) : status;
    free(path);
    return converted;
}

lcs_status recorded_print_version(lcs_buffer *out, const workspace *space,
                                  const recorded_merges *merges, const char *name, lcs_error *error)
{
    lcs_text side_name = lcs_text_of(name);
    const lcs_text id = lcs_text_take(&side_name, ':');
    lcs_side side = LCS_BASE;
    while (side < LCS_SIDE_COUNT && !lcs_text_is(side_name, lcs_side_name(side)))
        side++;
    if (side == LCS_SIDE_COUNT)
        return lcs_fail(error, LCS_EINVAL,
                        "bad value '%s' for --print: expected <id>:base, <id>:ours or <id>:theirs",
                        name);
    for (size_t i = merges->count; i-- > 0;) {
        if (lcs_text_is(id, merges->items[i].id))
            return add_checked_out(out, space->repository, &merges->items[i].entry, side, error);
    }
    return lcs_fail(error, LCS_ENOTFOUND,
                    "this worktree's journal has no entry '%.*s': see 'git lcs review --journal'",
                    (int)id.size, id.data);
}
