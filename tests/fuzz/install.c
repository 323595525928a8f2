/*
 * How install edits files, with the real `git config`: uninstall must give back what was there.
 * Input: a configuration file; or an attributes file, the user's own, a folder's, and a pattern.
 */
#include <stdlib.h>

#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"
#include "fuzz/support/sandbox.h"
#include "os/process.h"

#define KEY "merge.default"
#define FOLDER "a [b]"

lcs_status real_run(lcs_buffer *output, int *exit_code, const os_command *command, lcs_text input,
                    lcs_error *error) __asm__("__real_os_process_run");
lcs_status run_config_only(lcs_buffer *output, int *exit_code, const os_command *command,
                           lcs_text input, lcs_error *error) __asm__("__wrap_os_process_run");

/* Git only ever edits the fuzzed configuration, and never obeys it. */
lcs_status run_config_only(lcs_buffer *output, int *exit_code, const os_command *command,
                           lcs_text input, lcs_error *error)
{
    if (strcmp(command->argv[1], "config") == 0)
        return real_run(output, exit_code, command, input, error);
    lcs_buffer_add(output, (lcs_text){FOLDER "/.gitattributes", sizeof FOLDER "/.gitattributes"});
    *exit_code = 0;
    return LCS_OK;
}

static void set_path(setup_path *out, const char *path)
{
    fuzz_assert(setup_path_format(out, NULL, "%s", path) == LCS_OK);
}

static void begin(setup_session *session, const char *config)
{
    *session = (setup_session){0};
    set_path(&session->scope.config, config);
    set_path(&session->scope.work_tree, sandbox_folder());
    session->config = session->scope.config;
    setup_lock(session);
}

static bool mentions(lcs_text text, const char *word)
{
    char *copy = lcs_text_copy(text);
    const bool is_there = strlen(copy) < text.size || strcasestr(copy, word);
    free(copy);
    return is_there;
}

/* Git drops the repeats of a value that it replaces, so of our key only the last one counts. */
static lcs_text list_settings(fuzz_input *input, const char *config)
{
    setup_session session = {0};
    lcs_buffer listing = {0};
    set_path(&session.config, config);
    record_run(&session, &listing, (const char *[]){"--list", NULL});
    lcs_buffer counted = {0};
    lcs_text in_force = {0};
    for (lcs_text rest = fuzz_keep_buffer(input, listing); rest.size;) {
        const lcs_text entry = lcs_text_take(&rest, '\0');
        if (lcs_text_starts_with(entry, KEY "\n"))
            in_force = entry;
        else
            lcs_buffer_add(&counted, (lcs_text){entry.data, entry.size + 1});
    }
    lcs_buffer_add(&counted, in_force);
    return fuzz_keep_buffer(input, counted);
}

static void edit_settings(fuzz_input *input)
{
    const lcs_text before = fuzz_text(input);
    /* A record that is already there may name any file. */
    if (mentions(before, "lcs"))
        return;
    const char *config = sandbox_write(input, "settings", before);
    setup_session session;
    begin(&session, config);
    setup_settings_begin(&session);
    setup_settings_set(&session, KEY, "lcs");
    if (setup_finish(&session) != 0) {
        fuzz_assert(lcs_text_equal(sandbox_read(input, config), before));
        return;
    }
    begin(&session, config);
    setup_settings_restore(&session);
    fuzz_assert(setup_finish(&session) == 0);
    if (lcs_text_equal(sandbox_read(input, config), before))
        return;
    /* Git itself respells some odd layouts. The settings must be the same even then. */
    fuzz_assert(lcs_text_equal(list_settings(input, config),
                               list_settings(input, sandbox_write(input, "original", before))));
}

static void edit_attributes(fuzz_input *input)
{
    const lcs_text before = fuzz_text(input);
    const char *file = sandbox_write(input, "attributes", before);
    setup_session session;
    begin(&session, sandbox_write(input, "settings", (lcs_text){0}));
    set_path(&session.scope.attributes, file);
    set_path(&session.scope.user_attributes, sandbox_write(input, "own", fuzz_text(input)));
    sandbox_write(input, FOLDER "/.gitattributes", fuzz_text(input));
    const char *pattern = fuzz_string(input);
    record_add(&session, RECORD_PATTERN,
               setup_pattern_validate(pattern, NULL) == LCS_OK ? pattern : "*");
    setup_patterns_write(&session);
    fuzz_assert(setup_patterns_are_current(&session));
    setup_patterns_remove(&session);
    fuzz_assert(setup_finish(&session) == 0);
    fuzz_assert(lcs_text_equal(sandbox_read(input, file), before) ||
                mentions(before, "'git lcs install'"));
}

void fuzz_target(fuzz_input *input)
{
    if (fuzz_flag(input))
        edit_attributes(input);
    else
        edit_settings(input);
}
