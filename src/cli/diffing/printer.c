#include "cli/diffing/printer.h"

#include "cli/diffing/pipeline.h"
#include "cli/diffing/print_job.h"
#include "os/output.h"
#include "repo/attributes.h"
#include "util/array.h"
#include "util/error.h"

enum {
    BYTES_BEFORE_THREADS = 1 << 18
};

struct printer {
    pair_loader loader;
    pair_loader stats_loader;
    view_options stats_view;
    pipeline *line; /* NULL while the caller's thread does everything. */
    size_t loaded_bytes;
    lcs_error *caller_error;

    /* For whichever thread emits. */
    lcs_buffer out;
    lcs_buffer margin;
    size_t margin_width;
    lcs_buffer behind_margin; /* Drains into `out`. */
    bool is_mid_line;
    changeset set;
    view_options set_view;
    changeset_findings found;
    char *last_warning;
    lcs_status status;
    lcs_error error;
};

static lcs_status add_with_margin(void *context, lcs_text bytes)
{
    printer *output = context;
    while (bytes.size) {
        if (!output->is_mid_line)
            lcs_buffer_add(&output->out, lcs_buffer_text(&output->margin));
        const lcs_text line = lcs_text_take_line(&bytes);
        lcs_buffer_add(&output->out, line);
        output->is_mid_line = !lcs_text_ends_with(line, "\n");
    }
    return output->out.status;
}

static lcs_buffer *files_out(printer *output)
{
    return output->margin.size ? &output->behind_margin : &output->out;
}

static lcs_status flush(printer *output)
{
    const lcs_status status = lcs_buffer_flush(&output->behind_margin);
    return status == LCS_OK ? lcs_buffer_flush(&output->out) : status;
}

static void warn_once(printer *output, print_job *job)
{
    if (!job->warning || (output->last_warning && strcmp(job->warning, output->last_warning) == 0))
        return;
    os_message("warning: %s", job->warning);
    free(output->last_warning);
    output->last_warning = job->warning;
    job->warning = NULL;
}

/* A stat that fills the terminal has to leave room for the margin. */
static void begin_files(printer *output, const print_job *job)
{
    view_options *view = &output->set_view;
    *view = *job->loader->view;
    if (view->stat.width == 0)
        view->stat.width = view->width - lcs_min(output->margin_width, view->width - 1);
    changeset_begin(&output->set, files_out(output), view, job->facts.id.size ? &job->facts : NULL);
}

static lcs_status print(printer *output, print_job *job)
{
    file_view *view = job->view;
    job->view = NULL;
    switch (job->kind) {
    case JOB_TEXT:
        lcs_buffer_add(&output->out, lcs_buffer_text(&job->text));
        return flush(output);
    case JOB_MARGIN:
        output->margin_width = job->margin_width;
        output->margin.size = 0;
        lcs_buffer_add(&output->margin, lcs_buffer_text(&job->text));
        return output->margin.status;
    case JOB_BEGIN_FILES:
        begin_files(output, job);
        return LCS_OK;
    case JOB_FILE:
        return view ? changeset_add(&output->set, view) : LCS_OK;
    case JOB_END_FILES: {
        const lcs_status status = changeset_end(&output->set);
        output->found.differs |= output->set.found.differs;
        output->found.fails_check |= output->set.found.fails_check;
        return status == LCS_OK ? flush(output) : status;
    }
    default:
        output->found.differs = true;
        lcs_buffer_add(files_out(output), lcs_buffer_text(&job->text));
        return flush(output);
    }
}

static lcs_status emit(void *context, void *item)
{
    printer *output = context;
    print_job *job = item;
    warn_once(output, job);
    output->status = job->status == LCS_OK ? print(output, job) : job->status;
    lcs_explain(&output->error, output->status);
    if (job->failure)
        lcs_error_set(&output->error, "%s", job->failure);
    return output->status;
}

static size_t prepare(void *context, void *item)
{
    (void)context;
    print_job *job = item;
    print_job_prepare(job, NULL);
    return job->text.capacity + (job->view ? file_view_size(job->view) : 0);
}

static void release(void *job)
{
    print_job_free(job);
}

/* Takes `job`, which is NULL if there was no memory for it. */
static lcs_status submit(printer *output, print_job *job)
{
    const unsigned threads = output->loader.view->lines.align.threads;
    if (job && !output->line && threads > 1 && job->pair_count &&
        output->loaded_bytes >= BYTES_BEFORE_THREADS)
        pipeline_start(&output->line, (pipeline_steps){prepare, emit, release, output}, threads);
    if (!job || job->text.status != LCS_OK) {
        print_job_free(job);
        return lcs_explain(output->caller_error, LCS_ENOMEM);
    }
    /* printer_close() puts these failures into words. */
    if (output->line)
        return pipeline_add(output->line, job,
                            job->pair_count ? lcs_text_of(job->pairs[0].after.path)
                                            : (lcs_text){0});
    if (output->status == LCS_OK) {
        output->loaded_bytes += print_job_prepare(job, &output->set);
        emit(output, job);
    }
    print_job_free(job);
    return output->status;
}

lcs_status printer_open(printer **out, const pair_loader *loader, lcs_error *error)
{
    printer *output = *out = lcs_array_zeroed(1, sizeof *output);
    if (!output)
        return lcs_explain(error, LCS_ENOMEM);
    output->loader = output->stats_loader = *loader;
    output->stats_view = *loader->view;
    output->stats_view.outputs &= PRINTER_STATS;
    output->stats_loader.view = &output->stats_view;
    output->caller_error = error;
    output->out = os_output_open();
    output->behind_margin = (lcs_buffer){.sink = add_with_margin, .sink_context = output};
    return LCS_OK;
}

