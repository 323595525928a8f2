#include "repo/pairs/work_file.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "git/clean_form.h"
#include "repo/attributes.h"
#include "repo/internal.h"
#include "repo/pairs/content.h"
#include "repo/revision.h"
#include "util/error.h"

static lcs_status hold(repo_side *side, lcs_buffer *content, lcs_error *error)
{
    side->is_held = true;
    side->held = (os_file){.text = lcs_buffer_text(content), .storage = content->data};
    return lcs_explain(error, content->status);
}

/* Git leaves alone a file that was staged with CRLF. During a conflict, ours counts. */
static lcs_status is_staged_with_crlf(bool *out, repo *repository, const char *path,
                                      lcs_error *error)
{
    repo_id id;
    lcs_status status = repo_find_staged(&id, repository, path, 0, error);
    if (status == LCS_OK && !id.size)
        status = repo_find_staged(&id, repository, path, 2, error);
    *out = false;
    if (status != LCS_OK || !id.size)
        return status;
    repo_object staged;
    status = repo_object_read(&staged, repository, &id, REPO_BLOB, error);
    *out = clean_form_drops_crs(staged.content, LINE_ENDS_GUESSED);
    repo_object_dispose(&staged);
    return status;
}

static lcs_status convert_line_ends(repo_side *side, repo *repository, lcs_text text,
                                    line_end_rule rule, lcs_error *error)
{
    bool keeps = !clean_form_drops_crs(text, rule);
    lcs_status status = LCS_OK;
    if (!keeps && rule == LINE_ENDS_GUESSED)
        status = is_staged_with_crlf(&keeps, repository, side->path, error);
    if (status != LCS_OK || keeps)
        return status;
    lcs_buffer clean = {0};
    clean_form_add_without_crs(&clean, text);
    return hold(side, &clean, error);
}

static lcs_status convert_with_git(repo_side *side, lcs_error *error)
{
    lcs_buffer clean = {0};
    const lcs_status status = clean_form_ask_git(&clean, side->file, side->path, error);
    hold(side, &clean, NULL);
    return status;
}

static lcs_status convert(repo_side *side, repo *repository, lcs_text text, lcs_error *error)
{
    conversions wanted;
    const lcs_status status = repo_conversions_of(&wanted, repository, side->path, error);
    if (status != LCS_OK)
        return status;
    if (clean_form_needs_git(&wanted, repository->settings))
        return convert_with_git(side, error);
    const line_end_rule rule = clean_form_line_ends(&wanted, repository->settings);
    return convert_line_ends(side, repository, text, rule, error);
}

lcs_status repo_work_file_attach(repo_side *side, repo *repository, lcs_error *error)
{
    if (asprintf(&side->file, "%s%s", repository->layout.top, side->path) < 0) {
        side->file = NULL;
        return lcs_explain(error, LCS_ENOMEM);
    }
    if (side->mode == MODE_SUBMODULE)
        return LCS_OK;
    repo_content raw;
    lcs_status status = repo_content_load(&raw, repository, side, error);
    if (status == LCS_OK && side->mode != MODE_SYMLINK)
        status = convert(side, repository, raw.text, error);
    if (status == LCS_OK)
        side->id =
            repo_object_id(repository, REPO_BLOB, side->is_held ? side->held.text : raw.text);
    repo_content_dispose(&raw);
    return status;
}

lcs_status repo_work_file_find(repo_side *side, repo *repository, lcs_error *error)
{
    const lcs_status status = repo_need_work_tree(repository, error);
    if (status != LCS_OK)
        return status;
    char file[PATH_MAX];
    struct stat info;
    snprintf(file, sizeof file, "%s%s", repository->layout.top, side->path);
    if (lstat(file, &info) != 0)
        return os_fail_errno(error, "read", side->path);
    side->mode = repo_usual_mode(info.st_mode);
    if (side->mode == MODE_TREE || side->mode == MODE_SUBMODULE)
        return lcs_fail(error, LCS_EINVAL, "'%s' is not a file or a symlink", side->path);
    return repo_work_file_attach(side, repository, error);
}
