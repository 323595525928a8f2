#include "cli/resolving/changes.h"

#include <unistd.h>

#include "syntax/syntax.h"
#include "util/error.h"

bool change_is_stale(const marked_file *file)
{
    return file->exists && checkout_check_unchanged(&file->work, NULL) != LCS_OK;
}

lcs_status change_write(file_change *out, const marked_file *file, const lcs_text *bytes,
                        lcs_error *error)
{
    const lcs_text before = lcs_buffer_text(&file->bytes);
    const lcs_text after = bytes ? *bytes : (lcs_text){0};
    const size_t start = lcs_common_prefix(before, after);
    const size_t end = lcs_common_suffix(before, after, start);
    *out = (file_change){.old_mode = file->work.info.st_mode,
                         .new_bytes = {start, after.size - end},
                         .new_sum = lcs_text_sum(after, false)};
    lcs_buffer_add(&out->old_bytes, lcs_text_slice(before, start, before.size - end));
    lcs_status status = lcs_explain(error, out->old_bytes.status);
    if (status != LCS_OK || !file->exists)
        return status;
    if (bytes && !lcs_text_equal(before, after)) {
        status = checkout_replace(&file->work, after, error);
        out->is_written = status == LCS_OK;
        return status;
    }
    status = checkout_check_unchanged(&file->work, error);
    if (status == LCS_OK && !bytes && unlink(file->work.name.data) != 0)
        status = os_fail_errno(error, "delete", file->work.name.data);
    out->is_deleted = status == LCS_OK && !bytes;
    return status;
}

lcs_status change_stage(file_change *change, const marked_file *file, lcs_error *error)
{
    const bool exists = file->exists && !change->is_deleted;
    const char *argv[] = {"git", "update-index",       exists ? "--add" : "--force-remove",
                          "--",  file->unmerged->path, NULL};
    lcs_buffer answer = {0};
    const lcs_status status =
        checkout_run_git(&answer, file->space->repository, argv, (lcs_text){0}, error);
    lcs_buffer_dispose(&answer);
    change->is_staged = status == LCS_OK;
    return status;
}

static lcs_status bring_back(const file_change *change, const marked_file *file, lcs_error *error)
{
    lcs_buffer name = {0};
    lcs_buffer_printf(&name, "%s%s", repo_layout_of(file->space->repository)->top,
                      file->unmerged->path);
    const char *path = lcs_buffer_string(&name);
    lcs_status status = lcs_explain(error, name.status);
    if (status == LCS_OK)
        status = os_file_replace(path, lcs_buffer_text(&change->old_bytes), error);
    if (status == LCS_OK && chmod(path, change->old_mode & OS_MODE_ALL) != 0)
        status = os_fail_errno(error, "write", path);
    lcs_buffer_dispose(&name);
    return status;
}

static lcs_status write_back(const file_change *change, const marked_file *file, lcs_error *error)
{
    const lcs_text now = lcs_buffer_text(&file->bytes);
    lcs_buffer old = {0};
    lcs_buffer_add(&old, lcs_text_slice(now, 0, change->new_bytes.start));
    lcs_buffer_add(&old, lcs_buffer_text(&change->old_bytes));
    lcs_buffer_add(&old, lcs_text_slice(now, change->new_bytes.end, now.size));
    const lcs_status status = old.status == LCS_OK
                                  ? checkout_replace(&file->work, lcs_buffer_text(&old), error)
                                  : lcs_explain(error, old.status);
    lcs_buffer_dispose(&old);
    return status;
}

/* The index comes first: markers in a file that counts as resolved could be committed unseen. */
lcs_status change_undo(const file_change *change, const marked_file *file, lcs_error *error)
{
    const bool is_as_left =
        change->is_deleted
            ? !file->exists
            : file->exists && file->bytes.size >= change->new_bytes.end &&
                  lcs_text_sum(lcs_buffer_text(&file->bytes), false) == change->new_sum;
    if ((change->is_written || change->is_deleted) && !is_as_left)
        return lcs_fail(error, LCS_EINVAL, "it has been changed since");
    const lcs_status status = change->is_staged
                                  ? unmerged_restore(file->space->repository, file->unmerged, error)
                                  : LCS_OK;
    if (status == LCS_OK && change->is_deleted)
        return bring_back(change, file, error);
    return status == LCS_OK && change->is_written ? write_back(change, file, error) : status;
}
