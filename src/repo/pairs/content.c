#include "repo/pairs/content.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "util/error.h"

static lcs_status hold_copy(os_file *out, lcs_text text, lcs_error *error)
{
    char *copy = lcs_text_copy(text);
    if (!copy)
        return lcs_explain(error, LCS_ENOMEM);
    *out = (os_file){.text = {copy, text.size}, .storage = copy};
    return LCS_OK;
}

static lcs_status describe_submodule(os_file *out, const repo *repository, const repo_side *side,
                                     lcs_error *error)
{
    char line[sizeof "Subproject commit -dirty\n" + OBJECT_ID_CAPACITY];
    /* One that is not checked out has no commit. */
    repo_id id = side->id;
    id.size = (uint8_t)repo_id_size(repository);
    snprintf(line, sizeof line, "Subproject commit %s%s\n", repo_id_hex(&id).digits,
             side->is_dirty ? "-dirty" : "");
    return hold_copy(out, lcs_text_of(line), error);
}

/* With core.symlinks off, a plain file holds the target. */
static lcs_status read_link(os_file *out, const char *path, lcs_error *error)
{
    char target[PATH_MAX];
    const ssize_t size = readlink(path, target, sizeof target);
    if (size >= 0)
        return hold_copy(out, (lcs_text){target, (size_t)size}, error);
    return errno == EINVAL ? os_file_read(out, path, error) : os_fail_errno(error, "read", path);
}

static lcs_status read_blob(repo_content *out, repo *repository, const repo_side *side,
                            lcs_error *error)
{
    lcs_error cause;
    const lcs_status status =
        repo_object_read(&out->object, repository, &side->id, REPO_BLOB, &cause);
    out->text = out->object.content;
    return status == LCS_OK ? LCS_OK : lcs_fail(error, status, "%s: %s", side->path, cause.message);
}

lcs_status repo_content_load(repo_content *out, repo *repository, const repo_side *side,
                             lcs_error *error)
{
    *out = (repo_content){.text = side->held.text};
    if (side->mode == MODE_ABSENT || side->is_held)
        return LCS_OK;
    lcs_status status = LCS_OK;
    if (side->mode == MODE_SUBMODULE)
        status = describe_submodule(&out->file, repository, side, error);
    else if (!side->file)
        return read_blob(out, repository, side, error);
    else if (side->mode == MODE_SYMLINK)
        status = read_link(&out->file, side->file, error);
    else
        status = os_file_read(&out->file, side->file, error);
    out->text = out->file.text;
    return status;
}

void repo_content_dispose(repo_content *content)
{
    repo_object_dispose(&content->object);
    os_file_dispose(&content->file);
    content->text = (lcs_text){0};
}
