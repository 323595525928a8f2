#include "cli/setup/all_files.h"

#include <sys/stat.h>
#include <unistd.h>

#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"
#include "git/stand_in.h"

#define EXTERNAL "diff.external"
#define ATTRIBUTES_FILE "core.attributesFile"

/* Whether the scope's own file has a value for `key` that holds `word`, or else one that does not.
 */
static bool has_value(setup_session *session, const char *key, const char *word, bool holds_it)
{
    lcs_buffer values = record_list(session, key);
    bool is_found = false;
    for (lcs_text rest = lcs_buffer_text(&values); rest.size;)
        is_found |= (strstr(lcs_text_take(&rest, '\0').data, word) != NULL) == holds_it;
    lcs_buffer_dispose(&values);
    return is_found;
}

static bool is_in_force(setup_session *session, const char *key, const char *value)
{
    bool is_found = false;
    if (setup_is_ok(session))
        setup_check(session, setup_scope_has_setting(&is_found, &session->scope, key, value,
                                                     &session->error));
    return is_found;
}

static bool has_filters(setup_session *session)
{
    return is_in_force(session, "^filter\\..*\\.(smudge|process)$", ".");
}

bool setup_all_files_is_on(setup_session *session)
{
    return setup_settings_has_set(session, SETUP_COMMAND_FOR_ALL) ||
           (has_value(session, EXTERNAL, DRIVER_PROGRAM, true) &&
            setup_settings_has_set(session, EXTERNAL));
}

/* Git has smudged for that one all along, and it would get the files that our attribute does not.
 */
static bool displaces_another_driver(setup_session *session)
{
    lcs_buffer earlier = {0};
    const bool is_displaced = setup_settings_has_set(session, EXTERNAL)
                                  ? record_get(&earlier, session, RECORD_EARLIER, EXTERNAL)
                                  : record_has(session, EXTERNAL);
    lcs_buffer_dispose(&earlier);
    return is_displaced || is_in_force(session, "^diff\\.external$", "!" DRIVER_PROGRAM);
}

/* A copy of the user's attributes can fall behind, so it is made only for the sake of a filter. */
static bool suits_attribute(setup_session *session)
{
    const setup_scope *scope = &session->scope;
    struct stat info;
    if (displaces_another_driver(session))
        return false;
    if (scope->is_global)
        return scope->attributes.text[0];
    return !has_value(session, ATTRIBUTES_FILE, STAND_IN_NAME, false) &&
           (stat(scope->user_attributes.text, &info) != 0 || info.st_size == 0 ||
            has_filters(session));
}

static lcs_buffer compose_stand_in(setup_session *session)
{
    const char *source = session->scope.user_attributes.text;
    struct stat info;
    os_file own = stat(source, &info) == 0 && S_ISREG(info.st_mode) ? setup_read(session, source)
                                                                    : (os_file){0};
    lcs_buffer text = {0};
    lcs_buffer_add_string(
        &text, "# Written by 'git lcs install', which also renews it. Do not edit it.\n");
    setup_add_lines_for_all(&text, session);
    stand_in_add_copy(&text, source, own.text);
    setup_check_buffer(session, &text);
    os_file_dispose(&own);
    return text;
}

static void write_stand_in(setup_session *session)
{
    const char *path = session->scope.stand_in.text;
    lcs_buffer text = compose_stand_in(session);
    record_creation(session, path);
    if (setup_write(session, path, lcs_buffer_text(&text)))
        lcs_buffer_printf(&session->report, "Wrote '%s'.\n", path);
    setup_settings_set(session, ATTRIBUTES_FILE, path);
    lcs_buffer_dispose(&text);
}

static void remove_attribute(setup_session *session)
{
    const char *stand_in = session->scope.stand_in.text;
    if (setup_settings_has_set(session, ATTRIBUTES_FILE) && access(stand_in, F_OK) == 0)
        setup_remove(session, stand_in);
    setup_settings_restore_one(session, ATTRIBUTES_FILE);
    setup_settings_restore_one(session, SETUP_COMMAND_FOR_ALL);
}

void setup_all_files_write(setup_session *session, const char *command)
{
    if (!suits_attribute(session)) {
        remove_attribute(session);
        setup_settings_set(session, EXTERNAL, command);
        return;
    }
    setup_settings_restore_one(session, EXTERNAL);
    setup_settings_set(session, SETUP_COMMAND_FOR_ALL, command);
    if (!session->scope.is_global)
        write_stand_in(session);
}

bool setup_all_files_is_current(setup_session *session)
{
    if (!setup_settings_has_set(session, SETUP_COMMAND_FOR_ALL))
        return !suits_attribute(session) || !has_filters(session);
    if (session->scope.is_global)
        return true;
    lcs_buffer wanted = compose_stand_in(session);
    os_file actual = setup_read(session, session->scope.stand_in.text);
    const bool is_current = lcs_text_equal(actual.text, lcs_buffer_text(&wanted)) &&
                            has_value(session, ATTRIBUTES_FILE, session->scope.stand_in.text, true);
    os_file_dispose(&actual);
    lcs_buffer_dispose(&wanted);
    return is_current;
}

void setup_all_files_remove(setup_session *session)
{
    remove_attribute(session);
    setup_settings_restore_one(session, EXTERNAL);
}
