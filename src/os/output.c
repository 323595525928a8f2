#include "os/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "os/file.h"
#include "util/error.h"

enum {
    MESSAGE_SIZE = 4096,
    DELETE_BYTE = 0x7f,
    C1_LEAD_BYTE = 0xc2, /* U+0080 to U+009F, the C1 controls, are C2 80 to C2 9F in UTF-8. */
};

/* A process has one standard output, so one place for the cause of its failure. */
static int output_errno;

void os_reserve_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

static lcs_status write_output(void *context, lcs_text bytes)
{
    (void)context;
    if (os_write_all(STDOUT_FILENO, bytes))
        return LCS_OK;
    output_errno = errno;
    return LCS_EIO;
}

lcs_buffer os_output_open(void)
{
    return (lcs_buffer){.sink = write_output};
}

lcs_status os_output_finish(lcs_buffer *output, lcs_error *error)
{
    const lcs_status status = lcs_buffer_flush(output);
    lcs_buffer_dispose(output);
    if (status == LCS_EIO)
        return lcs_fail(error, status, "cannot write the output: %s", strerror(output_errno));
    return lcs_explain(error, status);
}

static bool is_control(const unsigned char *text, size_t at)
{
    if (text[at] < ' ')
        return text[at] != '\n' && text[at] != '\t';
    return text[at] == DELETE_BYTE || (text[at] == C1_LEAD_BYTE && (text[at + 1] & 0xe0) == 0x80) ||
           (at > 0 && text[at - 1] == C1_LEAD_BYTE && (text[at] & 0xe0) == 0x80);
}

void os_message(const char *format, ...)
{
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    const unsigned char *bytes = (const unsigned char *)message;
    char line[sizeof "git-lcs: \n" + MESSAGE_SIZE * sizeof "\\000"] = "git-lcs: ";
    size_t size = strlen(line);
    for (size_t at = 0; bytes[at]; at++) {
        if (is_control(bytes, at))
            size += (size_t)snprintf(line + size, sizeof line - size, "\\%03o", bytes[at]);
        else
            line[size++] = message[at];
    }
    line[size++] = '\n';
    (void)os_write_all(STDERR_FILENO, (lcs_text){line, size});
}
