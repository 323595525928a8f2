#include "cli/setup/settings.h"

#include "cli/setup/record.h"

/* The last of a list from record_list(), which is the one in force; NULL if it is empty. */
static const char *last_value(const lcs_buffer *values)
{
    const char *last = NULL;
    for (lcs_text rest = lcs_buffer_text(values); rest.size;)
        last = lcs_text_take(&rest, '\0').data;
    return last;
}

static bool is_as_we_set_it(setup_session *session, const char *key, const char *value)
{
    lcs_buffer recorded = {0};
    const bool is_ours =
        value && record_get(&recorded, session, RECORD_SET, key) &&
        strcmp(lcs_buffer_string(&recorded), record_checksum_of(lcs_text_of(value)).text) == 0;
    lcs_buffer_dispose(&recorded);
    return is_ours;
}

/* If the texts differ in just one line, where it starts. */
static bool find_changed_line(size_t *start, lcs_text before, lcs_text after)
{
    const size_t same = lcs_common_prefix(before, after);
    *start = lcs_line_start(before, same);
    return same < lcs_min(before.size, after.size) &&
           lcs_text_equal(lcs_text_slice(before, lcs_line_end(before, *start), before.size),
                          lcs_text_slice(after, lcs_line_end(after, *start), after.size));
}

/*
 * Git rewrites the line of a value that it replaces, and so drops its layout and its comment.
 * `old_line` gets that line, and `new_line`, if there is one, stands in for Git's. Both have a
 * space in place of the LF: Git then puts the recorded line in quotes, without which a CR would be
 * lost.
 */
static void replace_value(lcs_buffer *old_line, setup_session *session, const char *key,
                          const char *const values[2], lcs_text new_line)
{
    os_file before = setup_read(session, session->config.text);
    record_run(session, NULL,
               (const char *[]){"--fixed-value", "--replace-all", key, values[1], values[0], NULL});
    os_file after = setup_read(session, session->config.text);
    lcs_buffer mended = {0};
    size_t start = 0;
    if (setup_is_ok(session) && find_changed_line(&start, before.text, after.text)) {
        lcs_text rest = lcs_text_slice(before.text, start, before.text.size);
        lcs_buffer_add(old_line, lcs_text_take(&rest, '\n'));
        lcs_buffer_add_byte(old_line, ' ');
        lcs_buffer_add(&mended, lcs_text_slice(before.text, 0, start));
        if (new_line.size)
            lcs_buffer_printf(&mended, "%.*s\n", (int)new_line.size - 1, new_line.data);
        lcs_buffer_add(&mended, rest);
        if (setup_check_buffer(session, old_line) && new_line.size &&
            setup_check_buffer(session, &mended))
            setup_check(session, os_file_replace(session->config.text, lcs_buffer_text(&mended),
                                                 &session->error));
    }
    lcs_buffer_dispose(&mended);
    os_file_dispose(&after);
    os_file_dispose(&before);
}

/* Whether a backslash at the end of `text` may make the next line a part of a value. */
static bool runs_on(lcs_text text)
{
    text.size -= lcs_text_ends_with(text, "\n") + lcs_text_ends_with(text, "\r\n");
    return lcs_text_ends_with(text, "\\");
}

/* Git would append to such a last value, so a blank line has to end it first. */
static void end_last_value(setup_session *session, lcs_text text)
{
    lcs_buffer ended = {0};
    lcs_buffer_add(&ended, text);
    lcs_buffer_add_string(&ended, lcs_text_ends_with(text, "\n") ? "\n" : "\n\n");
    if (setup_check_buffer(session, &ended))
        setup_check(session, os_file_replace(session->config.text, lcs_buffer_text(&ended),
                                             &session->error));
    lcs_buffer_dispose(&ended);
}

void setup_settings_begin(setup_session *session)
{
    os_file file = setup_read(session, session->config.text);
    if (runs_on(file.text))
        end_last_value(session, file.text);
    if (file.text.size && !lcs_text_ends_with(file.text, "\n") && !record_has(session, RECORD_SET))
        record_add(session, RECORD_UNTERMINATED, "true");
    os_file_dispose(&file);
    record_creation(session, session->scope.config.text);
}

