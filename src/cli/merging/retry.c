#include "cli/merging/retry.h"

#include <stdlib.h>

#include "cli/merging/texts.h"
#include "cli/merging/untouched.h"
#include "os/output.h"
#include "render/summary/merge_report.h"
#include "repo/checkout.h"
#include "repo/revision.h"
#include "util/error.h"

typedef struct retry {
    const retry_scene *scene;
    const unmerged_file *unmerged;
    bool is_named;
    lcs_buffer shown_path;
    const char *name; /* For messages. */
    path_merge merge;
    merge_blobs blobs;
    text_outcome outcome;
    checkout_file work;
    conflicted_file conflicted;
    bool is_staged;
    lcs_error *error;
} retry;

static lcs_status find_tree(repo_id *out, repo *repository, const char *name, lcs_error *error)
{
    const lcs_status status = repo_resolve(out, repository, name, REPO_TREE, error);
    return status == LCS_ENOTFOUND ? LCS_OK : status;
}

lcs_status retry_scene_load(retry_scene *out, const workspace *space, lcs_error *error)
{
    *out = (retry_scene){.space = space};
    repo_operation operation;
    lcs_status status = operation_in_progress(&operation, space->repository, error);
    free(operation.bases.items);
    out->theirs_tree = operation.theirs;
    if (status == LCS_OK && out->theirs_tree.size)
        status = repo_peel(&out->theirs_tree, &(repo_kind){REPO_TREE}, space->repository, error);
    if (status == LCS_OK)
        status = find_tree(&out->ours_tree, space->repository, "HEAD", error);
    if (status == LCS_OK)
        status = find_tree(&out->recorded_tree, space->repository, "AUTO_MERGE", error);
    return status;
}

static lcs_status leave(const retry *job, const char *reason)
{
    os_message("%s: left alone: %s", job->name, reason);
    return LCS_OK;
}

/* The regular file that `tree` has at our path; no id if there is none. */
static lcs_status find_blob(repo_id *out, const retry *job, const repo_id *tree)
{
    repo_entry entry = {0};
    const lcs_status status = tree->size
                                  ? repo_tree_find(&entry, job->scene->space->repository, tree,
                                                   lcs_text_of(job->unmerged->path), job->error)
                                  : LCS_OK;
    *out = repo_mode_is_regular(entry.mode) ? entry.id : (repo_id){0};
    return status;
}

/* Why a clean text must not be staged, or NULL. Staging would hide any conflict of another kind. */
static lcs_status find_scruple(const char **out, const retry *job)
{
    const merge_version *stages = job->unmerged->stages;
    repo_id ours = {0};
    repo_id theirs = {0};
    lcs_status status = find_blob(&ours, job, &job->scene->ours_tree);
    if (status == LCS_OK)
        status = find_blob(&theirs, job, &job->scene->theirs_tree);
    *out = NULL;
    if (!ours.size && !theirs.size)
        *out = "its path may be in conflict too";
    else if (!stages[LCS_BASE].mode && stages[LCS_OURS].mode != stages[LCS_THEIRS].mode)
        *out = "its mode is in conflict too";
    else if (job->outcome.awaits_confirmation)
        *out = "lcs.merge.confirm is set";
    return status;
}

static lcs_status stage(retry *job, const repo_id *blob)
{
    const char *scruple = NULL;
    lcs_status status = find_scruple(&scruple, job);
    if (status == LCS_OK && scruple)
        os_message("%s: merged, but left for you to look at and 'git add': %s", job->name, scruple);
    if (status != LCS_OK || scruple)
        return status;
    const merge_version *stages = job->unmerged->stages;
    const bool keeps_mode = stages[LCS_OURS].mode == stages[LCS_BASE].mode;
    const merge_version resolved = {stages[keeps_mode ? LCS_THEIRS : LCS_OURS].mode, *blob};
    status = unmerged_stage(job->conflicted.repository, job->unmerged->path, resolved, job->error);
    if (status != LCS_OK)
        return lcs_fail(job->error, status, "%s; the file is merged, so 'git add' it",
                        job->error->message);
    job->is_staged = true;
    os_message("%s: resolved and staged", job->name);
    return LCS_OK;
}

static lcs_status write_blob(const retry *job, const repo_id *blob, const lcs_merge_result *result)
{
    lcs_buffer converted = {0};
    lcs_status status = checkout_convert(&converted, job->conflicted.repository, blob,
                                         job->unmerged->path, job->error);
    if (status == LCS_OK)
        status = checkout_replace(&job->work, lcs_buffer_text(&converted), job->error);
    if (status == LCS_OK && !job->merge.settings.is_quiet)
        merge_report_finer(os_message, job->name, result);
    lcs_buffer_dispose(&converted);
    return status;
}

static lcs_status leave_touched(const retry *job)
{
    if (job->outcome.was_decoded && !job->is_named)
        return leave(job, "Git wrote no markers, so you may have chosen this version; name the "
                          "file to merge it");
    return leave(job, "it seems to have been edited; to drop the edits, 'git checkout -m' it");
}

/* Of a file that Git takes for binary, it leaves our side: which may also be the user's choice. */
static lcs_status recognize(bool *is_untouched, repo_object *marked, const retry *job)
{
    *marked = (repo_object){0};
    if (job->outcome.was_decoded) {
        *is_untouched = false;
        return job->is_named ? untouched_holds(is_untouched, &job->conflicted,
                                               &job->unmerged->stages[LCS_OURS].id, job->error)
                             : LCS_OK;
    }
    const lcs_status status = untouched_recognize(marked, &job->conflicted, job->error);
    *is_untouched = status == LCS_OK && marked->content.size;
    return status;
}

