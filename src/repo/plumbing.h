/* Git's plumbing commands as child processes that answer question after question. */
#ifndef LCS_REPO_PLUMBING_H
#define LCS_REPO_PLUMBING_H

#include <stdio.h>

#include "git/command.h"

/** A child that is read piece by piece, and may be asked questions. All zeros is not started. */
typedef struct plumbing_stream {
    os_process process;
    FILE *answers;
    const char *name;
    char *field;
    size_t field_capacity;
    bool holds_errors; /**< Set it before the start, for a child that may be dismissed unheard. */
} plumbing_stream;

/** Start `command` unless the stream runs already. `name` is for messages, and must last. */
lcs_status plumbing_start(plumbing_stream *stream, const os_command *command, const char *name,
                          lcs_error *error);

lcs_status plumbing_ask(plumbing_stream *stream, lcs_text question, lcs_error *error);

/**
 * Read up to `terminator`, which is dropped; `*out` is valid until the next read. At the end of
 * the output, `out->data` is NULL if `may_end`; otherwise that is a failure.
 */
lcs_status plumbing_read_field(lcs_text *out, plumbing_stream *stream, char terminator,
                               bool may_end, lcs_error *error);

/** Append all that the child prints, and stop it. An exit code other than 0 gives LCS_EINVAL. */
lcs_status plumbing_read_all(lcs_buffer *out, plumbing_stream *stream, lcs_error *error);

/**
 * Git may announce more bytes than a corrupt object has, and then wait for the next question. So
 * if it falls silent it is told that there are no more: see plumbing_can_ask().
 */
lcs_status plumbing_read_bytes(char *out, size_t size, plumbing_stream *stream, lcs_error *error);

/** Whether the child runs and still takes questions. */
bool plumbing_can_ask(const plumbing_stream *stream);

/** Wait for the child, leave the stream all zeros, and return the exit code (0 if not started). */
int plumbing_stop(plumbing_stream *stream);

/** The same for a child whose answers are not needed, which might work long before it noticed. */
void plumbing_dismiss(plumbing_stream *stream);

#endif
