#include "cli/merging/review.h"

#include <stdlib.h>

#include "cli/merging/places.h"
#include "cli/merging/summary.h"
#include "cli/merging/texts.h"
#include "render/text/quote.h"
#include "repo/abbreviation.h"
#include "repo/pairs/work_file.h"
#include "repo/revision.h"
#include "util/error.h"

typedef struct reviewer {
    lcs_buffer *out;
    const workspace *space;
    const review_subject *subject;
    const review_format *format;
    tree_merge merge;
    review_summary summary;
    size_t merged_count;
    size_t conflict_count;
    lcs_error *error;
} reviewer;

static bool is_commit(const reviewer *review)
{
    return review->subject->commit.id.size != 0;
}

static bool is_chosen(const reviewer *review, const char *path)
{
    return pathspec_matches(&review->format->paths, path, false);
}

static place_printer printer_for(const reviewer *review, const char *path)
{
    return (place_printer){review->out, &review->space->view, path, NULL};
}

static lcs_status add_commit_name(const reviewer *review, const repo_id *id)
{
    repo_commit commit;
    repo_hex name;
    lcs_status status = repo_commit_read(&commit, review->space->repository, id, review->error);
    if (status == LCS_OK)
        status = repo_abbreviate(&name, review->space->repository, id, review->error);
    if (status == LCS_OK) {
        lcs_buffer_printf(review->out, " %s ", name.digits);
        quote_text(review->out, lcs_text_trim(lcs_text_take_line(&commit.message)),
                   &review->space->view);
    }
    repo_commit_dispose(&commit);
    return status;
}

static lcs_status add_title(const reviewer *review)
{
    static const char *const titles[] = {
        [OPERATION_NONE] = "Conflicts in the index",
        [OPERATION_MERGE] = "Merging",
        [OPERATION_REBASE] = "Rebasing",
        [OPERATION_CHERRY_PICK] = "Cherry-picking",
        [OPERATION_REVERT] = "Reverting",
    };
    const repo_operation *operation = &review->subject->operation;
    const repo_id *named = is_commit(review) ? &review->subject->commit.id : &operation->subject;
    const palette *colors = &review->space->view.colors;
    lcs_buffer_printf(review->out, "%s%s", colors->of[COLOR_COMMIT],
                      is_commit(review) ? "Merge" : titles[operation->kind]);
    const lcs_status status = named->size ? add_commit_name(review, named) : LCS_OK;
    lcs_buffer_printf(review->out, "%s\n", colors->of[COLOR_RESET]);
    if (!operation->is_known)
        lcs_buffer_add_string(review->out, "Git keeps no record of the two sides, so only the "
                                           "unmerged files are reviewed.\n");
    return status;
}

static void add_conflict(reviewer *review, const char *path, const char *reason)
{
    const place_printer printer = printer_for(review, path);
    review->conflict_count++;
    if (review->format->is_name_only)
        return;
    place_add_verdict(&printer, "conflict", reason);
    summary_count(&review->summary, path, false, "whole file");
}

void review_add_name(lcs_buffer *out, const char *path, const review_format *format,
                     const view_options *view)
{
    if (format->ends_in_nul)
        lcs_buffer_add_string(out, path);
    else
        quote_path(out, "", path, view);
    lcs_buffer_add_byte(out, format->ends_in_nul ? '\0' : '\n');
}

/* A conflict that has been resolved in the index no longer remains. */
static lcs_status add_places(reviewer *review, const char *path, const text_outcome *outcome,
                             bool has_conflicts)
{
    path_merge merge;
    lcs_status status = path_merge_load(&merge, review->space, path, review->error);
    place_printer printer = printer_for(review, path);
    printer.pattern = merge.settings.pattern;
    if (outcome_is_finer(outcome) && !outcome->merged.place_count) {
        place_add_verdict(&printer, "merged", "by line, though Git takes it for binary");
        summary_count(&review->summary, path, true, lcs_rule_name(LCS_RULE_DECODED));
        review->merged_count++;
    }
    for (size_t i = 0; status == LCS_OK && i < outcome->merged.place_count; i++) {
        const lcs_merge_place *place = &outcome->merged.places[i];
        if (place->rule == LCS_RULE_NONE && !has_conflicts)
            continue;
        ++*(place->rule == LCS_RULE_NONE ? &review->conflict_count : &review->merged_count);
        summary_count_place(&review->summary, path, place);
        status = lcs_explain(review->error, place_print(&printer, place));
    }
    merge_settings_dispose(&merge.settings);
    return status;
}

