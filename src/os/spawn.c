#include "os/spawn.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/environment.h"

char **os_list_for_exec(const char *const *list)
{
    char **passed = NULL;
    memcpy(&passed, &list, sizeof passed);
    return passed;
}

/* `from` is closed on exec, and may be `to` itself if we were started with that stream closed. */
static bool hand_over(int from, int to)
{
    return dup2(from, to) == to && fcntl(to, F_SETFD, 0) == 0;
}

int os_exec(const os_launch *launch)
{
    if ((launch->input < 0 || hand_over(launch->input, STDIN_FILENO)) &&
        (launch->output < 0 || hand_over(launch->output, STDOUT_FILENO)) &&
        (launch->errors < 0 || hand_over(launch->errors, STDERR_FILENO)) &&
        (!launch->hide_errors ||
         hand_over(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO)) &&
        (!launch->directory || chdir(launch->directory) == 0)) {
        os_environment_replace(os_list_for_exec(launch->environment));
        execvp(launch->argv[0], os_list_for_exec(launch->argv));
    }
    return errno;
}

#if defined HAVE_PIPE2 && defined HAVE_POSIX_SPAWN_FILE_ACTIONS_ADDCHDIR_NP

int os_pipe(int ends[2])
{
    return pipe2(ends, O_CLOEXEC) == 0 ? 0 : errno;
}

int os_spawn(pid_t *id, const os_launch *launch)
{
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause)
        return cause;
    if (launch->input >= 0)
        cause = posix_spawn_file_actions_adddup2(&actions, launch->input, STDIN_FILENO);
    if (!cause && launch->output >= 0)
        cause = posix_spawn_file_actions_adddup2(&actions, launch->output, STDOUT_FILENO);
    if (!cause && launch->errors >= 0)
        cause = posix_spawn_file_actions_adddup2(&actions, launch->errors, STDERR_FILENO);
    if (!cause && launch->hide_errors)
        cause = posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    if (!cause && launch->directory)
        cause = posix_spawn_file_actions_addchdir_np(&actions, launch->directory);
    if (!cause)
        cause = posix_spawnp(id, launch->argv[0], &actions, NULL, os_list_for_exec(launch->argv),
                             os_list_for_exec(launch->environment));
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

#else

/* A child that began between pipe() and fcntl() would hold another's pipe open for all its life. */
static pthread_mutex_t fork_lock = PTHREAD_MUTEX_INITIALIZER;

int os_pipe(int ends[2])
{
    pthread_mutex_lock(&fork_lock);
    const int cause = pipe(ends) == 0 ? 0 : errno;
    if (!cause) {
        fcntl(ends[OS_READ_END], F_SETFD, FD_CLOEXEC);
        fcntl(ends[OS_WRITE_END], F_SETFD, FD_CLOEXEC);
    }
    pthread_mutex_unlock(&fork_lock);
    return cause;
}

/* The child sends the cause of a failure through `report`, which a successful exec closes. */
static _Noreturn void exec_or_report(const os_launch *launch, int report)
{
    const int clear_of_streams = fcntl(report, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    const int cause = clear_of_streams < 0 ? errno : os_exec(launch);
    while (write(clear_of_streams < 0 ? report : clear_of_streams, &cause, sizeof cause) < 0 &&
           errno == EINTR)
        continue;
    _exit(OS_EXIT_NOT_RUN);
}

int os_spawn(pid_t *id, const os_launch *launch)
{
    int report[2];
    int cause = os_pipe(report);
    if (cause)
        return cause;
    pthread_mutex_lock(&fork_lock);
    *id = fork();
    if (*id == 0)
        exec_or_report(launch, report[OS_WRITE_END]);
    cause = *id < 0 ? errno : 0;
    pthread_mutex_unlock(&fork_lock);
    close(report[OS_WRITE_END]);
    while (!cause && read(report[OS_READ_END], &cause, sizeof cause) < 0 && errno == EINTR)
        continue;
    close(report[OS_READ_END]);
    while (cause && *id > 0 && waitpid(*id, NULL, 0) < 0 && errno == EINTR)
        continue;
    return cause;
}

#endif
