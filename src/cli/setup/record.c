#include "cli/setup/record.h"

#include <stdio.h>
#include <unistd.h>
#include <zlib.h>

#include "os/process.h"
#include "util/error.h"

enum {
    MOST_ARGUMENTS = 12,
    GIT_CONFIG_NOT_FOUND = 1,
    GIT_CONFIG_NOTHING_TO_UNSET = 5,
};

record_checksum record_checksum_of(lcs_text text)
{
    record_checksum checksum;
    snprintf(checksum.text, sizeof checksum.text, "%08x",
             (unsigned)crc32_z(0, (const Bytef *)text.data, text.size));
    return checksum;
}

void record_run(setup_session *session, lcs_buffer *output, const char *const *arguments)
{
    if (!setup_is_ok(session))
        return;
    const char *argv[MOST_ARGUMENTS] = {"git", "config", "-z", "--file", session->config.text};
    for (size_t count = 5; *arguments && count + 1 < MOST_ARGUMENTS; count++)
        argv[count] = *arguments++;

    lcs_buffer ignored = {0};
    int exit_code = 0;
    session->status = os_process_run(output ? output : &ignored, &exit_code,
                                     &(os_command){.argv = argv}, (lcs_text){0}, &session->error);
    lcs_buffer_dispose(&ignored);
    const int harmless_code = output ? GIT_CONFIG_NOT_FOUND : GIT_CONFIG_NOTHING_TO_UNSET;
    if (setup_is_ok(session) && exit_code != 0 && exit_code != harmless_code)
        session->status = lcs_fail(&session->error, LCS_EIO, "Git cannot %s '%s'",
                                   output ? "read" : "change", session->scope.config.text);
}

lcs_buffer record_list(setup_session *session, const char *key)
{
    lcs_buffer values = {0};
    record_run(session, &values, (const char *[]){"--get-all", key, NULL});
    if (!setup_is_ok(session))
        lcs_buffer_dispose(&values);
    return values;
}

bool record_has(setup_session *session, const char *key)
{
    lcs_buffer values = record_list(session, key);
    const bool has_key = values.size > 0;
    lcs_buffer_dispose(&values);
    return has_key;
}

void record_add(setup_session *session, const char *key, const char *value)
{
    lcs_buffer values = record_list(session, key);
    bool is_listed = false;
    for (lcs_text rest = lcs_buffer_text(&values); rest.size && !is_listed;)
        is_listed = lcs_text_is(lcs_text_take(&rest, '\0'), value);
    if (!is_listed)
        record_run(session, NULL, (const char *[]){"--add", key, value, NULL});
    lcs_buffer_dispose(&values);
}

void record_drop(setup_session *session, const char *key, const char *value)
{
    if (value)
        record_run(session, NULL,
                   (const char *[]){"--fixed-value", "--unset-all", key, value, NULL});
    else
        record_run(session, NULL, (const char *[]){"--unset-all", key, NULL});
}

void record_add_path(setup_session *session, const char *key, const char *path)
{
    setup_path recorded;
    if (setup_is_ok(session) && setup_check(session, setup_scope_shorten(&recorded, &session->scope,
                                                                         path, &session->error)))
        record_add(session, key, recorded.text);
}

/* The value in `values` that begins with `name`, or NULL. */
static const char *find_named(const lcs_buffer *values, const char *name)
{
    for (lcs_text rest = lcs_buffer_text(values); rest.size;) {
        const lcs_text value = lcs_text_take(&rest, '\0');
        if (lcs_text_starts_with(value, name) && value.data[strlen(name)] == ' ')
            return value.data;
    }
    return NULL;
}

bool record_get(lcs_buffer *out, setup_session *session, const char *key, const char *name)
{
    lcs_buffer values = record_list(session, key);
    const char *value = find_named(&values, name);
    if (value)
        lcs_buffer_add_string(out, value + strlen(name) + 1);
    const bool is_found = value && setup_check_buffer(session, out);
    lcs_buffer_dispose(&values);
    return is_found;
}

void record_put(setup_session *session, const char *key, const char *name, const char *rest)
{
    lcs_buffer values = record_list(session, key);
    lcs_buffer value = {0};
    lcs_buffer_printf(&value, "%s %s", name, rest ? rest : "");
    setup_check_buffer(session, &value);
    const char *old = find_named(&values, name);
    const char *wanted = lcs_buffer_string(&value);
    if (old && !rest)
        record_drop(session, key, old);
    else if (old)
        record_run(session, NULL,
                   (const char *[]){"--fixed-value", "--replace-all", key, wanted, old, NULL});
    else if (rest)
        record_add(session, key, wanted);
    lcs_buffer_dispose(&value);
    lcs_buffer_dispose(&values);
}

void record_creation(setup_session *session, const char *path)
{
    if (access(path, F_OK) == 0)
        return;
    const setup_path parent = setup_path_parent(path);
    if (parent.text[0] && access(parent.text, F_OK) != 0) {
        record_creation(session, parent.text);
        setup_make_folder(session, parent.text);
    }
    record_add_path(session, RECORD_CREATED, path);
}
