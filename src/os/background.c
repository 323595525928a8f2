#include "os/background.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "os/environment.h"
#include "os/file.h"
#include "os/spawn.h"

static _Noreturn void become(const os_command *command, const char *const *environment, int output)
{
    const int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (nothing >= 0)
        os_exec(&(os_launch){command->argv, environment, command->directory, nothing, output, -1,
                             command->hide_errors});
    _exit(OS_EXIT_NOT_RUN);
}

os_background os_background_start(const os_command *command)
{
    os_background child = {.process = {-1, -1, -1, command->argv[0], NULL}};
    int ends[2];
    const char **environment = os_environment_with(command->environment);
    child.cause = environment ? os_pipe(ends) : ENOMEM;
    if (!child.cause) {
        child.process.id = fork();
        if (child.process.id == 0)
            become(command, environment, ends[OS_WRITE_END]);
        child.cause = child.process.id < 0 ? errno : 0;
        child.process.output = ends[OS_READ_END];
        close(ends[OS_WRITE_END]);
    }
    free(environment);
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
        if (*exit_code != OS_EXIT_NOT_RUN)
            return status;
    }
    errno = child->cause ? child->cause : ENOENT;
    return os_fail_errno(error, "run", child->process.program);
}
