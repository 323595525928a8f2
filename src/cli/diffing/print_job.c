#include "cli/diffing/print_job.h"

#include "render/patch/combined.h"
#include "util/array.h"
#include "util/error.h"

print_job *print_job_new(print_job_kind kind, const pair_loader *loader, size_t pair_count)
{
    print_job *job = lcs_array_zeroed(1, sizeof *job + pair_count * sizeof *job->pairs);
    if (job) {
        job->kind = kind;
        job->loader = loader;
        job->pair_count = pair_count;
    }
    return job;
}

static lcs_status name_failure(const print_job *job, lcs_status status, lcs_error *error)
{
    if (status != LCS_OK)
        lcs_error_set(error, "cannot compare '%s': %s", job->pairs[0].after.path,
                      lcs_status_message(status));
    return status;
}

static size_t size_of(const loaded_pair *loaded)
{
    return loaded->pair.before.content.size + loaded->pair.after.content.size;
}

static lcs_status prepare_file(print_job *job, changeset *set, size_t *bytes, lcs_error *error)
{
    loaded_pair loaded;
    lcs_status status = pair_load(&loaded, job->loader, &job->pairs[0], error);
    if (status == LCS_OK) {
        status = set ? changeset_add_pair(set, &loaded.pair, &loaded.style)
                     : file_view_make(&job->view, &loaded.pair, &loaded.style, job->loader->view);
        name_failure(job, status, error);
    }
    *bytes = size_of(&loaded);
    job->warning = loaded.warning;
    loaded.warning = NULL;
    loaded_pair_dispose(&loaded);
    return status;
}

static lcs_status render_combined(print_job *job, const file_pair *pairs, lcs_error *error)
{
    const combined_file file = {pairs, job->pair_count, job->is_dense};
    /* The sides of a combined diff are never swapped. */
    view_options view = *job->loader->view;
    if (job->loader->is_reversed) {
        view.before_prefix = job->loader->view->after_prefix;
        view.after_prefix = job->loader->view->before_prefix;
    }
    if (job->kind == JOB_COMBINED_PATCH)
        return name_failure(job, combined_add_patch(&job->text, &file, &view), error);
    combined_add_listing(&job->text, &file, &view);
    return lcs_explain(error, job->text.status);
}

static lcs_status prepare_combined(print_job *job, size_t *bytes, lcs_error *error)
{
    loaded_pair *loaded = lcs_array_zeroed(job->pair_count, sizeof *loaded);
    file_pair *pairs = lcs_array_new(job->pair_count, sizeof *pairs);
    lcs_status status = loaded && pairs ? LCS_OK : LCS_ENOMEM;
    lcs_explain(error, status);
    pair_loader loader = *job->loader;
    loader.submodules = SUBMODULE_SHORT;
    for (size_t i = 0; status == LCS_OK && i < job->pair_count; i++) {
        /* The result is the same in every pair, so only the first loads it. */
        repo_pair source = job->pairs[i];
        source.after.mode = i == 0 ? source.after.mode : MODE_ABSENT;
        status = pair_load(&loaded[i], &loader, &source, error);
        pairs[i] = loaded[i].pair;
        pairs[i].after = pairs[0].after;
        *bytes += size_of(&loaded[i]);
    }
    if (status == LCS_OK)
        status = render_combined(job, pairs, error);
    for (size_t i = 0; loaded && i < job->pair_count; i++)
        loaded_pair_dispose(&loaded[i]);
    free(loaded);
    free(pairs);
    return status;
}

size_t print_job_prepare(print_job *job, changeset *set)
{
    lcs_error error;
    size_t bytes = 0;
    if (job->kind == JOB_FILE)
        job->status = prepare_file(job, set, &bytes, &error);
    else if (job->kind == JOB_COMBINED_LISTING || job->kind == JOB_COMBINED_PATCH)
        job->status = prepare_combined(job, &bytes, &error);
    else
        return 0;
    if (job->status != LCS_OK)
        job->failure = strdup(error.message);
    return bytes;
}

void print_job_free(print_job *job)
{
    if (!job)
        return;
    for (size_t i = 0; i < job->pair_count; i++)
        repo_pair_dispose(&job->pairs[i]);
    lcs_buffer_dispose(&job->text);
    file_view_free(job->view);
    free(job->warning);
    free(job->failure);
    free(job);
}