/* The file comes first: should staging fail, the next try finds the result there and stages it. */
static lcs_status settle_clean(retry *job)
{
    repo_id blob;
    repo_object marked = {0};
    bool is_written = false;
    bool is_untouched = false;
    lcs_status status = checkout_store(&blob, job->conflicted.repository, job->outcome.merged.text,
                                       NULL, job->error);
    if (status == LCS_OK)
        status = untouched_holds(&is_written, &job->conflicted, &blob, job->error);
    if (status == LCS_OK && !is_written)
        status = recognize(&is_untouched, &marked, job);
    repo_object_dispose(&marked);
    if (status == LCS_OK && !is_written && !is_untouched)
        return leave_touched(job);
    if (status == LCS_OK && !is_written)
        status = write_blob(job, &blob, &job->outcome.merged);
    return status == LCS_OK ? stage(job, &blob) : status;
}

static lcs_status report_conflicts(const retry *job, const char *verdict, size_t count)
{
    os_message("%s: %s: %zu conflict%s left; 'git lcs review' says why", job->name, verdict, count,
               lcs_plural(count));
    return LCS_OK;
}

/* Merge again with the markers that the file has now, and keep that if less is in conflict. */
static lcs_status narrow(const retry *job, lcs_text marked)
{
    const marker_form form = marked_text_form(marked, &job->blobs.texts);
    lcs_merge_options options = job->merge.settings.options;
    lcs_buffer labels = {0};
    lcs_merge_result result = {0};
    lcs_status status =
        form.size ? lcs_explain(job->error, untouched_copy_form(&options, &labels, &form)) : LCS_OK;
    if (status == LCS_OK)
        status = lcs_merge_as(&result, &job->blobs.texts, &options, job->merge.settings.language,
                              job->error);
    const bool is_better = !form.size || marked_text_conflict_lines(result.text, form.size) <
                                             marked_text_conflict_lines(marked, form.size);
    repo_id blob;
    if (status == LCS_OK && is_better)
        status = checkout_store(&blob, job->conflicted.repository, result.text, NULL, job->error);
    if (status == LCS_OK && is_better)
        status = write_blob(job, &blob, &result);
    if (status == LCS_OK)
        report_conflicts(job, is_better ? "updated" : "unchanged", result.conflict_count);
    lcs_merge_dispose(&result);
    lcs_buffer_dispose(&labels);
    return status;
}

static lcs_status settle_conflicted(const retry *job)
{
    merge_report_warnings(os_message, job->name, &job->outcome.merged);
    if (!merge_count_finer(&job->outcome.merged) && !job->outcome.was_decoded)
        return report_conflicts(job, "unchanged", job->outcome.merged.conflict_count);
    repo_object marked;
    bool is_untouched = false;
    lcs_status status = recognize(&is_untouched, &marked, job);
    if (status == LCS_OK)
        status = is_untouched ? narrow(job, marked.content) : leave_touched(job);
    repo_object_dispose(&marked);
    return status;
}

static lcs_status settle(retry *job)
{
    repo *repository = job->scene->space->repository;
    lcs_status status = checkout_read(&job->work, repository, job->unmerged->path, job->error);
    if (status == LCS_ENOTFOUND)
        return leave(job, "it is missing, or no longer a plain file in a plain folder");
    job->conflicted = (conflicted_file){
        .repository = repository,
        .path = job->unmerged->path,
        .texts = job->blobs.texts,
        .options = &job->merge.settings.options,
        .language = job->merge.settings.language,
        .found = job->work.file.text,
    };
    if (status == LCS_OK)
        status = find_blob(&job->conflicted.recorded, job, &job->scene->recorded_tree);
    if (status != LCS_OK)
        return status;
    return job->outcome.merged.conflict_count ? settle_conflicted(job) : settle_clean(job);
}

static lcs_status merge_and_settle(retry *job)
{
    const workspace *space = job->scene->space;
    const unmerged_file *file = job->unmerged;
    if (unmerged_obstacle(file))
        return leave(job, unmerged_obstacle(file));
    lcs_status status = path_merge_load(&job->merge, space, file->path, job->error);
    if (status == LCS_OK && job->merge.method != METHOD_LCS)
        return leave(job, merge_method_excuse(job->merge.method));
    if (status == LCS_OK)
        status = merge_blobs_read(&job->blobs, &(repo_drafts){.repository = space->repository},
                                  file->stages, job->error);
    const text_job texts = {.path = file->path, .texts = job->blobs.texts};
    if (status == LCS_OK)
        status = path_merge_run(&job->outcome, &job->merge, &texts, job->error);
    if (status != LCS_OK)
        return status;
    if (job->outcome.is_refused)
        return leave(job, job->error->message);
    if (!job->outcome.merged.place_count && !job->outcome.was_decoded)
        return leave(job, "its text merges by line, so the conflict is about something else");
    return settle(job);
}

lcs_status retry_file(bool *is_staged, const retry_scene *scene, const unmerged_file *file,
                      bool is_named, lcs_error *error)
{
    retry job = {.scene = scene, .unmerged = file, .is_named = is_named, .error = error};
    workspace_add_relative(&job.shown_path, scene->space, file->path);
    job.name = lcs_buffer_string(&job.shown_path);
    lcs_status status = lcs_explain(error, job.shown_path.status);
    if (status == LCS_OK)
        status = merge_and_settle(&job);
    if (status != LCS_OK)
        lcs_error_set(error, "%s: %s", *job.name ? job.name : file->path, error->message);
    *is_staged = job.is_staged;
    checkout_dispose(&job.work);
    lcs_merge_dispose(&job.outcome.merged);
    merge_blobs_dispose(&job.blobs);
    merge_settings_dispose(&job.merge.settings);
    lcs_buffer_dispose(&job.shown_path);
    return status;
}
