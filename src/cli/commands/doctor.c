/* git lcs doctor: say what is set up, try it, and say what is wrong. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/options.h"
#include "cli/pager.h"
#include "cli/setup/all_files.h"
#include "cli/setup/drivers.h"
#include "cli/setup/hooks.h"
#include "cli/setup/paging.h"
#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"
#include "cli/setup/trial.h"
#include "cli/setup/validate.h"

extern const cli_command cli_command_doctor;

typedef enum verdict {
    FINE,
    OFF,
    NOTE,
    PROBLEM,
} verdict;

typedef struct doctor {
    config settings;
    setup_session local; /* Failed, outside a repository. */
    setup_session global;
    bool is_only_global;
    bool has_patterns;
    bool has_attribute_for_all;
    bool has_hooks;
    size_t problem_count;
} doctor;

__attribute__((format(printf, 3, 4))) static void say(doctor *state, verdict kind,
                                                      const char *format, ...)
{
    static const char *const labels[] = {
        [FINE] = "ok", [OFF] = "off", [NOTE] = "note", [PROBLEM] = "problem"};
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

/* The install that is in force here, as the other would not mend it. */
static const char *scope_option(const doctor *state)
{
    return state->is_only_global ? " --global" : "";
}

/* Any will do: the driver goes by the attributes of its file, and a trial's file has its own. */
static bool trusts_exit_code(const doctor *state)
{
    return config_is_true(&state->settings, "diff.trustExitCode") ||
           config_is_true(&state->settings, "diff." DRIVER_NAME ".trustExitCode") ||
           config_is_true(&state->settings, "diff." DRIVER_NAME_FOR_ALL ".trustExitCode");
}

static void check_command(doctor *state, const char *key)
{
    const bool is_diff = lcs_text_starts_with(lcs_text_of(key), "diff.");
    lcs_status (*const try_it)(const setup_trial *, lcs_error *) =
        is_diff ? setup_try_diff : setup_try_merge;
    setup_trial trial = {&state->local.scope, setting(state, key), false,
                         is_diff && trusts_exit_code(state)};
    lcs_error error;
    if (!*trial.command) {
        say(state, PROBLEM, "%s is not set: run 'git lcs install%s'", key, scope_option(state));
        return;
    }
    if (try_it(&trial, &error) != LCS_OK) {
        say(state, PROBLEM, "%s does not work, as %s: run 'git lcs install%s'", key, error.message,
            scope_option(state));
        return;
    }
    say(state, FINE, "the %s driver works (%s)", is_diff ? "diff" : "merge", key);
    /* A diff that fails says so, and loses nothing. */
    trial.has_default_path = true;
    if (try_it(&trial, &error) != LCS_OK)
        say(state, is_diff ? NOTE : PROBLEM,
            "%s does not find the driver with a default PATH, as an editor may have: run 'git lcs "
            "install%s'",
            key, scope_option(state));
}

static void check_merge(doctor *state)
{
    const char *chosen = setting(state, "merge.default");
    const char *recursive = setting(state, "merge.lcs.recursive");
    if (!*setting(state, "merge.lcs.driver")) {
        say(state, PROBLEM, "the merge driver is not installed: run 'git lcs install'");
        return;
    }
    check_command(state, "merge.lcs.driver");
    if (strcmp(chosen, "lcs") == 0)
        say(state, FINE, "merges use it, where no attribute says otherwise");
    else
        say(state, PROBLEM,
            "merges use it only for files with merge=lcs, as merge.default is %s: set it to lcs",
            *chosen ? chosen : "not set");
    if (!*recursive || strcmp(recursive, "lcs") == 0)
        say(state, PROBLEM, "merge.lcs.recursive is not 'text': run 'git lcs install%s'",
            scope_option(state));
}

static void check_diff(doctor *state)
{
    const bool is_external = strstr(setting(state, "diff.external"), DRIVER_PROGRAM);
    const bool is_for_all = is_external || state->has_attribute_for_all;
    if (state->has_patterns || *setting(state, "diff.lcs.command"))
        check_command(state, "diff.lcs.command");
    if (state->has_attribute_for_all)
        check_command(state, SETUP_COMMAND_FOR_ALL);
    if (is_external)
        check_command(state, "diff.external");
    if (is_for_all && getenv("GIT_EXTERNAL_DIFF"))
        say(state, PROBLEM, "'git diff' runs GIT_EXTERNAL_DIFF instead: unset it");
    else if (is_for_all && !is_external && *setting(state, "diff.external"))
        say(state, NOTE,
            "'git diff' runs diff.external instead: 'git lcs install --diff' replaces it");
    else if (is_for_all)
        say(state, FINE, "'git diff' uses it for all files%s",
            is_external ? "" : " that have no diff attribute");
    else if (!state->has_patterns)
        say(state, OFF, "'git diff' uses it only for files with diff=lcs: see 'install --diff'");
    if (is_for_all || state->has_patterns)
        say(state, NOTE, SETUP_DIFF_CAVEAT);
}

static bool names_other_program(const doctor *state, const char *key)
{
    const char *value = setting(state, key);
    return !config_parse_bool(&(bool){false}, value) && !strstr(value, PAGER_OURS);
}

static void check_pager(doctor *state)
{
    if (!strstr(setting(state, SETUP_PAGER), PAGER_OURS)) {
        say(state, OFF, "the pager: see 'install --pager'");
        return;
    }
    const char *own = pager_of_user(&state->settings, NULL);
    if (getenv("GIT_PAGER"))
        say(state, NOTE, SETUP_PAGER_CAVEAT);
    else
        say(state, FINE, "Git pages through 'git lcs highlight', and then %s", own ? own : "cat");
    const char *key = NULL;
    for (size_t i = 0; (key = setup_paging_own_key(i)) != NULL; i++) {
        if (names_other_program(state, key))
            say(state, NOTE, "%s goes past it: run 'git lcs install --pager%s'", key,
                scope_option(state));
    }
}

static void check_patterns(doctor *state, setup_session *session)
{
    lcs_buffer patterns = record_list(session, RECORD_PATTERN);
    state->has_patterns = state->has_patterns || patterns.size;
    for (lcs_text rest = lcs_buffer_text(&patterns); rest.size;)
        say(state, FINE, "'git diff' uses the diff driver for %s", lcs_text_take(&rest, '\0').data);
    const char *option = session->scope.is_global ? " --global" : "";
    if (setup_patterns_exist(session) && !setup_patterns_are_current(session))
        say(state, PROBLEM, "the diff patterns in '%s' are out of date: run 'git lcs install%s'",
            session->scope.attributes.text, option);
    if (setup_all_files_is_on(session) && !setup_all_files_is_current(session))
        say(state, PROBLEM,
            "what --diff set up is out of date for your filters or attributes: run 'git lcs "
            "install%s'",
            option);
    state->has_attribute_for_all |= setup_settings_has_set(session, SETUP_COMMAND_FOR_ALL);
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
    if (record_has(session, RECORD_SET)) {
        say(state, FINE, "installed in '%s'", session->config.text);
        state->is_only_global = session->scope.is_global;
    }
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
    check_pager(state);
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
