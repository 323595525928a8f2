/* A private temporary folder, for what a child program must find on disk. */
#ifndef LCS_REPO_SCRATCH_H
#define LCS_REPO_SCRATCH_H

#include <limits.h>

#include "lcs/base.h"

typedef struct scratch_folder {
    char path[PATH_MAX]; /**< Absolute. */
} scratch_folder;

lcs_status scratch_create(scratch_folder *out, lcs_error *error);

/** Remove the folder with all that is in it. */
void scratch_remove(const scratch_folder *folder);

#endif
