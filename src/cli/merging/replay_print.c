/* Report a replay, to a person or as JSON. */
#include "cli/merging/replay.h"
#include "render/changeset.h"
#include "render/json/json_string.h"
#include "render/text/quote.h"
#include "repo/abbreviation.h"
#include "repo/attributes.h"
#include "settings/path_styles.h"
#include "util/error.h"

static const struct {
    const char *name;
    const char *phrase;
} verdicts[VERDICT_COUNT] = {
    [VERDICT_SAME] = {"same", "merged just as committed"},
    [VERDICT_SPACING] = {"spacing", "merged as committed, but for white space"},
    [VERDICT_DIFFERENT] = {"different", "merged differently, with no conflict to warn you"},
    [VERDICT_CONFLICT] = {"conflict", "left in conflict"},
    [VERDICT_NOT_TEXT] = {"not_text", "left, as no text conflict (deleted, renamed, binary)"},
    [VERDICT_NEW_CONFLICT] = {"new_conflict", NULL},
};

typedef struct tally {
    size_t of[VERDICT_COUNT];
    size_t conflicted_files; /* To Git. */
    size_t edited_elsewhere; /* Among the different ones. */
    size_t first_offers;     /* Among those left in conflict. */
    size_t replayed;
    size_t rewritten; /* Among those. */
    size_t skipped;
    size_t conflicted_merges;
    size_t freed_merges; /* In conflict to Git, and not to us. */
} tally;

static void count_merge(tally *sum, const replayed_merge *merge)
{
    size_t for_git = 0;
    size_t for_us = 0;
    for (size_t i = 0; i < merge->file_count; i++) {
        const replayed_file *file = &merge->files[i];
        sum->of[file->verdict]++;
        sum->edited_elsewhere += file->verdict == VERDICT_DIFFERENT && file->was_edited_elsewhere;
        sum->first_offers += file->fits_first_offers;
        for_git += file->verdict != VERDICT_NEW_CONFLICT;
        for_us += file->verdict >= VERDICT_CONFLICT;
    }
    ++*(merge->is_skipped ? &sum->skipped : &sum->replayed);
    sum->rewritten += merge->rewrite.original.size != 0;
    sum->conflicted_files += for_git;
    sum->conflicted_merges += for_git > 0;
    sum->freed_merges += for_git > 0 && for_us == 0;
}

static tally count_all(const replay *result)
{
    tally sum = {0};
    for (size_t i = 0; i < result->count; i++)
        count_merge(&sum, &result->merges[i]);
    return sum;
}

static void add_table(lcs_buffer *out, const tally *sum)
{
    const size_t total = sum->conflicted_files;
    lcs_buffer_printf(out,
                      "Git stops at %zu of them, with %zu file%s in conflict. With git-lcs:\n\n",
                      sum->conflicted_merges, total, lcs_plural(total));
    for (replay_verdict verdict = 0; verdicts[verdict].phrase; verdict++) {
        const size_t count = sum->of[verdict];
        if (count || (verdict != VERDICT_SPACING && verdict != VERDICT_NOT_TEXT))
            lcs_buffer_printf(out, "%7zu %4zu%%  %s\n", count, (200 * count + total) / (2 * total),
                              verdicts[verdict].phrase);
        if (verdict == VERDICT_DIFFERENT && sum->edited_elsewhere)
            lcs_buffer_printf(out,
                              "%15s(in %zu, the commit also changed lines outside the conflicts)\n",
                              "", sum->edited_elsewhere);
        if (verdict == VERDICT_CONFLICT && count)
            lcs_buffer_printf(
                out, "%15s(in %zu, the first offers of 'resolve -i' give what was committed)\n", "",
                sum->first_offers);
    }
    lcs_buffer_printf(out, "\n%zu of those %s would not have stopped.\n", sum->freed_merges,
                      sum->rewritten ? "commits" : "merges");
}

static void add_summary(lcs_buffer *out, const tally *sum, const replay *result)
{
    const size_t merges = sum->replayed - sum->rewritten;
    lcs_buffer_printf(out, "Replayed %zu merge%s", merges, lcs_plural(merges));
    if (result->has_rewritten)
        lcs_buffer_printf(out, " and %zu rewritten commit%s", sum->rewritten,
                          lcs_plural(sum->rewritten));
    lcs_buffer_add_string(out, ".\n");
    if (sum->skipped)
        lcs_buffer_printf(out, "Skipped %zu with more than two parents, or with no merge base.\n",
                          sum->skipped);
    if (sum->conflicted_files)
        add_table(out, sum);
    else if (sum->replayed)
        lcs_buffer_printf(out, "Git merges them without a conflict%s.\n",
                          result->is_for_some_paths ? " in those paths" : "");
    else if (!sum->skipped)
        lcs_buffer_add_string(
            out,
            result->has_rewritten
                ? "No ref or reflog has a commit both before and after a rebase or a pick.\n"
                : "Only merge commits count: a rebase or a squash leaves none. Try --rewritten.\n");
    const size_t added = sum->of[VERDICT_NEW_CONFLICT];
    if (added)
        lcs_buffer_printf(out, "git-lcs would also have stopped at %zu file%s that Git merges.\n",
                          added, lcs_plural(added));
}

typedef struct replay_printer {
    lcs_buffer *out;
    const workspace *space;
    path_styles *styles; /* NULL where the differences are only listed. */
    lcs_error *error;
} replay_printer;

static lcs_status describe_side(file_side *out, const replay_printer *printer, const char *path,
                                merge_version version)
{
    *out = (file_side){.path = path, .mode = version.mode};
    const size_t id_size = repo_layout_of(printer->space->repository)->id_size;
    version.id.size = (uint8_t)id_size;
    memcpy(out->id, repo_id_hex(&version.id).digits, sizeof out->id);
    repo_hex shown;
    const lcs_status status =
        repo_abbreviate(&shown, printer->space->repository, &version.id, printer->error);
    out->id_shown = strlen(shown.digits);
    return status;
}

