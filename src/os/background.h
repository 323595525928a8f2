/*
 * A child that works while we do. os_process_start() returns only once its program is loaded; this
 * returns at once, at the price of a fork(). So it is for a process with one thread and little
 * memory.
 */
#ifndef LCS_OS_BACKGROUND_H
#define LCS_OS_BACKGROUND_H

#include "os/process.h"

typedef struct os_background {
    os_process process;
    int cause; /**< The errno value if it did not start. */
} os_background;

/** Always call os_background_finish(), which reports any failure. The child gets no input. */
os_background os_background_start(const os_command *command);

/** As os_process_run(). As in a shell, the exit code 127 means that there is no such program. */
lcs_status os_background_finish(lcs_buffer *output, int *exit_code, os_background *child,
                                lcs_error *error);

#endif
