/* The folders that hold a repository's objects. */
#ifndef LCS_GIT_OBJECT_FOLDERS_H
#define LCS_GIT_OBJECT_FOLDERS_H

#include <limits.h>

#include "util/buffer.h"

/** Append `objects_dir` and its alternates, each with a NUL after it. */
lcs_status object_folders_list(lcs_buffer *folders, const char *objects_dir);

/** The same for the repository of the Git that started a driver. */
lcs_status object_folders_of_caller(lcs_buffer *folders);

/** False if the path is too long. */
bool object_folders_join(char out[PATH_MAX], const char *folder, lcs_text name);

#endif
