/*
 * It is core.pager that is set, and not pager.<command>, which would also make Git page what it
 * otherwise does not, such as `git diff --quiet` and `git stash push`.
 */
#include "cli/setup/paging.h"

#include "cli/pager.h"
#include "cli/setup/drivers.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"

static const char *const keys[] = {
    SETUP_PAGER,   SETUP_DIFF_FILTER,  "pager.diff",         "pager.log",         "pager.show",
    "pager.stash", "pager.range-diff", "pager.format-patch", "pager.whatchanged", "pager.reflog",
};

enum {
    FIRST_OWN_KEY = 2
};

const char *setup_paging_own_key(size_t index)
{
    return FIRST_OWN_KEY + index < LCS_COUNT_OF(keys) ? keys[FIRST_OWN_KEY + index] : NULL;
}

/* With the program gone, the shell does what pager_of_user() would have. */
static void add_pager(lcs_buffer *out, const char *key)
{
    const bool is_own = strcmp(key, SETUP_PAGER) != 0;
    lcs_buffer_printf(out,
                      " command -v \"$d\" >/dev/null && exec \"$d\" " PAGER_OURS "%s%s;"
                      " p=$(git config --get-regexp '^(%s|" RECORD_EARLIER ")$' |"
                      " sed -n '/" PAGER_OURS "/d; s/^" RECORD_EARLIER " //; s/^%s //p' |"
                      " tail -n 1); eval \"${p:-${PAGER:-less}}\"; test $? != 127 || cat",
                      is_own ? "=" : "", is_own ? strchr(key, '.') + 1 : "", key, key);
}

static void set_command(setup_session *session, const char *key)
{
    setup_driver program;
    if (!setup_is_ok(session) ||
        !setup_check(session, setup_find_program(&program, "git-lcs", &session->error)))
        return;
    lcs_buffer command = {0};
    setup_add_search(&command, &program);
    if (strcmp(key, SETUP_DIFF_FILTER) == 0)
        lcs_buffer_add_string(
            &command, " command -v \"$d\" >/dev/null && exec \"$d\" highlight --keep-lines; cat");
    else
        add_pager(&command, key);
    setup_settings_note_section(session, key);
    if (setup_check_buffer(session, &command))
        setup_settings_set(session, key, lcs_buffer_string(&command));
    lcs_buffer_dispose(&command);
}

bool setup_paging_is_on(setup_session *session)
{
    lcs_buffer entries = record_list(session, RECORD_SET);
    bool is_on = false;
    for (lcs_text rest = lcs_buffer_text(&entries); rest.size;) {
        lcs_text entry = lcs_text_take(&rest, '\0');
        const lcs_text key = lcs_text_take(&entry, ' ');
        for (size_t i = 0; i < LCS_COUNT_OF(keys); i++)
            is_on = is_on || lcs_text_is(key, keys[i]);
    }
    lcs_buffer_dispose(&entries);
    return is_on;
}

static bool names_program(setup_session *session, const char *key)
{
    setup_path value;
    bool is_on = false;
    return setup_is_ok(session) &&
           setup_check(session, setup_scope_get(&value, &session->scope, key, &session->error)) &&
           !config_parse_bool(&is_on, value.text);
}

void setup_paging_write(setup_session *session)
{
    for (size_t i = 0; i < LCS_COUNT_OF(keys); i++) {
        if (i < FIRST_OWN_KEY || names_program(session, keys[i]))
            set_command(session, keys[i]);
    }
}

void setup_paging_renew(setup_session *session)
{
    const size_t count = setup_paging_is_on(session) ? LCS_COUNT_OF(keys) : 0;
    for (size_t i = 0; i < count; i++) {
        if (setup_settings_is_untouched(session, keys[i]))
            set_command(session, keys[i]);
    }
}

void setup_paging_remove(setup_session *session)
{
    for (size_t i = 0; i < LCS_COUNT_OF(keys); i++)
        setup_settings_restore_one(session, keys[i]);
    record_drop(session, RECORD_SECTION, NULL);
}
