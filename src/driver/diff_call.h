/* The arguments that Git gives to an external diff command, as a pair of files. */
#ifndef LCS_DRIVER_DIFF_CALL_H
#define LCS_DRIVER_DIFF_CALL_H

#include "os/file.h"
#include "pair/pair.h"

/** Where the bytes of one side come from. */
typedef struct diff_source {
    const char *name; /**< Of the file that Git passed, in its work-tree form. */
    os_file file;
    lcs_buffer stored; /**< What Git stores for it, if that differs. */
    lcs_buffer converted;
} diff_source;

typedef struct diff_call {
    const char *const *arguments;
    size_t count;
    file_pair pair; /**< Borrows from the arguments and from the sources. */
    diff_source before;
    diff_source after;
} diff_call;

/** Whether Git ever passes `count` arguments. */
bool diff_call_has_form(size_t count);

/**
 * Read the files, and work out the ids that Git left as zeros. They are abbreviated as in the
 * header that Git passed; failing that, `id_shown` is 0. Dispose of `*out` whatever the result.
 */
lcs_status diff_call_read(diff_call *out, const char *const *arguments, size_t count,
                          lcs_error *error);

/** Git's header lines for a pair with two paths, or "". */
const char *diff_call_header(const diff_call *call);

void diff_call_dispose(diff_call *call);

#endif
