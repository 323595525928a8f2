#include "cli/resolving/editor.h"

#include "git/command.h"
#include "os/file.h"
#include "util/error.h"

static lcs_status start_and_wait(const char *file, lcs_error *error)
{
    lcs_buffer script = {0};
    lcs_status status = plumbing_run(
        &script, &(os_command){.argv = (const char *[]){"git", "var", "GIT_EDITOR", NULL}}, error);
    script.size = lcs_text_trim_end(lcs_buffer_text(&script)).size;
    lcs_buffer_add_string(&script, " \"$@\"");
    const char *argv[] = {"sh", "-c", lcs_buffer_string(&script), "editor", file, NULL};
    os_process editor;
    if (status == LCS_OK)
        status = lcs_explain(error, script.status);
    if (status == LCS_OK)
        status = os_process_start(&editor, &(os_command){.argv = argv}, 0, error);
    if (status == LCS_OK && os_process_wait(&editor) != 0)
        status = lcs_fail(error, LCS_EINVAL, "the editor failed");
    lcs_buffer_dispose(&script);
    return status;
}

lcs_status editor_run(lcs_buffer *out, const os_scratch *folder, const char *path, lcs_text text,
                      lcs_error *error)
{
    lcs_buffer name = {0};
    lcs_buffer_printf(&name, "%s/%s", folder->path, lcs_file_name(path));
    const char *file = lcs_buffer_string(&name);
    os_file edited = {0};
    lcs_status status = lcs_explain(error, name.status);
    if (status == LCS_OK)
        status = os_file_replace(file, text, error);
    if (status == LCS_OK)
        status = start_and_wait(file, error);
    if (status == LCS_OK)
        status = os_file_read(&edited, file, error);
    lcs_buffer_add(out, edited.text);
    os_file_dispose(&edited);
    lcs_buffer_dispose(&name);
    return status == LCS_OK ? lcs_explain(error, out->status) : status;
}
