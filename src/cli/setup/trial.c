#include "cli/setup/trial.h"

#include <stdlib.h>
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
    lcs_buffer script;
    lcs_buffer output;
} trial;

static lcs_status trial_begin(trial *out, lcs_error *error)
{
    *out = (trial){0};
    lcs_status status = os_scratch_create(&out->folder, error);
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

static lcs_status run_script(trial *state, const setup_scope *scope, lcs_error *error)
{
    const os_command command = {
        .argv = (const char *[]){"/bin/sh", "-c", lcs_buffer_string(&state->script), NULL},
        .directory = scope->work_tree.text[0] ? scope->work_tree.text : NULL,
    };
    int exit_code = 0;
    lcs_status status = lcs_explain(error, state->script.status);
    if (status == LCS_OK)
        status = os_process_run(&state->output, &exit_code, &command, (lcs_text){0}, error);
    if (status == LCS_OK && exit_code != 0)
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

lcs_status setup_try_merge(const setup_scope *scope, const char *command, lcs_error *error)
{
    trial state;
    os_file result = {0};
    lcs_status status = trial_begin(&state, error);
    expand(&state, command);
    if (status == LCS_OK)
        status = run_script(&state, scope, error);
    if (status == LCS_OK)
        status = os_file_read(&result, state.files[LCS_OURS].text, error);
    if (status == LCS_OK && !lcs_text_equal(result.text, lcs_text_of(merged)))
        status = lcs_fail(error, LCS_EIO, "it merged a trial wrongly");
    os_file_dispose(&result);
    trial_end(&state);
    return status;
}

lcs_status setup_try_diff(const setup_scope *scope, const char *command, lcs_error *error)
{
    trial state;
    lcs_status status = trial_begin(&state, error);
    lcs_buffer_printf(&state.script, "%s " TRIAL_PATH, command);
    for (int i = LCS_BASE; i <= LCS_OURS; i++) {
        lcs_buffer_add_byte(&state.script, ' ');
        setup_add_shell_word(&state.script, state.files[i].text);
        lcs_buffer_printf(&state.script, " %040d 100644", 0);
    }
    if (status == LCS_OK)
        status = run_script(&state, scope, error);
    /* An attribute such as `* -diff` covers the trial too. */
    const char *shown = lcs_buffer_string(&state.output);
    if (status == LCS_OK && !strstr(shown, "first") && !strstr(shown, "Binary files"))
        status = lcs_fail(error, LCS_EIO, "it did not show the change in a trial");
    trial_end(&state);
    return status;
}
