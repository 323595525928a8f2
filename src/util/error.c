#include "util/error.h"

#include <stdarg.h>
#include <stdio.h>

void lcs_error_set(lcs_error *error, const char *format, ...)
{
    if (!error)
        return;
    lcs_error fresh;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    *error = fresh;
}

const char *lcs_status_message(lcs_status status)
{
    switch (status) {
    case LCS_OK:
        return "success";
    case LCS_ENOMEM:
        return "out of memory";
    case LCS_EINVAL:
        return "invalid argument";
    case LCS_ETOOBIG:
        return "input too large";
    case LCS_EPATTERN:
        return "bad pattern";
    case LCS_EMATCHLIMIT:
        return "the pattern backtracks too much";
    case LCS_EBINARY:
        return "binary content";
    case LCS_EUNSUPPORTED:
        return "not supported here";
    case LCS_ENOTFOUND:
        return "not found";
    case LCS_EIO:
        return "input or output failed";
    case LCS_EENCODING:
        return "the encodings differ";
    }
    return "unknown status";
}
