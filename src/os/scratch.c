#include "os/scratch.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

#include "os/file.h"

enum {
    MOST_OPEN_FOLDERS = 4
};

lcs_status os_scratch_create(os_scratch *out, lcs_error *error)
{
    const char *chosen = getenv("TMPDIR");
    const char *parent = chosen && *chosen == '/' ? chosen : "/tmp";
    snprintf(out->path, sizeof out->path, "%s/git-lcs-XXXXXX", parent);
    if (mkdtemp(out->path))
        return LCS_OK;
    out->path[0] = '\0';
    return os_fail_errno(error, "make a folder in", parent);
}

static int remove_one(const char *path, const struct stat *info, int kind, struct FTW *place)
{
    (void)info;
    (void)kind;
    (void)place;
    remove(path);
    return 0;
}

void os_scratch_remove(const os_scratch *folder)
{
    nftw(folder->path, remove_one, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}
