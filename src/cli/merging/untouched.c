#include "cli/merging/untouched.h"

#include "cli/merging/texts.h"
#include "repo/checkout.h"
#include "util/error.h"

/* Who may have written the markers. */
typedef enum merge_way {
    WAY_GIT_MERGE,
    WAY_GIT_CHECKOUT,
    WAY_GIT_MERGE_FILE,
    WAY_BY_LINE,
    WAY_FINER,
    WAY_COUNT,
} merge_way;

lcs_status untouched_holds(bool *out, const conflicted_file *file, const repo_id *blob,
                           lcs_error *error)
{
    lcs_buffer converted = {0};
    const lcs_status status =
        checkout_convert(&converted, file->repository, blob, file->path, error);
    *out = status == LCS_OK && lcs_text_equal(lcs_buffer_text(&converted), file->found);
    lcs_buffer_dispose(&converted);
    return status;
}

lcs_status untouched_copy_form(lcs_merge_options *options, lcs_buffer *labels,
                               const marker_form *form)
{
    size_t starts[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        starts[side] = labels->size;
        lcs_buffer_add(labels, form->labels[side]);
        lcs_buffer_add_byte(labels, '\0');
    }
    if (labels->status != LCS_OK)
        return labels->status;
    options->base_label = labels->data + starts[LCS_BASE];
    options->ours_label = labels->data + starts[LCS_OURS];
    options->theirs_label = labels->data + starts[LCS_THEIRS];
    options->marker_size = form->size;
    options->favor = LCS_FAVOR_NONE;
    if (!form->labels[LCS_BASE].data)
        options->style = LCS_STYLE_MERGE;
    else if (options->style == LCS_STYLE_MERGE)
        options->style = LCS_STYLE_DIFF3;
    return LCS_OK;
}

static lcs_status try_merge(bool *is_same, const conflicted_file *file, lcs_merge_options options,
                            const marker_form *form, lcs_text text)
{
    lcs_buffer labels = {0};
    lcs_merge_result result = {0};
    lcs_status status = untouched_copy_form(&options, &labels, form);
    if (status == LCS_OK)
        status = lcs_merge_as(&result, &file->texts, &options, file->language, NULL);
    *is_same = status == LCS_OK && lcs_text_equal(result.text, text);
    lcs_merge_dispose(&result);
    lcs_buffer_dispose(&labels);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

static lcs_merge_options options_of(merge_way way, const conflicted_file *file)
{
    lcs_merge_options options = *file->options;
    if (way == WAY_GIT_MERGE)
        return options_like_git(LCS_STYLE_MERGE);
    if (way != WAY_FINER)
        options.profile = LCS_PROFILE_LINES;
    if (way == WAY_GIT_CHECKOUT || way == WAY_GIT_MERGE_FILE)
        options.align = (lcs_align_options){.minimal = true};
    options.join_across_punctuation = way == WAY_GIT_MERGE_FILE;
    return options;
}

/* Markers that show a base may be of either style that does. */
static lcs_status can_remake(bool *out, const conflicted_file *file, const marker_form *form,
                             lcs_text text)
{
    const size_t style_count = form->labels[LCS_BASE].data ? 2 : 1;
    lcs_status status = LCS_OK;
    *out = false;
    for (size_t i = 0; status == LCS_OK && !*out && i < WAY_COUNT * style_count; i++) {
        lcs_merge_options options = options_of((merge_way)(i / style_count), file);
        options.style = i % style_count ? LCS_STYLE_ZDIFF3 : LCS_STYLE_DIFF3;
        status = try_merge(out, file, options, form, text);
    }
    return status;
}

/* A label that is neither in Git's record nor the one of `git checkout -m` may be a user's note. */
static bool has_known_labels(const marker_form *form, const marker_form *recorded)
{
    for (lcs_side side = LCS_BASE; recorded->size && side < LCS_SIDE_COUNT; side++) {
        const lcs_text label = form->labels[side];
        if (label.data && !lcs_text_equal(label, recorded->labels[side]) &&
            !lcs_text_is(label, lcs_side_name(side)))
            return false;
    }
    return true;
}

/*
 * Cleaning may drop an edit, of line ends for one, so the blob must also check out as the very
 * bytes that were found. `path` is NULL to take them as they are.
 */
static lcs_status recognize_form(repo_object *out, const conflicted_file *file, const char *path,
                                 const marker_form *recorded, lcs_error *error)
{
    repo_id id;
    lcs_status status = checkout_store(&id, file->repository, file->found, path, error);
    if (status == LCS_OK)
        status = repo_object_read(out, file->repository, &id, REPO_BLOB, error);
    if (status != LCS_OK)
        return status;
    const marker_form form = marked_text_form(out->content, &file->texts);
    bool is_untouched = false;
    if (form.size && has_known_labels(&form, recorded))
        status = lcs_explain(error, can_remake(&is_untouched, file, &form, out->content));
    if (status == LCS_OK && is_untouched)
        status = untouched_holds(&is_untouched, file, &id, error);
    if (!is_untouched)
        repo_object_dispose(out);
    return status;
}

lcs_status untouched_recognize(repo_object *out, const conflicted_file *file, lcs_error *error)
{
    *out = (repo_object){0};
    repo_object record = {0};
    lcs_status status = LCS_OK;
    if (file->recorded.size)
        status = repo_object_read(&record, file->repository, &file->recorded, REPO_BLOB, error);
    const marker_form recorded = marked_text_form(record.content, &file->texts);
    bool is_as_recorded = false;
    if (status == LCS_OK && recorded.size)
        status = untouched_holds(&is_as_recorded, file, &file->recorded, error);
    if (is_as_recorded) {
        *out = record;
        return LCS_OK;
    }
    if (status == LCS_OK)
        status = recognize_form(out, file, NULL, &recorded, error);
    if (status == LCS_OK && !out->content.size)
        status = recognize_form(out, file, file->path, &recorded, error);
    repo_object_dispose(&record);
    return status;
}
