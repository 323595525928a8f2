/* Put the cause of a failure into words. */
#ifndef LCS_UTIL_ERROR_H
#define LCS_UTIL_ERROR_H

#include "lcs/base.h"

/** Write a message into `error`, which may be NULL. The arguments may hold its old message. */
void lcs_error_set(lcs_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/** lcs_error_set() as an expression worth `status`: `return lcs_fail(error, LCS_EIO, ...)`. */
#define lcs_fail(error, status, ...) (lcs_error_set((error), __VA_ARGS__), (status))

/** Pass `status` on; if it is a failure, describe it in `error` with the standard message. */
static inline lcs_status lcs_explain(lcs_error *error, lcs_status status)
{
    if (status != LCS_OK)
        lcs_error_set(error, "%s", lcs_status_message(status));
    return status;
}

#endif
