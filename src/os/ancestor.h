/*
 * The processes that this one descends from, as Linux shows them. POSIX has only `ps`, which
 * joins the arguments with spaces: words in a commit message could then pass for options.
 */
#ifndef LCS_OS_ANCESTOR_H
#define LCS_OS_ANCESTOR_H

#include <sys/types.h>

#include "os/file.h"

/** All zeros is fit to be disposed of. */
typedef struct os_ancestor {
    pid_t id;
    pid_t parent;
    size_t start;      /**< In ticks since boot. With `id`, it names the process for good. */
    const char **argv; /**< Ends in NULL, and is not empty. */
    os_file words;
} os_ancestor;

/** LCS_ENOTFOUND where the system will not tell. Dispose of `out` whatever the status. */
lcs_status os_ancestor_read(os_ancestor *out, pid_t id);

/**
 * If our standard error leads to /dev/null, take that of the process `id`. Not if that is a regular
 * file: its owner would write over what we add.
 */
void os_ancestor_share_errors(pid_t id);

void os_ancestor_dispose(os_ancestor *process);

#endif