static lcs_status add_outcome(reviewer *review, const char *path, const text_outcome *outcome,
                              bool has_conflicts)
{
    if (!review->format->is_name_only)
        return add_places(review, path, outcome, has_conflicts);
    if (outcome_is_finer(outcome))
        review_add_name(review->out, path, review->format, &review->space->view);
    return LCS_OK;
}

static void add_remark(const reviewer *review, const char *path, const char *remark)
{
    const place_printer printer = printer_for(review, path);
    if (!review->format->is_name_only)
        place_add_verdict(&printer, "note", remark);
}

/* The merge may have been made without git-lcs, or been edited before it was committed. */
static lcs_status compare_with_commit(const reviewer *review, const merged_path *file)
{
    repo_entry committed;
    const lcs_status status =
        repo_tree_find(&committed, review->space->repository, &review->subject->commit.tree,
                       lcs_text_of(file->path), review->error);
    if (status == LCS_OK && !repo_id_equal(&committed.id, &file->result.id))
        add_remark(review, file->path,
                   "the commit has another result; 'git lcs replay -p' shows it");
    return status;
}

static lcs_status compare_with_index(const reviewer *review, const merged_path *file)
{
    repo_id staged;
    const lcs_status status =
        repo_find_staged(&staged, review->space->repository, file->path, 0, review->error);
    if (status == LCS_OK && !repo_id_equal(&staged, &file->result.id))
        add_remark(review, file->path,
                   "the index has another result; 'git diff --cached' shows it");
    return status;
}

static lcs_status review_merged(reviewer *review, const merged_path *file)
{
    const bool is_finer = outcome_is_finer(&file->outcome);
    if ((!is_finer && !file->outcome.merged.place_count) || !is_chosen(review, file->path))
        return LCS_OK;
    const lcs_status status = add_outcome(review, file->path, &file->outcome, is_commit(review));
    if (status != LCS_OK || !is_finer || !file->is_clean || review->format->is_name_only)
        return status;
    return is_commit(review) ? compare_with_commit(review, file) : compare_with_index(review, file);
}

