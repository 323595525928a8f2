#include "git/object_folders.h"

#include <stdio.h>
#include <stdlib.h>

#include "git/caller.h"

enum {
    MOST_NESTED_ALTERNATES = 5
};

bool object_folders_join(char out[PATH_MAX], const char *folder, lcs_text name)
{
    return snprintf(out, PATH_MAX, "%s/%.*s", folder, (int)name.size, name.data) < PATH_MAX;
}

static void add_folder(lcs_buffer *folders, const char *folder, int depth)
{
    lcs_buffer_add(folders, (lcs_text){folder, strlen(folder) + 1});
    char path[PATH_MAX];
    os_file alternates = {0};
    if (depth < MOST_NESTED_ALTERNATES &&
        object_folders_join(path, folder, lcs_text_of("info/alternates")) &&
        os_file_read(&alternates, path, NULL) == LCS_ENOMEM)
        folders->status = LCS_ENOMEM;
    for (lcs_text rest = alternates.text; rest.size;) {
        const lcs_text line = lcs_text_take(&rest, '\n');
        if (line.size && *line.data != '#' &&
            object_folders_join(path, *line.data == '/' ? "" : folder, line))
            add_folder(folders, path, depth + 1);
    }
    os_file_dispose(&alternates);
}

lcs_status object_folders_list(lcs_buffer *folders, const char *objects_dir)
{
    add_folder(folders, objects_dir, 0);
    return folders->status;
}

/* The folder of a linked worktree names the one that all worktrees share. */
lcs_status object_folders_of_caller(lcs_buffer *folders)
{
    const char *chosen = getenv("GIT_OBJECT_DIRECTORY");
    if (chosen)
        return object_folders_list(folders, chosen);
    os_file common;
    if (git_caller_read_state(&common, "commondir", NULL) == LCS_ENOMEM)
        return LCS_ENOMEM;
    const lcs_text name = lcs_text_trim(common.text);
    char shared[PATH_MAX];
    const bool fits =
        object_folders_join(shared, lcs_text_starts_with(name, "/") ? "" : git_caller_folder(),
                            name.size ? name : lcs_text_of("."));
    os_file_dispose(&common);
    return fits ? object_folders_list(folders, git_state_path(shared, "objects").text) : LCS_OK;
}
