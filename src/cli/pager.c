#include "cli/pager.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/output.h"
#include "os/process.h"
#include "util/error.h"

/* Signal handlers need these, and a process has one standard output. */
static atomic_int pager_id;
static atomic_bool pages_errors;
static atomic_bool has_closed;

static const char *configured(const config *settings, const char *key)
{
    const config_entry *entry = config_find(settings, key);
    return entry ? entry->value : NULL;
}

const char *pager_choose(const config *settings, const char *command_name)
{
    const config_entry *own = config_find_in(settings, "pager", NULL, command_name);
    bool is_wanted = true;
    const bool names_program = own && !config_parse_bool(&is_wanted, own->value);
    const char *choices[] = {getenv("GIT_PAGER"), names_program ? own->value : NULL,
                             configured(settings, "core.pager"), getenv("PAGER"), "less"};
    size_t first = 0;
    while (first + 1 < LCS_COUNT_OF(choices) && !choices[first])
        first++;
    const char *pager = choices[first];
    return is_wanted && *pager && strcmp(pager, "cat") != 0 ? pager : NULL;
}

/* Safe in a signal handler. */
static void wait_for_pager(void)
{
    const pid_t id = atomic_load(&pager_id);
    if (id <= 0)
        return;
    close(STDOUT_FILENO);
    if (pages_errors)
        close(STDERR_FILENO);
    while (waitpid(id, NULL, 0) < 0 && errno == EINTR)
        continue;
}

/* Ctrl-C reaches the pager too, which stays: the shell must not get the terminal back yet. */
static void on_interruption(int signal_number)
{
    wait_for_pager();
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void on_closed_pipe(int signal_number)
{
    (void)signal_number;
    has_closed = true;
}

static void handle(int signal_number, void (*handler)(int))
{
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(signal_number, &action, NULL);
}

/* A bare name needs no shell, which would hide that there is no such program. */
static lcs_status start_process(os_process *out, const char *pager, lcs_error *error)
{
    const char *environment[3] = {0};
    size_t count = 0;
    if (!getenv("LESS"))
        environment[count++] = "LESS=FRX";
    if (!getenv("LV"))
        environment[count++] = "LV=-c";
    const char *directly[] = {pager, NULL};
    const char *by_shell[] = {"sh", "-c", pager, NULL};
    const os_command command = {.argv = strpbrk(pager, " \t\n\"#$%&'()*;<=>?[\\`|~") ? by_shell
                                                                                     : directly,
                                .environment = environment};
    return os_process_start(out, &command, OS_PIPE_INPUT, error);
}

lcs_status pager_start(const char *pager, lcs_error *error)
{
    handle(SIGPIPE, on_closed_pipe);
    if (!pager || !isatty(STDOUT_FILENO))
        return LCS_OK;
    os_process process;
    lcs_error cause;
    const lcs_status status = start_process(&process, pager, &cause);
    /* As in Git, the output then goes unpaged. Not every system has the default pager. */
    if (status != LCS_OK && (status != LCS_ENOTFOUND || strcmp(pager, "less") != 0))
        os_message("warning: %s", cause.message);
    if (status != LCS_OK)
        return status == LCS_ENOMEM ? lcs_explain(error, status) : LCS_OK;
    fflush(stdout);
    pages_errors = isatty(STDERR_FILENO);
    dup2(process.input, STDOUT_FILENO);
    if (pages_errors)
        dup2(process.input, STDERR_FILENO);
    close(process.input);
    pager_id = process.id;
    static const int interruptions[] = {SIGINT, SIGHUP, SIGTERM, SIGQUIT};
    for (size_t i = 0; i < LCS_COUNT_OF(interruptions); i++)
        handle(interruptions[i], on_interruption);
    return LCS_OK;
}

bool pager_has_closed(void)
{
    return has_closed;
}

void pager_finish(void)
{
    fflush(stdout);
    wait_for_pager();
    pager_id = 0;
    signal(SIGPIPE, SIG_DFL);
    if (has_closed)
        raise(SIGPIPE);
}
