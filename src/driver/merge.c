/*
 * The merge driver. Git takes whatever is in our file when we stop, so the file only ever goes from
 * one safe state to a better one: the merge by line first, then the finer merge.
 */
#include <signal.h>
#include <stdlib.h>

#include "driver/driver.h"
#include "driver/merge_labels.h"
#include "driver/merge_record.h"
#include "driver/merge_spaces.h"
#include "merge/by_line.h"
#include "merge/markers.h"
#include "os/file.h"
#include "os/output.h"
#include "render/summary/merge_report.h"
#include "settings/merge.h"
#include "util/error.h"

enum {
    EXIT_CLEAN = 0,
    EXIT_CONFLICT = 1,
    /* Nothing could be written: our file still has no markers. */
    EXIT_UNMARKED = 3,
    /* Up to here, merging once more for the labels costs less than asking for them in vain. */
    LARGEST_SIZE_MERGED_AGAIN = 1 << 15,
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
    lcs_buffer respaced[LCS_SIDE_COUNT];
    lcs_versions texts; /* The files, or what overlooking white space has made of them. */
    merge_settings merge;
    journal_limits journal;
    git_caller caller;
    merge_flags flags;
    merge_labels labels;
    bool has_labels;
} merge_job;

/* Before 2.44 Git passes the placeholder on as it is. */
static const char *label_or_null(const char *label, const char *placeholder)
{
    return label && *label && strcmp(label, placeholder) != 0 ? label : NULL;
}

static lcs_versions given_versions(const merge_job *job)
{
    return (lcs_versions){
        {job->files[LCS_BASE].text, job->files[LCS_OURS].text, job->files[LCS_THEIRS].text}};
}

/* Files with other names are not Git's, even if a Git is among our ancestors. */
static void find_caller(merge_job *job)
{
    job->caller = git_caller_unknown();
    if (lcs_text_starts_with(lcs_text_of(lcs_file_name(job->arguments[LCS_OURS])),
                             ".merge_file_") &&
        git_caller_find(&job->caller) != LCS_OK)
        os_message("warning: out of memory; merging %s without Git's options", job->path);
    /* Git discards what is said while it applies an autostash. */
    if (git_caller_is(&job->caller, "stash") &&
        git_caller_origin(&job->caller).id != job->caller.process.id)
        os_ancestor_share_errors(job->caller.process.parent);
}

/* Starting Git twice is most of the cost of a small file, so the two run at once. */
static lcs_status ask_git(config *settings, diff_attributes *traits, const char *path,
                          lcs_error *error)
{
    if (!path)
        return config_load_from_git(settings, error);
    os_background question = attributes_ask_git(path);
    const lcs_status status = config_load_from_git(settings, error);
    const lcs_status answer =
        attributes_take_answer(traits, &question, status == LCS_OK ? error : NULL);
    return status == LCS_OK ? answer : status;
}

static void load_settings(merge_job *job)
{
    config settings = {0};
    diff_attributes traits = {0};
    lcs_error error;
    lcs_merge_options *options = &job->merge.options;
    options->profile = LCS_PROFILE_LINES;
    lcs_status status = ask_git(&settings, &traits, job->arguments[ARGUMENT_PATH], &error);
    if (status == LCS_OK)
        status = merge_settings_load(&job->merge, &settings, job->path, &traits.style, &error);
    if (status != LCS_OK)
        os_message("warning: %s; merging %s by line (see 'git lcs doctor')", error.message,
                   job->path);
    if (journal_limits_load(&job->journal, &settings, &error) != LCS_OK)
        os_message("warning: %s; using the default (see 'git lcs doctor')", error.message);
    if (merge_flags_read(&job->flags, options, &job->caller, &settings, &error) != LCS_OK)
        os_message("warning: %s; merging %s without Git's options", error.message, job->path);
    config_dispose(&settings);

    if (job->arguments[ARGUMENT_MARKER_SIZE])
        options->marker_size = merge_parse_marker_size(job->arguments[ARGUMENT_MARKER_SIZE]);
    options->base_label = label_or_null(job->arguments[ARGUMENT_BASE_LABEL], "%S");
    options->ours_label = label_or_null(job->arguments[ARGUMENT_OURS_LABEL], "%X");
    options->theirs_label = label_or_null(job->arguments[ARGUMENT_THEIRS_LABEL], "%Y");
    job->has_labels = options->ours_label != NULL;
    if (merge_flags_ask_for_conflict(&job->flags, &job->caller)) {
        options->profile = LCS_PROFILE_LINES;
        options->favor = LCS_FAVOR_NONE;
        job->has_labels = true;
    }
}

