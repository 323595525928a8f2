/*
 * The merge driver. Git takes whatever is in our file when we stop, so the file only ever goes from
 * one safe state to a better one: the merge by line first, then the finer merge.
 */
#include <string.h>

#include "driver/driver.h"
#include "merge/markers.h"
#include "os/file.h"
#include "os/output.h"
#include "render/merge_report.h"
#include "settings/merge.h"

enum {
    EXIT_CLEAN = 0,
    EXIT_CONFLICT = 1,
    /* Nothing could be written: our file still has no markers. */
    EXIT_UNMARKED = 3,
};

/* The arguments, in order; the first three are also the sides. */
enum {
    ARGUMENT_MARKER_SIZE = LCS_SIDE_COUNT,
    ARGUMENT_PATH,
    ARGUMENT_BASE_LABEL,
    ARGUMENT_OURS_LABEL,
    ARGUMENT_THEIRS_LABEL,
    ARGUMENT_COUNT,
};

typedef struct merge_job {
    const char *arguments[ARGUMENT_COUNT];
    const char *path;
    os_file files[LCS_SIDE_COUNT];
    merge_settings merge;
} merge_job;

/* Before 2.44 Git passes the placeholder on as it is. */
static const char *label_or_null(const char *label, const char *placeholder)
{
    return label && *label && strcmp(label, placeholder) != 0 ? label : NULL;
}

static void load_settings(merge_job *job)
{
    config settings = {0};
    attributes path_attributes = {0};
    lcs_error error;
    job->merge.options.profile = LCS_PROFILE_LINES;
    lcs_status status = config_load_from_git(&settings, &error);
    if (status == LCS_OK && job->arguments[ARGUMENT_PATH])
        status = attributes_load_from_git(&path_attributes, job->path, &error);
    if (status == LCS_OK)
        status = merge_settings_load(&job->merge, &settings, job->path, &path_attributes, &error);
    if (status != LCS_OK)
        os_message("warning: %s; merging %s by line", error.message, job->path);
    config_dispose(&settings);

    lcs_merge_options *options = &job->merge.options;
    if (job->arguments[ARGUMENT_MARKER_SIZE])
        options->marker_size = merge_parse_marker_size(job->arguments[ARGUMENT_MARKER_SIZE]);
    options->base_label = label_or_null(job->arguments[ARGUMENT_BASE_LABEL], "%S");
    options->ours_label = label_or_null(job->arguments[ARGUMENT_OURS_LABEL], "%X");
    options->theirs_label = label_or_null(job->arguments[ARGUMENT_THEIRS_LABEL], "%Y");
}

static lcs_status merge_and_write(lcs_merge_result *result, const merge_job *job,
                                  const lcs_merge_options *options, lcs_error *error)
{
    const lcs_merge_input input = {job->files[LCS_BASE].text, job->files[LCS_OURS].text,
                                   job->files[LCS_THEIRS].text};
    const lcs_status status = lcs_merge_as(result, &input, options, job->merge.language, error);
    return status == LCS_OK ? os_file_replace(job->arguments[LCS_OURS], result->text, error)
                            : status;
}

static int write_whole_conflict(const merge_job *job)
{
    const lcs_versions texts = {
        {job->files[LCS_BASE].text, job->files[LCS_OURS].text, job->files[LCS_THEIRS].text}};
    lcs_buffer conflict = {0};
    lcs_error error = {"out of memory"};
    lcs_write_whole_conflict(&conflict, texts, &job->merge.options);
    const bool is_written =
        conflict.status == LCS_OK &&
        os_file_replace(job->arguments[LCS_OURS], lcs_buffer_text(&conflict), &error) == LCS_OK;
    lcs_buffer_dispose(&conflict);
    if (is_written)
        return EXIT_CONFLICT;
    os_message("%s: %s; THEIR CHANGES ARE NOT IN THE FILE", job->path, error.message);
    return EXIT_UNMARKED;
}

/* As Git does it: no markers, and our side stays unless theirs is favoured. */
static int settle_binary(const merge_job *job, const lcs_error *cause)
{
    const lcs_favor favor = job->merge.options.favor;
    lcs_error error;
    if (favor == LCS_FAVOR_OURS ||
        (favor == LCS_FAVOR_THEIRS &&
         os_file_replace(job->arguments[LCS_OURS], job->files[LCS_THEIRS].text, &error) == LCS_OK))
        return EXIT_CLEAN;
    os_message("cannot merge %s: %s; the file holds our side only", job->path, cause->message);
    return EXIT_CONFLICT;
}

static int finish(const merge_job *job, const lcs_merge_result *result)
{
    merge_report_warnings(os_message, job->path, result);
    if (!job->merge.is_quiet)
        merge_report_finer(os_message, job->path, result);
    if (result->conflict_count)
        return EXIT_CONFLICT;
    if (!job->merge.wants_confirmation || merge_count_finer(result) == 0)
        return EXIT_CLEAN;
    os_message("%s: merged, but left for you to look at and 'git add' (lcs.merge.confirm)",
               job->path);
    return EXIT_CONFLICT;
}

static int merge_files(const merge_job *job)
{
    lcs_merge_options by_line = job->merge.options;
    by_line.profile = LCS_PROFILE_LINES;
    by_line.favor = LCS_FAVOR_NONE;
    lcs_merge_result result;
    lcs_error error;
    lcs_status status = merge_and_write(&result, job, &by_line, &error);
    if (status != LCS_OK) {
        lcs_merge_dispose(&result);
        if (status == LCS_EBINARY)
            return settle_binary(job, &error);
        os_message("cannot merge %s: %s; marking the whole file as a conflict", job->path,
                   error.message);
        return write_whole_conflict(job);
    }
    if (result.conflict_count && (job->merge.options.profile != by_line.profile ||
                                  job->merge.options.favor != by_line.favor)) {
        lcs_merge_dispose(&result);
        status = merge_and_write(&result, job, &job->merge.options, &error);
    }
    if (status != LCS_OK)
        os_message("warning: %s: %s; merged by line only", job->path, error.message);
    const int exit_code = status == LCS_OK ? finish(job, &result) : EXIT_CONFLICT;
    lcs_merge_dispose(&result);
    return exit_code;
}

static int read_and_merge(merge_job *job)
{
    bool is_read[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        lcs_error error;
        is_read[side] = os_file_read(&job->files[side], job->arguments[side], &error) == LCS_OK;
        if (!is_read[side])
            os_message("cannot merge %s: %s", job->path, error.message);
    }
    if (!is_read[LCS_OURS] || !is_read[LCS_THEIRS]) {
        os_message("%s: THEIR CHANGES ARE NOT IN THE FILE", job->path);
        return EXIT_UNMARKED;
    }
    return is_read[LCS_BASE] ? merge_files(job) : write_whole_conflict(job);
}

int driver_merge(const char *const *arguments, size_t count)
{
    if (count < LCS_SIDE_COUNT || count > ARGUMENT_COUNT) {
        os_message("usage: git-lcs-driver merge %%O %%A %%B %%L %%P %%S %%X %%Y");
        return DRIVER_EXIT_USAGE;
    }
    merge_job job = {0};
    memcpy(job.arguments, arguments, count * sizeof *arguments);
    job.path = job.arguments[count > ARGUMENT_PATH ? ARGUMENT_PATH : LCS_OURS];
    load_settings(&job);
    const int exit_code = read_and_merge(&job);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        os_file_dispose(&job.files[side]);
    merge_settings_dispose(&job.merge);
    return exit_code;
}