static void change_value(setup_session *session, const char *key, const char *old,
                         const char *value)
{
    const bool was_ours = is_as_we_set_it(session, key, old);
    lcs_buffer line = {0};
    if (old)
        replace_value(&line, session, key, (const char *[]){old, value}, (lcs_text){0});
    else
        record_run(session, NULL, (const char *[]){"--add", key, value, NULL});
    record_put(session, RECORD_SET, key, record_checksum_of(lcs_text_of(value)).text);
    if (!was_ours) {
        record_put(session, RECORD_EARLIER, key, old);
        record_put(session, RECORD_LINE, key, line.size ? lcs_buffer_string(&line) : NULL);
    }
    if (old && !was_ours)
        lcs_buffer_printf(&session->report, "Set %s; uninstall will put back '%s'.\n", key, old);
    else
        lcs_buffer_printf(&session->report, "Set %s.\n", key);
    lcs_buffer_dispose(&line);
}

void setup_settings_set(setup_session *session, const char *key, const char *value)
{
    lcs_buffer values = record_list(session, key);
    const char *old = last_value(&values);
    if (!old || strcmp(old, value) != 0)
        change_value(session, key, old, value);
    lcs_buffer_dispose(&values);
}

void setup_settings_note_section(setup_session *session, const char *key)
{
    lcs_buffer header = {0};
    lcs_buffer_printf(&header, "[%.*s]", (int)strcspn(key, "."), key);
    os_file file = setup_read(session, session->config.text);
    bool is_there = false;
    for (lcs_text rest = file.text; rest.size && !is_there;)
        is_there = lcs_text_equal(lcs_text_take(&rest, '\n'), lcs_buffer_text(&header));
    if (setup_check_buffer(session, &header) && !is_there)
        record_add(session, RECORD_SECTION, lcs_buffer_string(&header));
    os_file_dispose(&file);
    lcs_buffer_dispose(&header);
}

/* A driver that has settings but no command is fatal to any merge that names it. */
static bool is_orphan(setup_session *session, const char *key)
{
    return lcs_text_starts_with(lcs_text_of(key), "merge.lcs.") &&
           !record_has(session, "merge.lcs.driver");
}

static void restore_setting(setup_session *session, const char *key)
{
    lcs_buffer values = record_list(session, key);
    lcs_buffer earlier = {0};
    lcs_buffer line = {0};
    lcs_buffer our_line = {0};
    const char *value = last_value(&values);
    if (!is_as_we_set_it(session, key, value)) {
        if (value && !is_orphan(session, key))
            lcs_buffer_printf(&session->report, "Kept %s, which you have changed.\n", key);
    } else if (record_get(&earlier, session, RECORD_EARLIER, key)) {
        record_get(&line, session, RECORD_LINE, key);
        replace_value(&our_line, session, key, (const char *[]){value, lcs_buffer_string(&earlier)},
                      lcs_buffer_text(&line));
        lcs_buffer_printf(&session->report, "Put back %s.\n", key);
    } else {
        record_drop(session, key, value);
        lcs_buffer_printf(&session->report, "Unset %s.\n", key);
    }
    lcs_buffer_dispose(&our_line);
    lcs_buffer_dispose(&line);
    lcs_buffer_dispose(&earlier);
    lcs_buffer_dispose(&values);
}

/* Key by key, as --remove-section would take the user's comments along. `reason` may be NULL. */
static void unset_matching(setup_session *session, const char *regex, const char *reason)
{
    lcs_buffer keys = {0};
    record_run(session, &keys, (const char *[]){"--name-only", "--get-regexp", regex, NULL});
    for (lcs_text rest = lcs_buffer_text(&keys); setup_is_ok(session) && rest.size;) {
        const char *key = lcs_text_take(&rest, '\0').data;
        record_drop(session, key, NULL);
        if (reason)
            lcs_buffer_printf(&session->report, "Unset %s, %s.\n", key, reason);
    }
    lcs_buffer_dispose(&keys);
}

