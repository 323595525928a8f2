#include "cli/setup/patterns.h"

#include "cli/setup/exceptions.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"
#include "git/stand_in.h"
#include "util/error.h"

#define BLOCK_START "# Start of what 'git lcs install' wrote."
#define BLOCK_END "# End of what 'git lcs install' wrote."
#define LINE_FOR_ALL "* diff=" DRIVER_NAME_FOR_ALL

lcs_status setup_pattern_validate(const char *pattern, lcs_error *error)
{
    const lcs_text text = lcs_text_of(pattern);
    if (text.size == 0 || pattern[0] == '!' || lcs_text_starts_with(text, "[attr]"))
        return lcs_fail(error, LCS_EINVAL, "Git's attributes cannot have the pattern '%s'",
                        pattern);
    if (lcs_text_ends_with(text, "/"))
        return lcs_fail(error, LCS_EINVAL, "the pattern '%s' matches no file: use '%s**'", pattern,
                        pattern);
    return LCS_OK;
}

static bool has_line_for_all(setup_session *session)
{
    return session->scope.is_global && setup_settings_has_set(session, SETUP_COMMAND_FOR_ALL);
}

bool setup_patterns_exist(setup_session *session)
{
    return record_has(session, RECORD_PATTERN) || has_line_for_all(session);
}

void setup_add_lines_for_all(lcs_buffer *out, setup_session *session)
{
    lcs_buffer_add_string(out, LINE_FOR_ALL "\n");
    setup_add_filter_exceptions(out, session);
}

static void add_block(lcs_buffer *out, setup_session *session)
{
    lcs_buffer patterns = record_list(session, RECORD_PATTERN);
    lcs_buffer_add_string(out, BLOCK_START "\n");
    if (has_line_for_all(session))
        setup_add_lines_for_all(out, session);
    for (lcs_text rest = lcs_buffer_text(&patterns); rest.size;) {
        setup_add_pattern(out, lcs_text_take(&rest, '\0'));
        lcs_buffer_add_string(out, " diff=" DRIVER_NAME "\n");
    }
    if (!session->scope.is_global)
        setup_add_exceptions(out, session);
    lcs_buffer_add_string(out, BLOCK_END "\n");
    lcs_buffer_dispose(&patterns);
}

static bool is_line(lcs_text line, const char *content)
{
    return lcs_text_is(lcs_text_trim(line), content);
}

static bool is_line_of_ours(lcs_text line)
{
    const lcs_text content = lcs_text_trim(line);
    return lcs_text_ends_with(content, " diff=" DRIVER_NAME) || is_line(line, LINE_FOR_ALL) ||
           setup_is_exception(content);
}

/* `old` with a fresh block, or with none. Lines that the user has put inside the block stay. */
static lcs_buffer rewrite(setup_session *session, lcs_text old, bool with_block)
{
    lcs_buffer fresh = {0};
    const lcs_text lines = attributes_without_mark(old);
    lcs_buffer_add(&fresh, lcs_text_slice(old, 0, old.size - lines.size));
    old = lines;
    if (with_block)
        add_block(&fresh, session);
    bool is_inside = false;
    while (old.size) {
        const lcs_text line = lcs_text_take_line(&old);
        if (is_line(line, BLOCK_START) || is_line(line, BLOCK_END))
            is_inside = is_line(line, BLOCK_START);
        else if (!is_inside || !is_line_of_ours(line))
            lcs_buffer_add(&fresh, line);
    }
    setup_check_buffer(session, &fresh);
    return fresh;
}

/* True if the file changed. */
static bool update(setup_session *session, setup_path path, bool with_block)
{
    if (!setup_is_ok(session) || !setup_check(session, setup_path_follow(&path, &session->error)))
        return false;
    os_file old = setup_read(session, path.text);
    lcs_buffer fresh = rewrite(session, old.text, with_block);
    const bool has_changed = setup_write(session, path.text, lcs_buffer_text(&fresh));
    lcs_buffer_dispose(&fresh);
    os_file_dispose(&old);
    return has_changed;
}

void setup_patterns_write(setup_session *session)
{
    const setup_path *path = &session->scope.attributes;
    if (!setup_patterns_exist(session)) {
        setup_patterns_remove(session);
        return;
    }
    if (!path->text[0]) {
        session->status = lcs_fail(&session->error, LCS_EINVAL,
                                   "global patterns need core.attributesFile to be a full path");
        return;
    }
    record_creation(session, path->text);
    record_add_path(session, RECORD_ATTRIBUTES, path->text);
    if (update(session, *path, true))
        lcs_buffer_printf(&session->report, "Wrote the diff patterns to '%s'.\n", path->text);
}

bool setup_patterns_are_current(setup_session *session)
{
    os_file old = setup_read(session, session->scope.attributes.text);
    lcs_buffer fresh = rewrite(session, old.text, true);
    const bool is_current = lcs_text_equal(old.text, lcs_buffer_text(&fresh));
    lcs_buffer_dispose(&fresh);
    os_file_dispose(&old);
    return is_current;
}

void setup_patterns_remove(setup_session *session)
{
    lcs_buffer files = record_list(session, RECORD_ATTRIBUTES);
    for (lcs_text rest = lcs_buffer_text(&files); setup_is_ok(session) && rest.size;) {
        setup_path path = {0};
        setup_check(session, setup_scope_expand(&path, &session->scope, lcs_text_take(&rest, '\0'),
                                                &session->error));
        if (update(session, path, false))
            lcs_buffer_printf(&session->report, "Took the diff patterns out of '%s'.\n", path.text);
    }
    if (files.size)
        record_drop(session, RECORD_ATTRIBUTES, NULL);
    lcs_buffer_dispose(&files);
}
