#include "cli/setup/hooks.h"

#include <sys/stat.h>
#include <unistd.h>

#include "cli/setup/record.h"
#include "os/output.h"
#include "util/error.h"

typedef struct hook_script {
    const char *name;
    const char *text;
} hook_script;

static const hook_script scripts[] = {
#include "hooks.inc"
};

static setup_hook inspect(setup_session *session, lcs_text checksum_and_path)
{
    setup_hook hook = {0};
    struct stat info;
    const lcs_text checksum = lcs_text_take(&checksum_and_path, ' ');
    hook.exists = setup_is_ok(session) &&
                  setup_check(session, setup_scope_expand(&hook.path, &session->scope,
                                                          checksum_and_path, &session->error)) &&
                  lstat(hook.path.text, &info) == 0;
    if (hook.exists && S_ISREG(info.st_mode)) {
        os_file file = setup_read(session, hook.path.text);
        const record_checksum actual = record_checksum_of(file.text);
        hook.is_unchanged = lcs_text_is(checksum, actual.text);
        os_file_dispose(&file);
    }
    return hook;
}

setup_hook setup_hook_inspect(setup_session *session, lcs_text value)
{
    lcs_text_take(&value, ' ');
    return inspect(session, value);
}

static void make_executable(setup_session *session, const char *path)
{
    struct stat info;
    const mode_t readable = S_IRUSR | S_IRGRP | S_IROTH;
    if (setup_is_ok(session) &&
        (stat(path, &info) != 0 || chmod(path, info.st_mode | (info.st_mode & readable) >> 2) != 0))
        session->status = os_fail_errno(&session->error, "change the mode of", path);
}

static void write_script(setup_session *session, const hook_script *script, const char *path)
{
    const lcs_text text = lcs_text_of(script->text);
    record_creation(session, path);
    if (setup_write(session, path, text))
        lcs_buffer_printf(&session->report, "Wrote the hook '%s'.\n", path);
    make_executable(session, path);

    setup_path value;
    lcs_error *error = &session->error;
    if (setup_is_ok(session) &&
        setup_check(session, setup_scope_shorten(&value, &session->scope, path, error)) &&
        setup_check(session, setup_path_format(&value, error, "%s %s",
                                               record_checksum_of(text).text, value.text)))
        record_put(session, RECORD_HOOK, script->name, value.text);
}

static setup_hook inspect_recorded(setup_session *session, const hook_script *script)
{
    lcs_buffer value = {0};
    setup_hook hook = {0};
    if (record_get(&value, session, RECORD_HOOK, script->name))
        hook = inspect(session, lcs_buffer_text(&value));
    lcs_buffer_dispose(&value);
    return hook;
}

static void install_script(setup_session *session, const hook_script *script)
{
    setup_path path;
    if (!setup_check(session, setup_path_format(&path, &session->error, "%s/%s",
                                                session->scope.hooks.text, script->name)))
        return;
    const setup_hook earlier = inspect_recorded(session, script);
    struct stat info;
    const bool is_same_place = strcmp(earlier.path.text, path.text) == 0;
    if (lstat(path.text, &info) == 0 && !(is_same_place && earlier.is_unchanged)) {
        os_message("kept the hook that is at '%s', and did not install ours: call ours from it",
                   path.text);
        return;
    }
    if (earlier.is_unchanged && !is_same_place)
        setup_remove(session, earlier.path.text);
    write_script(session, script, path.text);
}

void setup_hooks_write(setup_session *session)
{
    /* Setting core.hooksPath ourselves would turn off the hooks that repositories have. */
    if (setup_is_ok(session) && !session->scope.hooks.text[0])
        session->status = lcs_fail(&session->error, LCS_EINVAL,
                                   "global hooks need a full path in the global core.hooksPath; "
                                   "or run 'git lcs install --hooks' in each repository");
    if (setup_is_ok(session) && session->scope.has_diverted_hooks)
        session->status = lcs_fail(&session->error, LCS_EINVAL,
                                   "core.hooksPath leads out of the work tree, to '%s'; "
                                   "if you mean that, set it to this full path",
                                   session->scope.hooks.text);
    for (size_t i = 0; i < LCS_COUNT_OF(scripts) && setup_is_ok(session); i++)
        install_script(session, &scripts[i]);
}

void setup_hooks_renew(setup_session *session)
{
    for (size_t i = 0; i < LCS_COUNT_OF(scripts); i++) {
        const setup_hook earlier = inspect_recorded(session, &scripts[i]);
        if (earlier.is_unchanged && access(earlier.path.text, X_OK) == 0)
            write_script(session, &scripts[i], earlier.path.text);
    }
}

void setup_hooks_remove(setup_session *session)
{
    lcs_buffer values = record_list(session, RECORD_HOOK);
    for (lcs_text rest = lcs_buffer_text(&values); rest.size;) {
        const setup_hook hook = setup_hook_inspect(session, lcs_text_take(&rest, '\0'));
        if (hook.is_unchanged) {
            setup_remove(session, hook.path.text);
            lcs_buffer_printf(&session->report, "Removed the hook '%s'.\n", hook.path.text);
        } else if (hook.exists) {
            lcs_buffer_printf(&session->report, "Kept the hook '%s', which you have changed.\n",
                              hook.path.text);
        }
    }
    if (values.size)
        record_drop(session, RECORD_HOOK, NULL);
    lcs_buffer_dispose(&values);
}