/* `recorded` is the list of RECORD_SECTION. */
static bool is_header_of_ours(lcs_text line, lcs_text recorded)
{
    static const char *const headers[] = {
        "[lcs-install]\n", "[merge \"lcs\"]\n", "[diff \"lcs\"]\n",     "[diff \"lcs-all\"]\n",
        "[merge]\n",       "[diff]\n",          "[mergetool \"lcs\"]\n"};
    for (size_t i = 0; i < LCS_COUNT_OF(headers); i++) {
        if (lcs_text_is(line, headers[i]))
            return true;
    }
    const lcs_text header = lcs_text_take(&line, '\n');
    while (recorded.size) {
        if (lcs_text_equal(header, lcs_text_take(&recorded, '\0')))
            return true;
    }
    return false;
}

/* Whether no key stands in `rest` before the next header. An indented comment counts as one. */
static bool section_is_empty(lcs_text rest)
{
    while (rest.size) {
        const lcs_text line = lcs_text_take_line(&rest);
        if (lcs_text_trim(line).size && line.data[0] != '#' && line.data[0] != ';')
            return line.data[0] == '[';
    }
    return true;
}

/* Git leaves the header of a section that it has emptied if a comment is near. */
static void tidy(setup_session *session, const lcs_buffer *sections, bool was_unterminated)
{
    os_file file = setup_read(session, session->config.text);
    lcs_buffer kept = {0};
    for (lcs_text rest = file.text; rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        if (!is_header_of_ours(line, lcs_buffer_text(sections)) || !section_is_empty(rest) ||
            runs_on(lcs_buffer_text(&kept)))
            lcs_buffer_add(&kept, line);
    }
    lcs_text text = lcs_buffer_text(&kept);
    text.size -= was_unterminated && lcs_text_ends_with(text, "\n");
    if (setup_check_buffer(session, &kept))
        setup_check(session, os_file_replace(session->config.text, text, &session->error));
    lcs_buffer_dispose(&kept);
    os_file_dispose(&file);
}

bool setup_settings_has_set(setup_session *session, const char *key)
{
    lcs_buffer checksum = {0};
    const bool has_set = record_get(&checksum, session, RECORD_SET, key);
    lcs_buffer_dispose(&checksum);
    return has_set;
}

bool setup_settings_is_untouched(setup_session *session, const char *key)
{
    lcs_buffer values = record_list(session, key);
    const bool is_untouched = is_as_we_set_it(session, key, last_value(&values));
    lcs_buffer_dispose(&values);
    return is_untouched;
}

void setup_settings_restore_one(setup_session *session, const char *key)
{
    if (!setup_settings_has_set(session, key))
        return;
    restore_setting(session, key);
    record_put(session, RECORD_SET, key, NULL);
    record_put(session, RECORD_EARLIER, key, NULL);
    record_put(session, RECORD_LINE, key, NULL);
    lcs_buffer sections = record_list(session, RECORD_SECTION);
    tidy(session, &sections, false);
    lcs_buffer_dispose(&sections);
}

void setup_settings_restore(setup_session *session)
{
    const bool had_driver = record_has(session, "merge.lcs.driver");
    lcs_buffer entries = record_list(session, RECORD_SET);
    for (lcs_text rest = lcs_buffer_text(&entries); rest.size;) {
        lcs_text entry = lcs_text_take(&rest, '\0');
        lcs_buffer key = {0};
        lcs_buffer_add(&key, lcs_text_take(&entry, ' '));
        if (setup_check_buffer(session, &key))
            restore_setting(session, lcs_buffer_string(&key));
        lcs_buffer_dispose(&key);
    }
    if (had_driver && !record_has(session, "merge.lcs.driver"))
        unset_matching(session, "^merge\\.lcs\\.[^.]*$",
                       "as Git fails on a driver with no command");
    const bool was_unterminated = record_has(session, RECORD_UNTERMINATED);
    lcs_buffer sections = record_list(session, RECORD_SECTION);
    unset_matching(session, "^lcs-install\\.", NULL);
    if (entries.size)
        tidy(session, &sections, was_unterminated);
    lcs_buffer_dispose(&sections);
    lcs_buffer_dispose(&entries);
}
