/* A private temporary folder, for what a child program must find on disk. */
#ifndef LCS_OS_SCRATCH_H
#define LCS_OS_SCRATCH_H

#include <limits.h>

#include "lcs/base.h"

typedef struct os_scratch {
    char path[PATH_MAX]; /**< Absolute. */
} os_scratch;

lcs_status os_scratch_create(os_scratch *out, lcs_error *error);

/** Remove the folder with all that is in it. Does nothing if it could not be created. */
void os_scratch_remove(const os_scratch *folder);

#endif
