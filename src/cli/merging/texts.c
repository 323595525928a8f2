#include "cli/merging/texts.h"

#include "merge/markers.h"
#include "os/output.h"
#include "render/summary/merge_report.h"
#include "repo/attributes.h"
#include "settings/engine.h"
#include "util/error.h"

static merge_method method_of(const attribute *merge, const config *settings)
{
    if (merge->state == ATTRIBUTE_UNSPECIFIED || strcmp(merge->value, "lcs") == 0)
        return METHOD_LCS;
    if (merge->state != ATTRIBUTE_VALUE)
        return merge->state == ATTRIBUTE_SET ? METHOD_BY_LINE : METHOD_BINARY;
    if (config_find_in(settings, "merge", merge->value, "driver"))
        return METHOD_OTHER_DRIVER;
    if (strcmp(merge->value, "binary") == 0)
        return METHOD_BINARY;
    /* Git merges by line where the driver is not defined. */
    return strcmp(merge->value, "union") == 0 ? METHOD_UNION : METHOD_BY_LINE;
}

static lcs_status apply_command_line(merge_settings *merge, const workspace *space,
                                     lcs_error *error)
{
    lcs_align_options *align = &merge->options.align;
    align->minimal = align->minimal || space->is_minimal;
    const lcs_status status =
        space->algorithm ? engine_set_algorithm(align, space->algorithm, error) : LCS_OK;
    if (status != LCS_OK || !space->word_regex)
        return status;
    return merge_settings_set_pattern(merge, space->word_regex, error);
}

lcs_status path_merge_load(path_merge *out, const workspace *space, const char *path,
                           lcs_error *error)
{
    *out = (path_merge){0};
    attributes path_attributes;
    lcs_status status = repo_attributes(&path_attributes, space->repository, path, error);
    if (status != LCS_OK)
        return status;
    out->method = method_of(&path_attributes.of[ATTRIBUTE_MERGE], &space->settings);
    status = merge_settings_load(&out->settings, &space->settings, path, &path_attributes, error);
    return status == LCS_OK ? apply_command_line(&out->settings, space, error) : status;
}

const char *merge_method_excuse(merge_method method)
{
    static const char *const excuses[] = {
        [METHOD_LCS] = NULL,
        [METHOD_BY_LINE] = "its merge attribute asks for Git's merge by line",
        [METHOD_UNION] = "its merge attribute asks for the union",
        [METHOD_BINARY] = "its attributes say that it is not to be merged",
        [METHOD_OTHER_DRIVER] = "its merge attribute names another driver",
    };
    return excuses[method];
}

static lcs_merge_options options_for(const path_merge *merge, const text_job *job)
{
    lcs_merge_options options = merge->settings.options;
    options.base_label = job->labels[LCS_BASE];
    options.ours_label = job->labels[LCS_OURS];
    options.theirs_label = job->labels[LCS_THEIRS];
    options.marker_size = (options.marker_size ? options.marker_size : LCS_DEFAULT_MARKER_SIZE) +
                          job->extra_marker_size;
    /* A guess in a base would pass unseen into the merge that rests on it. */
    if (merge->method != METHOD_LCS || job->is_for_base) {
        options.profile = LCS_PROFILE_LINES;
        options.favor = merge->method == METHOD_UNION ? LCS_FAVOR_UNION : LCS_FAVOR_NONE;
    }
    return options;
}

static lcs_status refuse(text_outcome *out, const char *cause, lcs_error *error)
{
    out->is_refused = true;
    lcs_error_set(error, "%s", cause);
    return LCS_OK;
}

lcs_status path_merge_run(text_outcome *out, const path_merge *merge, const text_job *job,
                          lcs_error *error)
{
    *out = (text_outcome){0};
    const bool is_binary = merge_texts_are_binary(&job->texts);
    if (merge->method == METHOD_BINARY || merge->method == METHOD_OTHER_DRIVER)
        return refuse(out, merge_method_excuse(merge->method), error);
    if (is_binary && (merge->method != METHOD_LCS || job->is_for_base))
        return refuse(out, "it is binary", error);

    const lcs_merge_options options = options_for(merge, job);
    const lcs_status status =
        lcs_merge_as(&out->merged, &job->texts, &options, merge->settings.language, error);
    if (status == LCS_EBINARY || status == LCS_EENCODING || status == LCS_ETOOBIG)
        return refuse(out, error->message, error);
    if (status != LCS_OK)
        return lcs_fail(error, status, "cannot merge %s: %s", job->path, error->message);
    if (merge->method == METHOD_UNION)
        out->merged.place_count = 0;
    out->was_decoded = is_binary;
    out->awaits_confirmation =
        merge->settings.wants_confirmation && merge_count_finer(&out->merged);
    return LCS_OK;
}

static lcs_status merge_for_result(text_outcome *out, const void *space, const text_job *job,
                                   lcs_error *error)
{
    path_merge merge;
    lcs_status status = path_merge_load(&merge, space, job->path, error);
    if (status == LCS_OK)
        status = path_merge_run(out, &merge, job, error);
    if (status == LCS_OK)
        merge_report_warnings(os_message, job->path, &out->merged);
    if (status == LCS_OK && !merge.settings.is_quiet)
        merge_report_finer(os_message, job->path, &out->merged);
    merge_settings_dispose(&merge.settings);
    return status;
}

static lcs_status merge_for_study(text_outcome *out, const void *space, const text_job *job,
                                  lcs_error *error)
{
    path_merge merge;
    lcs_status status = path_merge_load(&merge, space, job->path, error);
    merge.settings.options.favor = LCS_FAVOR_NONE;
    merge.settings.wants_confirmation = false;
    if (status == LCS_OK)
        status = path_merge_run(out, &merge, job, error);
    merge_settings_dispose(&merge.settings);
    return status;
}

text_merger merger_for_result(const workspace *space)
{
    return (text_merger){merge_for_result, space};
}

text_merger merger_for_study(const workspace *space)
{
    return (text_merger){merge_for_study, space};
}

lcs_status study_operation(tree_merge *out, const workspace *space, const repo_operation *operation,
                           repo_ancestry *ancestry, lcs_error *error)
{
    const tree_merge_request request = {
        .ours = operation->ours,
        .theirs = operation->theirs,
        .bases = operation->bases,
        .ancestry = ancestry,
        .ours_label = "ours",
        .theirs_label = "theirs",
        .merger = merger_for_study(space),
    };
    return tree_merge_run(out, space->repository, &request, error);
}

bool outcome_is_finer(const text_outcome *outcome)
{
    return merge_count_finer(&outcome->merged) ||
           (outcome->was_decoded && !outcome->merged.conflict_count);
}

lcs_merge_options options_like_git(lcs_conflict_style style)
{
    return (lcs_merge_options){
        .profile = LCS_PROFILE_LINES,
        .style = style,
        .align.algorithm = LCS_ALGORITHM_HISTOGRAM,
    };
}