/* Takes `text`. NULL if memory is short. */
static print_job *new_text_job(printer *output, print_job_kind kind, lcs_buffer *text)
{
    print_job *job = print_job_new(kind, &output->loader, 0);
    if (job)
        job->text = *text;
    else
        lcs_buffer_dispose(text);
    *text = (lcs_buffer){0};
    return job;
}

lcs_status printer_add_text(printer *output, lcs_buffer *text)
{
    return submit(output, new_text_job(output, JOB_TEXT, text));
}

lcs_status printer_set_margin(printer *output, lcs_buffer *margin, size_t width)
{
    print_job *job = new_text_job(output, JOB_MARGIN, margin);
    if (job)
        job->margin_width = width;
    return submit(output, job);
}

/* The commit may be gone by the time that the job is printed. */
static void copy_facts(print_job *job, const repo_commit *commit)
{
    commit_facts *facts = &job->facts;
    *facts = (commit_facts){
        .author = commit->author, .committer = commit->committer, .message = commit->message};
    lcs_buffer_add_string(&job->text, repo_id_hex(&commit->id).digits);
    facts->id.size = job->text.size;
    for (size_t i = 0; i < commit->parents.count; i++)
        lcs_buffer_printf(&job->text, "%s%s", i ? " " : "",
                          repo_id_hex(&commit->parents.items[i]).digits);
    facts->parents.size = job->text.size - facts->id.size;
    lcs_text *texts[] = {&facts->id,           &facts->parents,        &facts->author.name,
                         &facts->author.email, &facts->committer.name, &facts->committer.email,
                         &facts->message};
    for (size_t i = 2; i < LCS_COUNT_OF(texts); i++)
        lcs_buffer_add(&job->text, *texts[i]);
    for (size_t i = 0, start = 0; job->text.status == LCS_OK && i < LCS_COUNT_OF(texts); i++) {
        texts[i]->data = job->text.data + start;
        start += texts[i]->size;
    }
}

static lcs_status add_changeset(printer *output, const pair_loader *loader, repo_pairs *pairs,
                                const repo_commit *commit)
{
    for (size_t i = 0; loader->repository && i < pairs->count; i++)
        repo_attributes_expect(loader->repository, pairs->items[i].after.path);
    print_job *job = print_job_new(JOB_BEGIN_FILES, loader, 0);
    if (job && commit)
        copy_facts(job, commit);
    lcs_status status = submit(output, job);
    for (size_t i = 0; status == LCS_OK && i < pairs->count; i++) {
        job = print_job_new(JOB_FILE, loader, 1);
        if (job) {
            job->pairs[0] = pairs->items[i];
            pairs->items[i] = (repo_pair){0};
        }
        status = submit(output, job);
    }
    repo_pairs_dispose(pairs);
    return status == LCS_OK ? submit(output, print_job_new(JOB_END_FILES, loader, 0)) : status;
}

lcs_status printer_add_pairs(printer *output, repo_pairs *pairs, const repo_commit *commit)
{
    return add_changeset(output, &output->loader, pairs, commit);
}

lcs_status printer_add_stats(printer *output, repo_pairs *pairs)
{
    return add_changeset(output, &output->stats_loader, pairs, NULL);
}

static print_job *new_combined_job(printer *output, print_job_kind kind, const repo_combined *files,
                                   size_t index)
{
    print_job *job = print_job_new(kind, &output->loader, files->parent_count);
    for (size_t i = 0; job && i < files->parent_count; i++) {
        if (repo_pair_copy(&job->pairs[i], &files->from[i].items[index]) != LCS_OK)
            job->text.status = LCS_ENOMEM;
    }
    return job;
}

static lcs_status add_each(printer *output, print_job_kind kind, const repo_combined *files,
                           bool is_dense)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < files->from[0].count; i++) {
        print_job *job = new_combined_job(output, kind, files, i);
        if (job)
            job->is_dense = is_dense;
        status = submit(output, job);
    }
    return status;
}

static lcs_status add_blank_line(printer *output)
{
    print_job *job = print_job_new(JOB_FILES_TEXT, &output->loader, 0);
    if (job)
        lcs_buffer_add_byte(&job->text, output->loader.view->nul_terminated ? '\0' : '\n');
    return submit(output, job);
}

lcs_status printer_add_combined(printer *output, repo_combined *files, repo_pairs *first_parent,
                                bool is_dense)
{
    const unsigned outputs = output->loader.view->outputs;
    const bool has_stats = first_parent && outputs & PRINTER_STATS;
    lcs_status status = LCS_OK;
    if (has_stats)
        status = printer_add_stats(output, first_parent);
    if (status == LCS_OK && outputs & VIEW_LISTINGS)
        status = add_each(output, JOB_COMBINED_LISTING, files, is_dense);
    if (status == LCS_OK && outputs & VIEW_PATCH && files->from[0].count &&
        (has_stats || outputs & VIEW_LISTINGS))
        status = add_blank_line(output);
    if (status == LCS_OK && outputs & VIEW_PATCH)
        status = add_each(output, JOB_COMBINED_PATCH, files, is_dense);
    repo_combined_dispose(files);
    return status;
}

lcs_status printer_close(printer *output, changeset_findings *found)
{
    if (output->line)
        pipeline_finish(output->line);
    changeset_dispose(&output->set);
    lcs_buffer_flush(&output->behind_margin);
    lcs_status status = os_output_finish(&output->out, output->caller_error);
    if (status == LCS_OK && output->status != LCS_OK)
        status = lcs_fail(output->caller_error, output->status, "%s", output->error.message);
    *found = output->found;
    lcs_buffer_dispose(&output->margin);
    lcs_buffer_dispose(&output->behind_margin);
    free(output->last_warning);
    free(output);
    return status;
}
