#include "repo/checkout.h"

#include "repo/internal.h"
#include "util/error.h"

lcs_status checkout_run_git(lcs_buffer *output, const repo *repository, const char *const *argv,
                            lcs_text input, lcs_error *error)
{
    const repo_layout *layout = &repository->layout;
    lcs_buffer git_dir = {0};
    lcs_buffer_printf(&git_dir, "GIT_DIR=%s", layout->git_dir);
    /* The user's own values of these may be relative to the current folder. */
    const char *environment[] = {lcs_buffer_string(&git_dir), "GIT_WORK_TREE=.", NULL};
    const os_command command = {argv, environment, *layout->top ? layout->top : NULL, false};

    lcs_status status = lcs_explain(error, git_dir.status);
    if (status == LCS_OK)
        status = repo_need_git(repository, "the index", error);
    if (status == LCS_OK)
        status = plumbing_feed(output, &command, input, error);
    lcs_buffer_dispose(&git_dir);
    return status;
}

static lcs_status add_name(checkout_file *out, lcs_text name, bool is_last, lcs_error *error)
{
    lcs_buffer_add(&out->name, name);
    const char *reached = lcs_buffer_string(&out->name);
    if (out->name.status != LCS_OK)
        return lcs_explain(error, out->name.status);
    if (lstat(reached, &out->info) != 0)
        return os_fail_errno(error, "read", reached);
    if (lcs_text_is(name, "..") ||
        !(is_last ? S_ISREG(out->info.st_mode) : S_ISDIR(out->info.st_mode)))
        return lcs_fail(error, LCS_ENOTFOUND, "'%s' is not a plain file or folder", reached);
    lcs_buffer_add_string(&out->name, is_last ? "" : "/");
    return LCS_OK;
}

lcs_status checkout_read(checkout_file *out, const repo *repository, const char *path,
                         lcs_error *error)
{
    *out = (checkout_file){0};
    lcs_buffer_add_string(&out->name, repository->layout.top);
    lcs_status status = LCS_OK;
    for (lcs_text rest = lcs_text_of(path); status == LCS_OK && rest.size;) {
        const lcs_text name = lcs_text_take(&rest, '/');
        status = add_name(out, name, rest.size == 0, error);
    }
    return status == LCS_OK ? os_file_read(&out->file, out->name.data, error) : status;
}

lcs_status checkout_check_unchanged(const checkout_file *old, lcs_error *error)
{
    const char *name = old->name.data;
    struct stat now;
    if (lstat(name, &now) != 0)
        return os_fail_errno(error, "write", name);
    if (now.st_ino != old->info.st_ino || now.st_size != old->info.st_size ||
        now.st_ctim.tv_sec != old->info.st_ctim.tv_sec ||
        now.st_ctim.tv_nsec != old->info.st_ctim.tv_nsec)
        return lcs_fail(error, LCS_EIO, "'%s' changed while it was being merged", name);
    return LCS_OK;
}

lcs_status checkout_replace(const checkout_file *old, lcs_text content, lcs_error *error)
{
    const lcs_status status = checkout_check_unchanged(old, error);
    return status == LCS_OK ? os_file_replace(old->name.data, content, error) : status;
}

void checkout_dispose(checkout_file *file)
{
    lcs_buffer_dispose(&file->name);
    os_file_dispose(&file->file);
}

lcs_status checkout_store(repo_id *out, repo *repository, lcs_text content, const char *path,
                          lcs_error *error)
{
    const char *argv[] = {"git", "hash-object", "-w", "--stdin", path ? "--path" : "--no-filters",
                          path,  NULL};
    lcs_buffer answer = {0};
    lcs_status status = checkout_run_git(&answer, repository, argv, content, error);
    if (status == LCS_OK && !repo_id_parse(out, lcs_text_trim(lcs_buffer_text(&answer))))
        status = lcs_fail(error, LCS_EIO, "cannot understand 'git hash-object'");
    lcs_buffer_dispose(&answer);
    return status;
}

lcs_status checkout_convert(lcs_buffer *out, repo *repository, const repo_id *blob,
                            const char *path, lcs_error *error)
{
    const repo_hex hex = repo_id_hex(blob);
    const char *argv[] = {"git", "cat-file", "--filters", "--path", path, hex.digits, NULL};
    return checkout_run_git(out, repository, argv, (lcs_text){0}, error);
}