/* True if that has changed them. */
static bool find_labels(merge_job *job)
{
    lcs_merge_options *options = &job->merge.options;
    if (job->has_labels)
        return false;
    job->has_labels = true;
    merge_labels_find(&job->labels,
                      &(label_query){&job->caller, &job->flags, job->path, given_versions(job),
                                     options->style != LCS_STYLE_MERGE});
    options->base_label = merge_label(&job->labels, LCS_BASE);
    options->ours_label = merge_label(&job->labels, LCS_OURS);
    options->theirs_label = merge_label(&job->labels, LCS_THEIRS);
    return options->ours_label != NULL;
}

static bool is_text_to_git(const merge_job *job)
{
    return !lcs_text_is_binary(job->files[LCS_BASE].text) &&
           !lcs_text_is_binary(job->files[LCS_OURS].text) &&
           !lcs_text_is_binary(job->files[LCS_THEIRS].text);
}

/* A NUL far into a file does not keep Git from merging it by line. */
static lcs_status merge_bytes(lcs_merge_result *result, lcs_versions texts,
                              const lcs_merge_options *options)
{
    lcs_regions regions;
    lcs_written written = {0};
    lcs_status status = lcs_merge_by_line(&regions, texts, &options->align);
    if (status == LCS_OK)
        status = lcs_write_merge(&written, &regions, options);
    *result = (lcs_merge_result){.text = lcs_buffer_text(&written.text),
                                 .conflict_count = written.conflict_count,
                                 .storage = written.text.data};
    free(written.region_starts);
    lcs_regions_dispose(&regions);
    return status;
}

/* `result` holds an earlier one, or all zeros. */
static lcs_status merge_and_write(lcs_merge_result *result, const merge_job *job,
                                  const lcs_merge_options *options, lcs_error *error)
{
    const lcs_text *texts = job->texts.of;
    const lcs_merge_input input = {texts[LCS_BASE], texts[LCS_OURS], texts[LCS_THEIRS]};
    lcs_merge_dispose(result);
    lcs_status status = lcs_merge_as(result, &input, options, job->merge.language, error);
    if (status == LCS_EBINARY && is_text_to_git(job))
        status = lcs_explain(error, merge_bytes(result, job->texts, options));
    return status == LCS_OK ? os_file_replace(job->arguments[LCS_OURS], result->text, error)
                            : status;
}

static int report_unmarked(const merge_job *job)
{
    os_message("%s: THEIR CHANGES ARE NOT IN THE FILE; mend the cause, then 'git checkout -m' it",
               job->path);
    return EXIT_UNMARKED;
}

static int write_whole_conflict(merge_job *job)
{
    lcs_buffer conflict = {0};
    lcs_error error = {"out of memory"};
    find_labels(job);
    lcs_write_whole_conflict(&conflict, given_versions(job), &job->merge.options);
    const bool is_written =
        conflict.status == LCS_OK &&
        os_file_replace(job->arguments[LCS_OURS], lcs_buffer_text(&conflict), &error) == LCS_OK;
    lcs_buffer_dispose(&conflict);
    if (is_written)
        return EXIT_CONFLICT;
    os_message("%s: %s", job->path, error.message);
    return report_unmarked(job);
}

static bool takes_favored_side(const merge_job *job)
{
    const lcs_favor favor = job->merge.options.favor;
    return favor == LCS_FAVOR_OURS ||
           (favor == LCS_FAVOR_THEIRS &&
            os_file_replace(job->arguments[LCS_OURS], job->files[LCS_THEIRS].text, NULL) == LCS_OK);
}

