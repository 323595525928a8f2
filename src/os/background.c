#include "os/background.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "os/file.h"

enum {
    EXIT_NOT_RUN = 127
};

/* `from` is closed on exec, and may be `to` itself if we were started with that stream closed. */
static bool hand_over(int from, int to)
{
    return dup2(from, to) == to && fcntl(to, F_SETFD, 0) == 0;
}

static _Noreturn void become(const os_command *command, int output)
{
    bool is_ready = hand_over(output, STDOUT_FILENO);
    const int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
    is_ready = is_ready && hand_over(nothing, STDIN_FILENO) &&
               (!command->hide_errors || hand_over(nothing, STDERR_FILENO)) &&
               (!command->directory || chdir(command->directory) == 0);
    /* putenv() and execvp() change nothing, but their prototypes are older than const. */
    union {
        const char *const *given;
        char *const *passed;
    } arguments = {command->argv}, variables = {command->environment};
    for (; is_ready && variables.given && *variables.given; variables.given++)
        is_ready = putenv(*variables.passed) == 0;
    if (is_ready)
        execvp(command->argv[0], arguments.passed);
    _exit(EXIT_NOT_RUN);
}

os_background os_background_start(const os_command *command)
{
    os_background child = {.process = {-1, -1, -1, command->argv[0]}};
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        child.cause = errno;
        return child;
    }
    child.process.id = fork();
    if (child.process.id == 0)
        become(command, ends[1]);
    child.cause = child.process.id < 0 ? errno : 0;
    child.process.output = ends[0];
    close(ends[1]);
    return child;
}

lcs_status os_background_finish(lcs_buffer *output, int *exit_code, os_background *child,
                                lcs_error *error)
{
    if (child->cause) {
        *exit_code = os_process_wait(&child->process);
    } else {
        const lcs_status status =
            os_process_finish(output, exit_code, &child->process, (lcs_text){0}, error);
        if (*exit_code != EXIT_NOT_RUN)
            return status;
    }
    errno = child->cause ? child->cause : ENOENT;
    return os_fail_errno(error, "run", child->process.program);
}
