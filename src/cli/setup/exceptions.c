#include "cli/setup/exceptions.h"

#include <sys/stat.h>

#include "git/driver_names.h"
#include "git/stand_in.h"
#include "os/process.h"
#include "util/array.h"
#include "util/error.h"

#define MACRO "lcs-no-diff"
#define MACRO_DEFINITION "[attr]" MACRO " -diff"
#define KEEPER "lcs-keep-"

typedef enum diff_effect {
    DIFF_UNTOUCHED,
    DIFF_OFF,
    DIFF_ON,
} diff_effect;

typedef struct restater {
    lcs_buffer *out;
    lcs_buffer macros; /* The names of those that turn diffs off, each ending in LF. */
    lcs_buffer kept;   /* Those of the drivers that have a macro of ours, in the same way. */
    bool has_begun;
    bool is_for_filters;
} restater;

bool setup_is_exception(lcs_text line)
{
    return lcs_text_ends_with(line, MACRO) || lcs_text_ends_with(line, " !diff") ||
           lcs_text_is(line, MACRO_DEFINITION);
}

static void add_escaped(lcs_buffer *out, lcs_text text)
{
    for (size_t i = 0; i < text.size; i++) {
        const unsigned char byte = (unsigned char)text.data[i];
        if (byte < ' ')
            lcs_buffer_printf(out, "\\%03o", byte);
        else
            lcs_buffer_printf(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
}

void setup_add_pattern(lcs_buffer *out, lcs_text pattern)
{
    bool needs_quotes = lcs_text_starts_with(pattern, "#") || lcs_text_starts_with(pattern, "\"");
    for (size_t i = 0; i < pattern.size; i++)
        needs_quotes = needs_quotes || (unsigned char)pattern.data[i] <= ' ';
    if (!needs_quotes) {
        lcs_buffer_add(out, pattern);
        return;
    }
    lcs_buffer_add_byte(out, '"');
    add_escaped(out, pattern);
    lcs_buffer_add_byte(out, '"');
}

/* A word that opens with a quote runs to the closing one. */
static lcs_text take_word(lcs_text *rest)
{
    const lcs_text text = lcs_text_trim(*rest);
    size_t end = 0;
    if (lcs_text_starts_with(text, "\"")) {
        for (end = 1; end < text.size && text.data[end] != '"';)
            end += text.data[end] == '\\' ? 2 : 1;
        end = lcs_min(end + 1, text.size);
    }
    while (end < text.size && !lcs_is_space(text.data[end]))
        end++;
    *rest = lcs_text_slice(text, end, text.size);
    return lcs_text_slice(text, 0, end);
}

static bool is_listed(const lcs_buffer *names, lcs_text name)
{
    for (lcs_text rest = lcs_buffer_text(names); rest.size;) {
        if (lcs_text_equal(lcs_text_take(&rest, '\n'), name))
            return true;
    }
    return false;
}

/* What follows `lead` in the last of `words` that starts with it. */
static lcs_text value_in(lcs_text words, const char *lead)
{
    lcs_text value = {0};
    for (lcs_text word = take_word(&words); word.size; word = take_word(&words)) {
        if (lcs_text_starts_with(word, lead))
            value = lcs_text_slice(word, strlen(lead), word.size);
    }
    return value;
}

/* Its name must be fit to be a part of a macro's. */
static bool must_be_kept(lcs_text driver)
{
    bool is_fit = driver.size > 0;
    for (size_t i = 0; i < driver.size; i++)
        is_fit = is_fit && (lcs_is_letter(driver.data[i]) || lcs_is_digit(driver.data[i]) ||
                            strchr("-._", driver.data[i]));
    return is_fit && !driver_name_is_gits(driver) && !lcs_text_is(driver, DRIVER_NAME) &&
           !lcs_text_is(driver, DRIVER_NAME_FOR_ALL);
}

static diff_effect effect_of(const restater *state, lcs_text words)
{
    diff_effect effect = DIFF_UNTOUCHED;
    for (lcs_text word = take_word(&words); word.size; word = take_word(&words)) {
        const bool is_negated = word.data[0] == '-' || word.data[0] == '!';
        const lcs_text name = lcs_text_slice(word, is_negated, word.size);
        if (lcs_text_is(word, "-diff") || is_listed(&state->macros, word))
            effect = DIFF_OFF;
        else if (lcs_text_is(name, "diff") || lcs_text_starts_with(word, "diff=") ||
                 is_listed(&state->macros, name))
            effect = DIFF_ON;
    }
    return effect;
}

/* Append `pattern`, as written in the file of `folder`, so that it means the same at the top. */
static void add_rooted(lcs_buffer *out, lcs_text folder, lcs_text pattern)
{
    if (folder.size == 0) {
        lcs_buffer_add(out, pattern);
        return;
    }
    const bool is_quoted = pattern.size > 1 && pattern.data[0] == '"';
    if (is_quoted)
        pattern = lcs_text_slice(pattern, 1, pattern.size - 1);
    lcs_buffer rooted = {0};
    lcs_buffer_add_byte(&rooted, '/');
    for (size_t i = 0; i < folder.size; i++)
        lcs_buffer_printf(&rooted, "%s%c", strchr("*?[\\", folder.data[i]) ? "\\" : "",
                          folder.data[i]);
    if (!lcs_text_has(pattern, '/'))
        lcs_buffer_add_string(&rooted, "**/");
    pattern = lcs_text_slice(pattern, lcs_text_starts_with(pattern, "/"), pattern.size);
    if (is_quoted) {
        lcs_buffer_add_byte(out, '"');
        add_escaped(out, lcs_buffer_text(&rooted));
        lcs_buffer_printf(out, "%.*s\"", (int)pattern.size, pattern.data);
    } else {
        lcs_buffer_add(&rooted, pattern);
        setup_add_pattern(out, lcs_buffer_text(&rooted));
    }
    if (rooted.status != LCS_OK)
        out->status = rooted.status;
    lcs_buffer_dispose(&rooted);
}

static void restate_effect(restater *state, lcs_text folder, lcs_text pattern, diff_effect effect,
                           lcs_text driver)
{
    lcs_buffer *out = state->out;
    const bool is_kept = effect == DIFF_ON && must_be_kept(driver);
    if (!state->has_begun && effect == DIFF_ON && !is_kept)
        return;
    if (!state->has_begun)
        lcs_buffer_add_string(out, MACRO_DEFINITION "\n");
    state->has_begun = true;
    if (is_kept && !is_listed(&state->kept, driver)) {
        lcs_buffer_printf(&state->kept, "%.*s\n", (int)driver.size, driver.data);
        lcs_buffer_printf(out, "[attr]" KEEPER "%.*s diff=%.*s -" MACRO "\n", (int)driver.size,
                          driver.data, (int)driver.size, driver.data);
    }
    add_rooted(out, folder, pattern);
    for (lcs_text rest = lcs_buffer_text(&state->kept); effect == DIFF_ON && rest.size;) {
        const lcs_text name = lcs_text_take(&rest, '\n');
        lcs_buffer_printf(out, " %s" KEEPER "%.*s", lcs_text_equal(name, driver) ? "" : "-",
                          (int)name.size, name.data);
    }
    lcs_buffer_add_string(out, effect == DIFF_OFF ? " " MACRO "\n" : " -" MACRO "\n");
}

static void restate_line(restater *state, lcs_text folder, lcs_text line)
{
    const lcs_text pattern = take_word(&line);
    const diff_effect effect = effect_of(state, line);
    if (pattern.size == 0 || pattern.data[0] == '#' || pattern.data[0] == '!')
        return;
    if (lcs_text_starts_with(pattern, "[attr]")) {
        if (effect == DIFF_OFF && folder.size == 0) {
            lcs_buffer_add(&state->macros, lcs_text_slice(pattern, strlen("[attr]"), pattern.size));
            lcs_buffer_add_byte(&state->macros, '\n');
        }
    } else if (!state->is_for_filters && effect != DIFF_UNTOUCHED) {
        restate_effect(state, folder, pattern, effect, value_in(line, "diff="));
    } else if (state->is_for_filters && effect == DIFF_UNTOUCHED &&
               value_in(line, "filter=").size) {
        add_rooted(state->out, folder, pattern);
        lcs_buffer_add_string(state->out, " !diff\n");
    }
}

static void restate_file(restater *state, setup_session *session, const char *path, lcs_text folder)
{
    os_file file = setup_read(session, path);
    for (lcs_text rest = attributes_without_mark(file.text); rest.size;) {
        lcs_text line = lcs_text_take_line(&rest);
        restate_line(state, folder, lcs_text_take(&line, '\0'));
    }
    os_file_dispose(&file);
}

static void restate_listed(restater *state, setup_session *session, lcs_text name)
{
    setup_path path;
    struct stat info;
    const lcs_text folder = lcs_text_slice(name, 0, name.size - strlen(".gitattributes"));
    /* Git does not follow a .gitattributes that is a symlink. */
    if (setup_check(session, setup_path_format(&path, &session->error, "%s/%s",
                                               session->scope.work_tree.text, name.data)) &&
        lstat(path.text, &info) == 0 && S_ISREG(info.st_mode))
        restate_file(state, session, path.text, folder);
}

/* A folder's file comes before those below it, which beat it. */
static int compare_names(const void *first, const void *second)
{
    const lcs_text *a = first;
    const lcs_text *b = second;
    return a->size == b->size ? strcmp(a->data, b->data)
                              : (a->size > b->size) - (a->size < b->size);
}

static lcs_buffer list_files(setup_session *session)
{
    const os_command command = {
        .argv = (const char *[]){"git", "ls-files", "-z", "--cached", "--others", "--deduplicate",
                                 "--exclude-standard", ":(glob)**/.gitattributes", NULL},
        .environment = (const char *[]){"GIT_LITERAL_PATHSPECS=0", NULL},
        .directory = session->scope.work_tree.text,
    };
    lcs_buffer listing = {0};
    int exit_code = 0;
    if (setup_is_ok(session) && session->scope.work_tree.text[0])
        session->status =
            os_process_run(&listing, &exit_code, &command, (lcs_text){0}, &session->error);
    if (setup_is_ok(session) && exit_code != 0)
        session->status =
            lcs_fail(&session->error, LCS_EIO, "cannot list the .gitattributes files");
    return listing;
}

static void restate_work_tree(restater *state, setup_session *session)
{
    lcs_buffer listing = list_files(session);
    lcs_text *names = lcs_array_new(listing.size / sizeof ".gitattributes", sizeof *names);
    size_t count = 0;
    if (!names && setup_is_ok(session))
        session->status = lcs_explain(&session->error, LCS_ENOMEM);
    for (lcs_text rest = lcs_buffer_text(&listing); names && setup_is_ok(session) && rest.size;) {
        const lcs_text name = lcs_text_take(&rest, '\0');
        if (lcs_text_ends_with(name, ".gitattributes"))
            names[count++] = name;
    }
    if (count)
        qsort(names, count, sizeof *names, compare_names);
    for (size_t i = 0; i < count && setup_is_ok(session); i++)
        restate_listed(state, session, names[i]);
    free(names);
    lcs_buffer_dispose(&listing);
}

static void restate_all(restater state, setup_session *session)
{
    const char *files[] = {
        session->scope.user_attributes.text,
        state.is_for_filters && !session->scope.is_global ? session->scope.attributes.text : ""};
    lcs_buffer_add_string(&state.macros, "binary\n");
    for (size_t i = 0; i < LCS_COUNT_OF(files); i++) {
        struct stat info;
        if (stat(files[i], &info) == 0 && S_ISREG(info.st_mode))
            restate_file(&state, session, files[i], (lcs_text){0});
    }
    restate_work_tree(&state, session);
    setup_check_buffer(session, &state.macros);
    setup_check_buffer(session, &state.kept);
    lcs_buffer_dispose(&state.macros);
    lcs_buffer_dispose(&state.kept);
}

void setup_add_exceptions(lcs_buffer *out, setup_session *session)
{
    restate_all((restater){.out = out}, session);
}

void setup_add_filter_exceptions(lcs_buffer *out, setup_session *session)
{
    restate_all((restater){.out = out, .is_for_filters = true}, session);
}
