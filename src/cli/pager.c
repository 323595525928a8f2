#include "cli/pager.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/ancestor.h"
#include "os/output.h"
#include "os/process.h"
#include "util/error.h"

#define STARTED_BY_US "GIT_LCS_PAGING"

enum {
    /* `git lcs`, Git's shell, and a script of the user's with a subshell. */
    MOST_PROCESSES_BELOW_GIT = 4,
    LONGEST_KEY = 64,
};

/* Signal handlers need these, and a process has one standard output. */
static atomic_int pager_id;
static atomic_bool pages_errors;
static atomic_bool has_closed;

static const char *unless_ours(const char *command)
{
    return command && strstr(command, PAGER_OURS) ? NULL : command;
}

/*
 * The value that `key` would have but for `install --pager`, whose record holds what it replaced in
 * the same file. `key` is in lower case. A bare key is "true", and an unset one NULL.
 */
static const char *configured(const config *settings, const char *key)
{
    const size_t size = strlen(key);
    const char *found = NULL;
    for (size_t i = 0; i < settings->count; i++) {
        const config_entry *entry = &settings->entries[i];
        const char *value = entry->value ? entry->value : "true";
        if (config_keys_equal(entry->key, key) && unless_ours(value))
            found = value;
        else if (config_keys_equal(entry->key, "lcs-install.earlier") &&
                 strncmp(value, key, size) == 0 && value[size] == ' ' && unless_ours(value))
            found = value + size + 1;
    }
    const config_entry *last = config_find(settings, key);
    return last && unless_ours(last->value) ? last->value : last ? found : NULL;
}

static const char *choose(bool *is_wanted, const config *settings, const char *command_name)
{
    char key[LONGEST_KEY];
    snprintf(key, sizeof key, "pager.%s", command_name ? command_name : "");
    const char *own = configured(settings, key);
    const bool names_program = own && !config_parse_bool(is_wanted, own);
    const char *choices[] = {unless_ours(getenv("GIT_PAGER")), names_program ? own : NULL,
                             configured(settings, "core.pager"), unless_ours(getenv("PAGER")),
                             "less"};
    size_t first = 0;
    while (first + 1 < LCS_COUNT_OF(choices) && !choices[first])
        first++;
    const char *pager = choices[first];
    return *pager && strcmp(pager, "cat") != 0 ? pager : NULL;
}

const char *pager_choose(const config *settings, const char *command_name)
{
    bool is_wanted = true;
    const char *pager = choose(&is_wanted, settings, command_name);
    return is_wanted ? pager : NULL;
}

const char *pager_of_user(const config *settings, const char *command_name)
{
    return choose(&(bool){true}, settings, command_name);
}

bool pager_is_behind_us(void)
{
    return getenv(STARTED_BY_US) != NULL;
}

static bool is_git_itself(const os_ancestor *process)
{
    const char *const *word = process->argv;
    if (strcmp(lcs_file_name(*word), "git") != 0)
        return false;
    while (word[1] && (strcmp(word[0], "lcs") != 0 || strcmp(word[1], "highlight") != 0))
        word++;
    return !word[1];
}

/* Git gives its pager these two variables, and no hook or alias; but a user may export them too. */
bool pager_is_our_role(void)
{
    if (!getenv("LESS") || !getenv("LV"))
        return false;
    bool is_found = pager_is_behind_us();
    pid_t id = getppid();
    for (size_t i = 0; !is_found && id > 1 && i <= MOST_PROCESSES_BELOW_GIT; i++) {
        os_ancestor process;
        const bool is_known = os_ancestor_read(&process, id) == LCS_OK;
        is_found = is_known && is_git_itself(&process);
        id = is_known ? process.parent : 0;
        os_ancestor_dispose(&process);
    }
    return is_found;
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
    const char *environment[4] = {STARTED_BY_US "=1"};
    size_t count = 1;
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
