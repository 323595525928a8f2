#include "repo/plumbing.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>

#include "util/error.h"

enum {
    PATIENCE_MILLISECONDS = 250
};

lcs_status plumbing_start(plumbing_stream *stream, const os_command *command, const char *name,
                          lcs_error *error)
{
    if (stream->answers)
        return LCS_OK;
    const lcs_status status = os_process_start(
        &stream->process, command,
        stream->holds_errors ? OS_PIPE_BOTH | OS_HOLD_ERRORS : OS_PIPE_BOTH, error);
    if (status != LCS_OK)
        return status;
    stream->name = name;
    stream->answers = fdopen(stream->process.output, "r");
    if (!stream->answers) {
        os_process_wait(&stream->process);
        return lcs_explain(error, LCS_ENOMEM);
    }
    stream->process.output = -1;
    return LCS_OK;
}

static lcs_status fail_ended(const plumbing_stream *stream, lcs_error *error)
{
    return lcs_fail(error, LCS_EIO, "'git %s' failed", stream->name);
}

lcs_status plumbing_ask(plumbing_stream *stream, lcs_text question, lcs_error *error)
{
    while (question.size) {
        if (!os_process_feed(&stream->process, &question))
            return fail_ended(stream, error);
    }
    return LCS_OK;
}

lcs_status plumbing_read_field(lcs_text *out, plumbing_stream *stream, char terminator,
                               bool may_end, lcs_error *error)
{
    *out = (lcs_text){0};
    errno = 0;
    const ssize_t size =
        getdelim(&stream->field, &stream->field_capacity, terminator, stream->answers);
    if (size < 0 && errno == ENOMEM)
        return lcs_explain(error, LCS_ENOMEM);
    if (size < 0 && may_end && feof(stream->answers))
        return LCS_OK;
    if (size <= 0 || stream->field[size - 1] != terminator)
        return fail_ended(stream, error);
    *out = (lcs_text){stream->field, (size_t)size - 1};
    return LCS_OK;
}

lcs_status plumbing_read_all(lcs_buffer *out, plumbing_stream *stream, lcs_error *error)
{
    char chunk[BUFSIZ];
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, stream->answers));)
        lcs_buffer_add(out, (lcs_text){chunk, size});
    const char *name = stream->name;
    const bool is_whole = feof(stream->answers);
    if (plumbing_stop(stream) != 0 || !is_whole)
        return lcs_fail(error, LCS_EINVAL, "'git %s' failed", name);
    return lcs_explain(error, out->status);
}

lcs_status plumbing_read_bytes(char *out, size_t size, plumbing_stream *stream, lcs_error *error)
{
    struct pollfd answers = {.fd = fileno(stream->answers), .events = POLLIN};
    if (fcntl(answers.fd, F_SETFL, O_NONBLOCK) != 0)
        return fail_ended(stream, error);
    size_t got = fread(out, 1, size, stream->answers);
    while (got < size && !feof(stream->answers) && errno == EAGAIN) {
        clearerr(stream->answers);
        /* Git then ends once it has said all that it has, however long that takes. */
        if (poll(&answers, 1, PATIENCE_MILLISECONDS) == 0)
            os_process_close_input(&stream->process);
        got += fread(out + got, 1, size - got, stream->answers);
    }
    return fcntl(answers.fd, F_SETFL, 0) == 0 && got == size ? LCS_OK : fail_ended(stream, error);
}

bool plumbing_can_ask(const plumbing_stream *stream)
{
    return stream->answers && stream->process.input >= 0;
}

int plumbing_stop(plumbing_stream *stream)
{
    int exit_code = 0;
    if (stream->answers) {
        fclose(stream->answers);
        exit_code = os_process_wait(&stream->process);
    }
    free(stream->field);
    *stream = (plumbing_stream){0};
    return exit_code;
}

void plumbing_dismiss(plumbing_stream *stream)
{
    if (stream->answers)
        os_process_dismiss(&stream->process);
    plumbing_stop(stream);
}
