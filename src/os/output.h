/* Standard output, and messages on standard error. */
#ifndef LCS_OS_OUTPUT_H
#define LCS_OS_OUTPUT_H

#include "util/buffer.h"

/**
 * Fill any closed standard stream with one that fails as it would. Otherwise a pipe or a file would
 * take its number, and get our output. Call it once, at the start.
 */
void os_reserve_streams(void);

/** A streaming buffer that drains into standard output. End it with os_output_finish(). */
lcs_buffer os_output_open(void);

/** Flush and release `output`. A failure at any time since it was opened is reported here. */
lcs_status os_output_finish(lcs_buffer *output, lcs_error *error);

/**
 * Print "git-lcs: <message>" and a newline on standard error, without allocating. Control bytes
 * other than LF and tab are spelled out, as paths and contents come from untrusted repositories.
 */
void os_message(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
