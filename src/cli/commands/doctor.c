/* git lcs doctor: say what is set up, try it, and say what is wrong. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/options.h"
#include "cli/setup/drivers.h"
#include "cli/setup/hooks.h"
#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/trial.h"
#include "cli/setup/validate.h"
#include "util/error.h"

extern const cli_command cli_command_doctor;

typedef enum verdict {
    FINE,
    OFF,
    PROBLEM,
} verdict;

typedef struct doctor {
    config settings;
    setup_session local; /* Failed, outside a repository. */
    setup_session global;
    bool has_patterns;
    bool has_hooks;
    size_t problem_count;
} doctor;

__attribute__((format(printf, 3, 4))) static void say(doctor *state, verdict kind,
                                                      const char *format, ...)
{
    static const char *const labels[] = {[FINE] = "ok", [OFF] = "off", [PROBLEM] = "problem"};
    va_list arguments;
    va_start(arguments, format);
    printf("%-9s", labels[kind]);
    vprintf(format, arguments);
    printf("\n");
    va_end(arguments);
    /* What a driver says in a trial then stands next to its verdict. */
    fflush(stdout);
    state->problem_count += kind == PROBLEM;
}

static const char *setting(const doctor *state, const char *key)
{
    const config_entry *entry = config_find(&state->settings, key);
    return entry && entry->value ? entry->value : "";
}

static void check_merge(doctor *state)
{
    lcs_error error;
    const char *command = setting(state, "merge.lcs.driver");
    const char *chosen = setting(state, "merge.default");
    const char *recursive = setting(state, "merge.lcs.recursive");
    if (!*command) {
        say(state, PROBLEM, "the merge driver is not installed: run 'git lcs install'");
        return;
    }
    if (setup_try_merge(&state->local.scope, command, &error) == LCS_OK)
        say(state, FINE, "the merge driver works");
    else
        say(state, PROBLEM, "merge.lcs.driver does not work, as %s: run 'git lcs install'",
            error.message);
    if (strcmp(chosen, "lcs") == 0)
        say(state, FINE, "merges use it, where no attribute says otherwise");
    else
        say(state, PROBLEM, "merges use it only for files with merge=lcs, as merge.default is %s",
            *chosen ? chosen : "not set");
    if (!*recursive || strcmp(recursive, "lcs") == 0)
        say(state, PROBLEM, "merge.lcs.recursive is not 'text': run 'git lcs install'");
}

static void check_diff_command(doctor *state, const char *key)
{
    lcs_error error;
    if (!*setting(state, key))
        say(state, PROBLEM, "%s is not set: run 'git lcs install'", key);
    else if (setup_try_diff(&state->local.scope, setting(state, key), &error) == LCS_OK)
        say(state, FINE, "the diff driver works (%s)", key);
    else
        say(state, PROBLEM, "%s does not work, as %s: run 'git lcs install'", key, error.message);
}

static void check_diff(doctor *state)
{
    const bool is_external = strstr(setting(state, "diff.external"), SETUP_DRIVER_NAME);
    if (state->has_patterns || *setting(state, "diff.lcs.command"))
        check_diff_command(state, "diff.lcs.command");
    if (is_external)
        check_diff_command(state, "diff.external");
    if (is_external && getenv("GIT_EXTERNAL_DIFF"))
        say(state, PROBLEM, "GIT_EXTERNAL_DIFF is set, and overrides diff.external");
    else if (is_external)
        say(state, FINE, "'git diff' uses it for all files");
    else if (!state->has_patterns)
        say(state, OFF, "'git diff' uses it only for files with diff=lcs: see 'install --diff'");
}

static void check_patterns(doctor *state, setup_session *session)
{
    lcs_buffer patterns = record_list(session, RECORD_PATTERN);
    state->has_patterns = state->has_patterns || patterns.size;
    for (lcs_text rest = lcs_buffer_text(&patterns); rest.size;)
        say(state, FINE, "'git diff' uses the diff driver for %s", lcs_text_take(&rest, '\0').data);
    if (patterns.size && !setup_patterns_are_current(session))
        say(state, PROBLEM, "the diff patterns in '%s' are out of date: run 'git lcs install%s'",
            session->scope.attributes.text, session->scope.is_global ? " --global" : "");
    lcs_buffer_dispose(&patterns);
}

static void check_hooks(doctor *state, setup_session *session)
{
    const setup_session *here = state->local.scope.hooks.text[0] ? &state->local : &state->global;
    lcs_buffer values = record_list(session, RECORD_HOOK);
    state->has_hooks = state->has_hooks || values.size;
    for (lcs_text rest = lcs_buffer_text(&values); rest.size;) {
        const setup_hook hook = setup_hook_inspect(session, lcs_text_take(&rest, '\0'));
        const char *path = hook.path.text;
        if (access(path, X_OK) != 0)
            say(state, PROBLEM, "the hook '%s' is %s: run 'git lcs install --hooks'", path,
                hook.exists ? "not executable" : "missing");
        else if (strcmp(setup_path_parent(path).text, here->scope.hooks.text) != 0)
            say(state, PROBLEM, "Git does not run the hook '%s': see core.hooksPath", path);
        else
            say(state, FINE, "the hook '%s' is in place%s", path,
                hook.is_unchanged ? "" : ", with your changes");
    }
    lcs_buffer_dispose(&values);
}

static void check_scope(doctor *state, setup_session *session)
{
    if (session->status == LCS_ENOTFOUND)
        return;
    if (record_has(session, RECORD_SET))
        say(state, FINE, "installed in '%s'", session->config.text);
    check_patterns(state, session);
    check_hooks(state, session);
    if (!setup_is_ok(session))
        say(state, PROBLEM, "%s", session->error.message);
}

static void check_settings(doctor *state)
{
    lcs_buffer faults = {0};
    setup_validate(&faults, &state->settings);
    for (lcs_text rest = lcs_buffer_text(&faults); rest.size;)
        say(state, PROBLEM, "%s", lcs_text_take(&rest, '\0').data);
    if (faults.status != LCS_OK)
        say(state, PROBLEM, "cannot check the settings: %s", lcs_status_message(faults.status));
    else if (faults.size == 0)
        say(state, FINE, "the settings are valid");
    lcs_buffer_dispose(&faults);
}

static void examine(doctor *state)
{
    lcs_error error;
    if (config_load_from_git(&state->settings, &error) != LCS_OK) {
        say(state, PROBLEM, "%s", error.message);
        return;
    }
    setup_open(&state->global, true);
    setup_open(&state->local, false);
    check_scope(state, &state->global);
    check_scope(state, &state->local);
    check_merge(state);
    check_diff(state);
    if (!state->has_hooks)
        say(state, OFF, "the hooks: see 'install --hooks'");
    check_settings(state);
}

static int run(const char *const *arguments)
{
    cli_operands operands;
    int exit_code = 0;
    if (!cli_parse(&operands, &exit_code, &cli_command_doctor, &(cli_option_group){0}, arguments))
        return exit_code;
    free(operands.items);
    if (operands.count)
        return cli_usage_error(&cli_command_doctor, "too many arguments");

    doctor state = {0};
    printf("git-lcs %s\n", lcs_version());
    examine(&state);
    config_dispose(&state.settings);
    return state.problem_count > 0;
}

const cli_command cli_command_doctor = {
    .name = "doctor",
    .summary = "Say what is set up and what is wrong",
    .synopsis = "",
    .run = run,
};