/* What is binary to Git gets no markers, and our side stays unless theirs is favoured. */
static int settle_failure(merge_job *job, lcs_status status, const lcs_error *cause)
{
    if ((status == LCS_EBINARY || status == LCS_EENCODING) && takes_favored_side(job))
        return EXIT_CLEAN;
    if (status != LCS_EBINARY) {
        os_message("cannot merge %s: %s; marking the whole file as a conflict, for you to resolve",
                   job->path, cause->message);
        return write_whole_conflict(job);
    }
    os_message("cannot merge %s: %s; the file holds our side only: 'git add' it, or 'git checkout "
               "--theirs' it first",
               job->path, cause->message);
    return EXIT_CONFLICT;
}

static void record(const merge_job *job, const lcs_merge_result *result)
{
    const lcs_text command = lcs_text_of(job->caller.command);
    if (!job->journal.is_on || job->flags.is_dry_run || !journal_records(command))
        return;
    lcs_error error;
    if (merge_record(&job->caller, job->path, given_versions(job), result, &job->journal, &error) !=
        LCS_OK)
        os_message("warning: %s is merged, but not in the journal, so look at it now: %s",
                   job->path, error.message);
    else if (journal_is_uncommitted(command) && !job->merge.is_quiet)
        os_message(
            "%s: that is uncommitted work; 'git lcs review' says how to get your version back",
            job->path);
}

static int finish(const merge_job *job, const lcs_merge_result *result)
{
    const bool is_finer = merge_count_finer(result) > 0;
    merge_report_warnings(os_message, job->path, result);
    if (!job->merge.is_quiet)
        merge_report_finer(os_message, job->path, result);
    if (is_finer)
        record(job, result);
    if (result->conflict_count)
        return EXIT_CONFLICT;
    if (!job->merge.wants_confirmation || !is_finer)
        return EXIT_CLEAN;
    os_message("%s: merged, but left for you to look at and 'git add' (lcs.merge.confirm)",
               job->path);
    return EXIT_CONFLICT;
}

static lcs_status overlook_spaces(merge_job *job)
{
    job->texts = given_versions(job);
    if (job->flags.whitespace == LCS_WHITESPACE_EXACT || !is_text_to_git(job))
        return LCS_OK;
    const lcs_status status = merge_spaces_overlook(job->respaced, job->texts,
                                                    job->flags.whitespace, &job->merge.options);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        job->texts.of[side] = lcs_buffer_text(&job->respaced[side]);
    return status;
}

/* From the merge by line, which conflicts, to the last result. */
static lcs_status improve(lcs_merge_result *result, merge_job *job, lcs_error *error)
{
    const lcs_merge_options *options = &job->merge.options;
    const bool is_relabelled =
        job->texts.of[LCS_OURS].size > LARGEST_SIZE_MERGED_AGAIN && find_labels(job);
    lcs_status status = LCS_OK;
    if (is_relabelled || options->profile != LCS_PROFILE_LINES || options->favor != LCS_FAVOR_NONE)
        status = merge_and_write(result, job, options, error);
    if (status == LCS_OK && result->conflict_count && find_labels(job))
        status = merge_and_write(result, job, options, error);
    return status;
}

static int merge_files(merge_job *job)
{
    lcs_merge_options by_line = job->merge.options;
    by_line.profile = LCS_PROFILE_LINES;
    by_line.favor = LCS_FAVOR_NONE;
    lcs_merge_result result = {0};
    lcs_error error;
    lcs_status status = lcs_explain(&error, overlook_spaces(job));
    if (status == LCS_OK)
        status = merge_and_write(&result, job, &by_line, &error);
    if (status != LCS_OK) {
        lcs_merge_dispose(&result);
        return settle_failure(job, status, &error);
    }
    if (result.conflict_count)
        status = improve(&result, job, &error);
    if (status != LCS_OK)
        os_message("warning: %s: %s; resolve the conflicts that it holds, or try 'git lcs resolve'",
                   job->path, error.message);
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
    if (!is_read[LCS_OURS] || !is_read[LCS_THEIRS])
        return report_unmarked(job);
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
    /* A reader of our messages that has left must not cost the merge. */
    signal(SIGPIPE, SIG_IGN);
    find_caller(&job);
    load_settings(&job);
    const int exit_code = read_and_merge(&job);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        os_file_dispose(&job.files[side]);
        lcs_buffer_dispose(&job.respaced[side]);
    }
    merge_labels_dispose(&job.labels);
    free(job.flags.operands.items);
    git_caller_dispose(&job.caller);
    merge_settings_dispose(&job.merge);
    return exit_code;
}
