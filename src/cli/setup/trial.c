#include "cli/setup/trial.h"

#include <unistd.h>

#include "cli/setup/drivers.h"
#include "merge/region.h"
#include "os/file.h"
#include "os/process.h"
#include "os/scratch.h"
#include "util/error.h"

#define TRIAL_PATH "git-lcs-trial"

static const char *const contents[LCS_SIDE_COUNT] = {
    [LCS_BASE] = "one\ntwo\nthree\nfour\n",
    [LCS_OURS] = "first\ntwo\nthree\nfour\n",
    [LCS_THEIRS] = "one\ntwo\nthree\nlast\n",
};
static const char merged[] = "first\ntwo\nthree\nlast\n";

typedef struct trial {
    os_scratch folder;
    setup_path files[LCS_SIDE_COUNT];
    setup_path messages;
    lcs_buffer script;
    lcs_buffer output;
} trial;

/* Git puts the folder of its own programs first, and `git` is among them. */
static void begin_script(trial *state, const setup_trial *wanted)
{
    lcs_buffer_add_string(&state->script, "exec 2>");
    setup_add_shell_word(&state->script, state->messages.text);
    lcs_buffer_add_string(&state->script,
                          "; export GIT_DIFF_PATH_COUNTER=1 " DRIVER_IS_CHOSEN "=1;");
    if (wanted->has_default_path)
        lcs_buffer_add_string(&state->script, " PATH=$(git --exec-path):/usr/bin:/bin;");
}

static lcs_status trial_begin(trial *out, const setup_trial *wanted, lcs_error *error)
{
    *out = (trial){0};
    lcs_status status = os_scratch_create(&out->folder, error);
    if (status == LCS_OK)
        status = setup_path_format(&out->messages, error, "%s/messages", out->folder.path);
    begin_script(out, wanted);
    for (int i = 0; i < LCS_SIDE_COUNT && status == LCS_OK; i++) {
        status = setup_path_format(&out->files[i], error, "%s/%d", out->folder.path, i);
        if (status == LCS_OK)
            status = os_file_replace(out->files[i].text, lcs_text_of(contents[i]), error);
    }
    return status;
}

static void trial_end(trial *state)
{
    os_scratch_remove(&state->folder);
    lcs_buffer_dispose(&state->script);
    lcs_buffer_dispose(&state->output);
}

/* A command that has not found the driver still succeeds, through Git. */
static lcs_status check_messages(const trial *state, const setup_trial *wanted, lcs_error *error)
{
    os_file messages;
    lcs_status status = os_file_read(&messages, state->messages.text, error);
    const lcs_text text = messages.text;
    if (lcs_text_contains(text, lcs_text_of(SETUP_GONE_NOTICE)))
        status = lcs_fail(error, LCS_ENOTFOUND, SETUP_GONE_NOTICE);
    else if (!wanted->has_default_path)
        (void)os_write_all(STDERR_FILENO, text);
    os_file_dispose(&messages);
    return status;
}

static lcs_status run_script(trial *state, const setup_trial *wanted, lcs_error *error)
{
    const char *top = wanted->scope->work_tree.text;
    const os_command command = {
        .argv = (const char *[]){"/bin/sh", "-c", lcs_buffer_string(&state->script), NULL},
        .directory = *top ? top : NULL,
    };
    int exit_code = 0;
    lcs_status status = lcs_explain(error, state->script.status);
    if (status == LCS_OK)
        status = os_process_run(&state->output, &exit_code, &command, (lcs_text){0}, error);
    if (status == LCS_OK)
        status = check_messages(state, wanted, error);
    if (status == LCS_OK && exit_code != 0 && !(exit_code == 1 && wanted->may_tell_difference))
        return lcs_fail(error, LCS_EIO, "it ended a trial with status %d", exit_code);
    return status;
}

/* What Git puts for %<letter>, or NULL if it leaves that as it is. */
static const char *placeholder(const trial *state, char letter)
{
    switch (letter) {
    case 'O':
        return state->files[LCS_BASE].text;
    case 'A':
        return state->files[LCS_OURS].text;
    case 'B':
        return state->files[LCS_THEIRS].text;
    case 'L':
        return "7";
    case 'P':
        return TRIAL_PATH;
    default:
        return NULL;
    }
}

static void expand(trial *state, const char *command)
{
    for (const char *at = command; *at; at++) {
        const char *word = *at == '%' ? placeholder(state, at[1]) : NULL;
        if (word)
            setup_add_shell_word(&state->script, word);
        else
            lcs_buffer_add_byte(&state->script, *at);
        at += word || (at[0] == '%' && at[1] == '%');
    }
}

lcs_status setup_try_merge(const setup_trial *wanted, lcs_error *error)
{
    trial state;
    os_file result = {0};
    lcs_status status = trial_begin(&state, wanted, error);
    expand(&state, wanted->command);
    if (status == LCS_OK)
        status = run_script(&state, wanted, error);
    if (status == LCS_OK)
        status = os_file_read(&result, state.files[LCS_OURS].text, error);
    if (status == LCS_OK && !lcs_text_is(result.text, merged))
        status = lcs_fail(error, LCS_EIO, "it merged a trial wrongly");
    os_file_dispose(&result);
    trial_end(&state);
    return status;
}

lcs_status setup_try_diff(const setup_trial *wanted, lcs_error *error)
{
    trial state;
    lcs_status status = trial_begin(&state, wanted, error);
    lcs_buffer_printf(&state.script, " set -- " TRIAL_PATH);
    for (int i = LCS_BASE; i <= LCS_OURS; i++) {
        lcs_buffer_add_byte(&state.script, ' ');
        setup_add_shell_word(&state.script, state.files[i].text);
        lcs_buffer_printf(&state.script, " %040d 100644", 0);
    }
    lcs_buffer_printf(&state.script, "; %s \"$@\"", wanted->command);
    if (status == LCS_OK)
        status = run_script(&state, wanted, error);
    /* An attribute such as `* -diff` covers the trial too. */
    const char *shown = lcs_buffer_string(&state.output);
    if (status == LCS_OK && !strstr(shown, "first") && !strstr(shown, "Binary files"))
        status = lcs_fail(error, LCS_EIO, "it did not show the change in a trial");
    trial_end(&state);
    return status;
}