static lcs_status add_pair(const replay_printer *printer, const file_pair *pair)
{
    const char *path = pair->before.path;
    attributes path_attributes;
    path_style style;
    lcs_status status =
        repo_attributes(&path_attributes, printer->space->repository, path, printer->error);
    if (status == LCS_OK)
        status = path_styles_find(&style, printer->styles, path, &path_attributes, printer->error);
    if (status != LCS_OK)
        return status;
    changeset set;
    changeset_begin(&set, printer->out, &printer->space->view, NULL);
    status = changeset_add_pair(&set, pair, &style);
    if (status == LCS_OK)
        status = changeset_end(&set);
    changeset_dispose(&set);
    return lcs_explain(printer->error, status);
}

/* From our result to what was committed. */
static lcs_status add_difference(const replay_printer *printer, const replayed_file *file)
{
    const repo_drafts no_drafts = {.repository = printer->space->repository};
    repo_object committed;
    file_pair pair = {0};
    lcs_status status =
        drafts_read_blob(&committed, &no_drafts, &file->committed.id, printer->error);
    if (status == LCS_OK)
        status = describe_side(&pair.before, printer, file->path, file->result);
    if (status == LCS_OK)
        status = describe_side(&pair.after, printer, file->path, file->committed);
    pair.before.content = lcs_buffer_text(&file->text);
    pair.after.content = committed.content;
    if (status == LCS_OK)
        status = add_pair(printer, &pair);
    lcs_buffer_add_byte(printer->out, '\n');
    repo_object_dispose(&committed);
    return status;
}

static lcs_status add_file(const replay_printer *printer, const replayed_merge *merge,
                           const replayed_file *file)
{
    const view_options *view = &printer->space->view;
    repo_hex name;
    const lcs_status status =
        repo_abbreviate(&name, printer->space->repository, &merge->commit.id, printer->error);
    if (status != LCS_OK)
        return status;
    palette_paint(printer->out, &view->colors, COLOR_COMMIT, lcs_text_of(name.digits));
    lcs_buffer_printf(printer->out, " %-9s ", verdicts[file->verdict].name);
    quote_path(printer->out, "", file->path, view);
    lcs_buffer_add_string(printer->out, file->was_edited_elsewhere
                                            ? " (also changed outside the conflicts)\n"
                                            : "\n");
    return printer->styles ? add_difference(printer, file) : LCS_OK;
}

static lcs_status add_files(const replay_printer *printer, const replay *result)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; i < result->count; i++) {
        const replayed_merge *merge = &result->merges[i];
        for (size_t k = 0; status == LCS_OK && k < merge->file_count; k++) {
            if (replayed_file_differs(&merge->files[k]))
                status = add_file(printer, merge, &merge->files[k]);
        }
    }
    return status;
}

lcs_status replay_print(lcs_buffer *out, const replay *result, const workspace *space,
                        lcs_error *error)
{
    const tally sum = count_all(result);
    add_summary(out, &sum, result);
    if (!sum.of[VERDICT_SPACING] && !sum.of[VERDICT_DIFFERENT])
        return LCS_OK;
    replay_printer printer = {out, space, NULL, error};
    lcs_status status = LCS_OK;
    if (space->view.outputs == VIEW_NOTHING) {
        lcs_buffer_add_string(out, "\nNot as committed (-p shows how):\n\n");
    } else {
        lcs_buffer_add_string(out, "\nFrom the result of git-lcs to what was committed:\n\n");
        status =
            lcs_explain(error, path_styles_new(&printer.styles, &space->settings, &space->view));
    }
    if (status == LCS_OK)
        status = add_files(&printer, result);
    path_styles_free(printer.styles);
    return status;
}

static void add_json_file(lcs_buffer *out, const replayed_merge *merge, const replayed_file *file)
{
    lcs_buffer_printf(out, "{\"merge\":\"%s\",", repo_id_hex(&merge->commit.id).digits);
    if (merge->rewrite.original.size)
        lcs_buffer_printf(out, "\"original\":\"%s\",",
                          repo_id_hex(&merge->rewrite.original).digits);
    json_add_text_field(out, "path", lcs_text_of(file->path));
    lcs_buffer_printf(out, ",\"outcome\":\"%s\",\"edited_elsewhere\":%s}",
                      verdicts[file->verdict].name, file->was_edited_elsewhere ? "true" : "false");
}

void replay_print_json(lcs_buffer *out, const replay *result)
{
    const tally sum = count_all(result);
    lcs_buffer_printf(out,
                      "{\"merges\":{\"replayed\":%zu,\"skipped\":%zu,\"conflicted\":%zu,"
                      "\"resolved\":%zu},\"outcomes\":",
                      sum.replayed, sum.skipped, sum.conflicted_merges, sum.freed_merges);
    for (replay_verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        lcs_buffer_printf(out, "%c\"%s\":%zu", verdict ? ',' : '{', verdicts[verdict].name,
                          sum.of[verdict]);
    lcs_buffer_printf(out, "},\"rewritten\":%zu,\"first_offers\":%zu,\"files\":[", sum.rewritten,
                      sum.first_offers);
    const char *separator = "";
    for (size_t i = 0; i < result->count; i++) {
        for (size_t k = 0; k < result->merges[i].file_count; k++) {
            lcs_buffer_add_string(out, separator);
            add_json_file(out, &result->merges[i], &result->merges[i].files[k]);
            separator = ",";
        }
    }
    lcs_buffer_add_string(out, "]}\n");
}
