#include "driver/diff_forms.h"

#include <stdio.h>
#include <unistd.h>

#include "git/clean_form.h"
#include "git/command.h"
#include "git/textconv.h"
#include "util/error.h"

enum {
    /* Up to here a hash costs next to nothing, and so even guards against attributes that we
     * missed. */
    LARGEST_SIZE_ALWAYS_CHECKED = 1 << 16
};

state_path diff_side_find_path(const diff_side *side, const char *hidden_folder)
{
    state_path path;
    /* Such a file is the work tree's own, whatever we know of the options. */
    if (side->shown->is_unstored && file_side_is_regular(side->shown)) {
        snprintf(path.text, sizeof path.text, "%s", side->source->name);
        return path;
    }
    const bool needs_slash = *hidden_folder && !lcs_text_ends_with(lcs_text_of(hidden_folder), "/");
    snprintf(path.text, sizeof path.text, "%s%s%s", hidden_folder, needs_slash ? "/" : "",
             side->shown->path);
    return path;
}

static lcs_status read_blob(lcs_buffer *out, const char *name, bool may_lack, lcs_error *error)
{
    const char *argv[] = {"git", "cat-file", "blob", name, NULL};
    const lcs_status status =
        plumbing_run(out, &(os_command){argv, os_without_locale, .hide_errors = may_lack}, error);
    return status == LCS_EINVAL && may_lack ? LCS_OK : status;
}

/* During a conflict, ours counts. */
static lcs_status is_staged_with_crlf(bool *out, const char *path, lcs_error *error)
{
    lcs_buffer staged = {0};
    lcs_status status = LCS_OK;
    for (int stage = 0; status == LCS_OK && !staged.size && stage <= 2; stage += 2) {
        char name[PATH_MAX + sizeof ":-2147483648:"];
        snprintf(name, sizeof name, ":%d:%s", stage, path);
        status = read_blob(&staged, name, true, error);
    }
    *out = clean_form_drops_crs(lcs_buffer_text(&staged), LINE_ENDS_GUESSED);
    lcs_buffer_dispose(&staged);
    return status;
}

/* Git smudges even the target of a symlink. */
static bool read_link(lcs_buffer *out, const char *path)
{
    char target[PATH_MAX];
    const ssize_t size = readlink(path, target, sizeof target);
    if (size >= 0)
        lcs_buffer_add(out, (lcs_text){target, (size_t)size});
    return size >= 0;
}

static lcs_status clean_work_file(bool *has_changed, const diff_side *side, const config *settings,
                                  lcs_error *error)
{
    lcs_buffer *out = &side->source->stored;
    const char *path = side->path.text;
    if (!file_side_is_regular(side->shown)) {
        *has_changed = read_link(out, path);
        return LCS_OK;
    }
    *has_changed = clean_form_needs_git(&side->traits.forms, settings);
    if (*has_changed)
        return clean_form_ask_git(out, path, path, error);
    const line_end_rule rule = clean_form_line_ends(&side->traits.forms, settings);
    bool keeps = !clean_form_drops_crs(side->shown->content, rule);
    const lcs_status status =
        !keeps && rule == LINE_ENDS_GUESSED ? is_staged_with_crlf(&keeps, path, error) : LCS_OK;
    if (!keeps)
        clean_form_add_without_crs(out, side->shown->content);
    *has_changed = !keeps;
    return status;
}

static bool may_be_smudged(const diff_side *side, const config *settings)
{
    bool may_be = side->shown->content.size <= LARGEST_SIZE_ALWAYS_CHECKED ||
                  config_is_true(settings, "core.autocrlf");
    for (size_t id = 0; id < CONVERSION_COUNT; id++)
        may_be = may_be || side->traits.forms.of[id].state != ATTRIBUTE_UNSPECIFIED;
    return may_be;
}

static bool holds_its_blob(const file_side *side)
{
    char id[OBJECT_ID_CAPACITY];
    object_id_of_blob(id, side->content, strlen(side->id));
    return strcmp(id, side->id) == 0;
}

lcs_status diff_side_restore(const diff_side *side, const config *settings, lcs_error *error)
{
    file_side *shown = side->shown;
    lcs_buffer *stored = &side->source->stored;
    if (shown->mode == MODE_ABSENT || shown->mode == MODE_SUBMODULE)
        return LCS_OK;
    bool has_changed = false;
    lcs_status status = LCS_OK;
    if (shown->is_unstored) {
        status = clean_work_file(&has_changed, side, settings, error);
    } else if (may_be_smudged(side, settings) && !holds_its_blob(shown)) {
        has_changed = true;
        status = read_blob(stored, shown->id, false, error);
    }
    if (status != LCS_OK || !has_changed)
        return status;
    shown->content = lcs_buffer_text(stored);
    if (shown->is_unstored)
        object_id_of_blob(shown->id, shown->content, strlen(shown->id));
    return lcs_explain(error, stored->status);
}

/* A converter expects the file as it would be checked out, which is what we were given. */
lcs_status diff_side_convert(const diff_side *side, const config *settings, lcs_error *error)
{
    const char *command = textconv_command(settings, &side->traits.style);
    if (!command || !file_side_is_regular(side->shown))
        return LCS_OK;
    lcs_buffer *converted = &side->source->converted;
    const lcs_status status = textconv_run(converted, command, side->source->name, NULL, error);
    side->shown->is_converted = true;
    side->shown->converted = lcs_buffer_text(converted);
    return status;
}