/* With lcs.merge.confirm the driver has written the result already. */
static lcs_status add_next_step(const reviewer *review, const char *path, lcs_text result)
{
    repo *repository = review->space->repository;
    const repo_id wanted = repo_object_id(repository, REPO_BLOB, result);
    repo_side file = {.path = strdup(path)};
    lcs_status status = file.path ? repo_work_file_find(&file, repository, review->error)
                                  : lcs_explain(review->error, LCS_ENOMEM);
    const bool is_written = status == LCS_OK && repo_id_equal(&file.id, &wanted);
    add_remark(review, path,
               is_written
                   ? "still unmerged; the file holds this result, so 'git add' it if it is right"
                   : "still unmerged; 'git lcs resolve' writes this result");
    repo_side_dispose(&file);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

static lcs_status review_stages(reviewer *review, const char *path, const lcs_merge_input *texts)
{
    const text_merger merger = merger_for_study(review->space);
    text_outcome outcome = {0};
    lcs_status status = merger.merge(&outcome, merger.context,
                                     &(text_job){.path = path, .texts = *texts}, review->error);
    const bool is_finer = outcome_is_finer(&outcome);
    if (status == LCS_OK && outcome.is_refused)
        add_conflict(review, path, review->error->message);
    else if (status == LCS_OK && !is_finer && !outcome.merged.conflict_count)
        add_conflict(review, path, "its text merges, but not its path or its mode");
    else if (status == LCS_OK)
        status = add_outcome(review, path, &outcome, true);
    if (status == LCS_OK && is_finer && !outcome.merged.conflict_count)
        status = add_next_step(review, path, outcome.merged.text);
    lcs_merge_dispose(&outcome.merged);
    return status;
}

/* The index knows better than we do which versions Git merged. */
static lcs_status review_unmerged(reviewer *review, const unmerged_file *file)
{
    if (!is_chosen(review, file->path))
        return LCS_OK;
    if (unmerged_obstacle(file)) {
        add_conflict(review, file->path, unmerged_obstacle(file));
        return LCS_OK;
    }
    merge_blobs blobs;
    lcs_status status =
        merge_blobs_read(&blobs, &review->merge.drafts, file->stages, review->error);
    if (status == LCS_OK)
        status = review_stages(review, file->path, &blobs.texts);
    merge_blobs_dispose(&blobs);
    return status;
}

static lcs_status review_files(reviewer *review)
{
    const unmerged_files *unmerged = &review->subject->unmerged;
    const tree_merge *merge = &review->merge;
    lcs_status status = LCS_OK;
    for (size_t i = 0, k = 0; status == LCS_OK && (i < merge->path_count || k < unmerged->count);) {
        int order = i < merge->path_count ? -1 : 1;
        if (i < merge->path_count && k < unmerged->count)
            order = strcmp(merge->paths[i]->path, unmerged->items[k].path);
        status = order < 0 ? review_merged(review, merge->paths[i])
                           : review_unmerged(review, &unmerged->items[k++]);
        i += order <= 0;
    }
    return status;
}

static int compare_with_path(const void *path, const void *file)
{
    return strcmp(path, (*(const merged_path *const *)file)->path);
}

static bool has_places(const tree_merge *merge, const char *path)
{
    merged_path *const *found =
        bsearch(path, merge->paths, merge->path_count, sizeof(merged_path *), compare_with_path);
    return found && (*found)->outcome.merged.conflict_count;
}

/* The conflicts of a commit that have no place in a text. */
static void review_notes(reviewer *review)
{
    const tree_merge *merge = &review->merge;
    for (const merge_note *note = merge->notes; note < merge->notes + merge->note_count; note++) {
        if (note->kind < NOTE_CONTENT || note->kind == NOTE_BINARY ||
            note->kind == NOTE_SUBMODULE || !is_chosen(review, note->paths[0]))
            continue;
        if (note->kind != NOTE_CONTENT)
            add_conflict(review, note->paths[0], strstr(note->text, "): ") + strlen("): "));
        else if (!has_places(merge, note->paths[0]))
            add_conflict(review, note->paths[0],
                         "both sides changed what cannot be merged as text");
    }
}

lcs_status review_print(lcs_buffer *out, const workspace *space, const review_subject *subject,
                        const review_format *format, lcs_error *error)
{
    reviewer review = {
        out, space, subject, format, .merge.drafts.repository = space->repository, .error = error};
    lcs_status status = format->is_name_only ? LCS_OK : add_title(&review);
    /* The places are held back until their summary has been printed. */
    lcs_buffer places = {0};
    review.out = &places;
    if (status == LCS_OK && subject->operation.is_known)
        status = study_operation(&review.merge, space, &subject->operation, NULL, error);
    if (status == LCS_OK)
        status = review_files(&review);
    if (status == LCS_OK && is_commit(&review))
        review_notes(&review);
    const lcs_status printed = summary_finish(out, &review.summary, &places, &space->view);
    if (status == LCS_OK)
        status = lcs_explain(error, printed);
    if (status == LCS_OK && !format->is_name_only)
        lcs_buffer_printf(out, "\n%zu place%s merged more finely than Git would, %zu conflict%s.\n",
                          review.merged_count, lcs_plural(review.merged_count),
                          review.conflict_count, lcs_plural(review.conflict_count));
    tree_merge_dispose(&review.merge);
    return status;
}
