#include "os/process.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/environment.h"
#include "os/file.h"
#include "os/spawn.h"
#include "util/error.h"

enum {
    READ_SIZE = 1 << 14,
    SIGNAL_EXIT_BASE = 128,
};

const char *const os_without_locale[] = {"LC_ALL=C", NULL};

static void close_descriptor(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* In a file, as a pipe that nobody reads would fill. Returns 0 or an errno value, as does the next.
 */
static int hold_errors(os_process *child)
{
    child->held_errors = tmpfile();
    return child->held_errors && fcntl(fileno(child->held_errors), F_SETFD, FD_CLOEXEC) == 0
               ? 0
               : errno;
}

static int spawn(os_process *child, const os_command *command, int input, int output)
{
    const char **environment = os_environment_with(command->environment);
    const os_launch launch = {command->argv,
                              environment,
                              command->directory,
                              input,
                              output,
                              child->held_errors ? fileno(child->held_errors) : -1,
                              command->hide_errors};
    const int cause = environment ? os_spawn(&child->id, &launch) : ENOMEM;
    free(environment);
    return cause;
}

bool os_search_path(const char *program, bool (*is_wanted)(void *context, const char *file),
                    void *context)
{
    const char *path = getenv("PATH");
    for (lcs_text rest = lcs_text_of(path ? path : ""); rest.size;) {
        const lcs_text folder = lcs_text_take(&rest, ':');
        char file[PATH_MAX];
        if (snprintf(file, sizeof file, "%.*s%s%s", (int)folder.size, folder.data,
                     folder.size ? "/" : "", program) < PATH_MAX &&
            is_wanted(context, file))
            return true;
    }
    return false;
}

static bool exists(void *context, const char *file)
{
    (void)context;
    return access(file, F_OK) == 0;
}

lcs_status os_process_start(os_process *out, const os_command *command, os_pipes pipes,
                            lcs_error *error)
{
    int input[2] = {-1, -1};
    int output[2] = {-1, -1};
    *out = (os_process){-1, -1, -1, command->argv[0], NULL};
    int cause = pipes & OS_PIPE_INPUT ? os_pipe(input) : 0;
    if (!cause && (pipes & OS_PIPE_OUTPUT))
        cause = os_pipe(output);
    if (!cause && (pipes & OS_HOLD_ERRORS))
        cause = hold_errors(out);
    if (!cause)
        cause = spawn(out, command, input[OS_READ_END], output[OS_WRITE_END]);
    close_descriptor(&input[OS_READ_END]);
    close_descriptor(&output[OS_WRITE_END]);
    out->input = input[OS_WRITE_END];
    out->output = output[OS_READ_END];
    if (!cause)
        return LCS_OK;
    out->id = -1;
    os_process_wait(out);
    /* A folder on the PATH that we may not enter makes every missing program "forbidden". */
    const bool is_missing = cause == EACCES && !strchr(command->argv[0], '/') &&
                            !os_search_path(command->argv[0], exists, NULL);
    errno = is_missing ? ENOENT : cause;
    return os_fail_errno(error, "run", command->argv[0]);
}

static void drop_errors(os_process *process)
{
    if (process->held_errors)
        fclose(process->held_errors);
    process->held_errors = NULL;
}

static void pass_errors_on(os_process *process)
{
    char chunk[BUFSIZ];
    ssize_t got = 0;
    for (off_t at = 0; process->held_errors &&
                       (got = pread(fileno(process->held_errors), chunk, sizeof chunk, at)) > 0;
         at += got)
        (void)os_write_all(STDERR_FILENO, (lcs_text){chunk, (size_t)got});
    drop_errors(process);
}

void os_process_dismiss(os_process *process)
{
    if (process->id > 0)
        kill(process->id, SIGTERM);
    drop_errors(process);
}

int os_process_wait(os_process *process)
{
    close_descriptor(&process->input);
    close_descriptor(&process->output);
    int state = 0;
    pid_t ended = -1;
    while (process->id > 0 && (ended = waitpid(process->id, &state, 0)) < 0 && errno == EINTR)
        continue;
    process->id = -1;
    pass_errors_on(process);
    if (ended < 0)
        return -1;
    return WIFEXITED(state) ? WEXITSTATUS(state) : SIGNAL_EXIT_BASE + WTERMSIG(state);
}

void os_process_close_input(os_process *process)
{
    close_descriptor(&process->input);
}

/* A child that stops reading must not take us down with SIGPIPE. */
bool os_process_feed(os_process *process, lcs_text *input)
{
    sigset_t broken_pipe;
    sigset_t previous;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &broken_pipe, &previous);
    const ssize_t written = write(process->input, input->data, input->size);
    const bool is_reading = written >= 0 || errno == EAGAIN || errno == EINTR;
    if (written >= 0)
        *input = lcs_text_slice(*input, (size_t)written, input->size);
    sigset_t pending;
    if (input->size && sigpending(&pending) == 0 && sigismember(&pending, SIGPIPE))
        sigwait(&broken_pipe, &(int){0});
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    return is_reading;
}

/* Feeds and drains at once, as either pipe can fill. False, with errno set, on failure. */
static bool exchange(lcs_buffer *output, os_process *process, lcs_text input)
{
    if (input.size && fcntl(process->input, F_SETFL, O_NONBLOCK) != 0)
        return false;
    while (process->output >= 0 || input.size) {
        if (input.size == 0)
            close_descriptor(&process->input);
        struct pollfd ends[] = {{process->input, POLLOUT, 0}, {process->output, POLLIN, 0}};
        if (poll(ends, LCS_COUNT_OF(ends), -1) < 0 && errno != EINTR)
            return false;
        if (ends[0].revents && !os_process_feed(process, &input))
            input.size = 0;
        if (!ends[1].revents)
            continue;
        char chunk[READ_SIZE];
        const ssize_t got = read(process->output, chunk, sizeof chunk);
        if (got > 0)
            lcs_buffer_add(output, (lcs_text){chunk, (size_t)got});
        else if (got == 0)
            close_descriptor(&process->output);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

lcs_status os_process_finish(lcs_buffer *output, int *exit_code, os_process *process,
                             lcs_text input, lcs_error *error)
{
    const lcs_status status = exchange(output, process, input)
                                  ? lcs_explain(error, output->status)
                                  : os_fail_errno(error, "read from", process->program);
    *exit_code = os_process_wait(process);
    return status;
}

lcs_status os_process_run(lcs_buffer *output, int *exit_code, const os_command *command,
                          lcs_text input, lcs_error *error)
{
    os_process process;
    *exit_code = -1;
    const lcs_status status = os_process_start(&process, command, OS_PIPE_BOTH, error);
    return status == LCS_OK ? os_process_finish(output, exit_code, &process, input, error) : status;
}

lcs_status os_process_become(const char *const *argv, lcs_error *error)
{
    execv(argv[0], os_list_for_exec(argv));
    return os_fail_errno(error, "run", argv[0]);
}

unsigned os_processor_count(void)
{
#ifdef HAVE_SCHED_GETAFFINITY
    cpu_set_t allowed;
    const int count = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
#else
    const long count = sysconf(_SC_NPROCESSORS_ONLN);
#endif
    return count > 1 ? (unsigned)count : 1;
}
