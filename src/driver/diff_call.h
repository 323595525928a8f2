/* The arguments that Git gives to an external diff command, as a pair of files. */
#ifndef LCS_DRIVER_DIFF_CALL_H
#define LCS_DRIVER_DIFF_CALL_H

#include "os/file.h"
#include "render/pair.h"

typedef struct diff_call {
    file_pair pair; /**< Borrows from the arguments and from the files below. */
    os_file before;
    os_file after;
} diff_call;

/** Whether Git ever passes `count` arguments. */
bool diff_call_has_form(size_t count);

/**
 * Read the files, and work out the ids that Git left as zeros. They are abbreviated as in the
 * header that Git passed; failing that, `id_shown` is 0. Dispose of `*out` whatever the result.
 */
lcs_status diff_call_read(diff_call *out, const char *const *arguments, size_t count,
                          lcs_error *error);

void diff_call_dispose(diff_call *call);

#endif
