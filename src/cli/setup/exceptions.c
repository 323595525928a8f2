#include "cli/setup/exceptions.h"

#include <sys/stat.h>

#include "os/process.h"
#include "util/array.h"
#include "util/error.h"

#define MACRO "lcs-no-diff"
#define MACRO_DEFINITION "[attr]" MACRO " -diff"

typedef enum diff_effect {
    DIFF_UNTOUCHED,
    DIFF_OFF,
    DIFF_ON,
} diff_effect;

typedef struct restater {
    lcs_buffer *out;
    lcs_buffer macros; /* The names of those that turn diffs off, each ending in LF. */
    bool has_begun;
} restater;

bool setup_is_exception(lcs_text line)
{
    return lcs_text_ends_with(line, MACRO) || lcs_text_equal(line, lcs_text_of(MACRO_DEFINITION));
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

static bool is_macro(const restater *state, lcs_text name)
{
    for (lcs_text rest = lcs_buffer_text(&state->macros); rest.size;) {
        if (lcs_text_equal(lcs_text_take(&rest, '\n'), name))
            return true;
    }
    return false;
}

static diff_effect effect_of(const restater *state, lcs_text words)
{
    diff_effect effect = DIFF_UNTOUCHED;
    for (lcs_text word = take_word(&words); word.size; word = take_word(&words)) {
        const bool is_negated = word.data[0] == '-' || word.data[0] == '!';
        const lcs_text name = lcs_text_slice(word, is_negated, word.size);
        if (lcs_text_equal(word, lcs_text_of("-diff")) || is_macro(state, word))
            effect = DIFF_OFF;
        else if (lcs_text_equal(name, lcs_text_of("diff")) || lcs_text_starts_with(word, "diff=") ||
                 is_macro(state, name))
            effect = DIFF_ON;
    }
    return effect;
}

/* Append `pattern`, as written in the file of `folder`, so that it means the same at the top. */
static void add_rooted(lcs_buffer *out, lcs_text folder, lcs_text pattern)
{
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

static void restate_line(restater *state, lcs_text folder, lcs_text line)
{
    const lcs_text pattern = take_word(&line);
    const diff_effect effect = effect_of(state, line);
    if (effect == DIFF_UNTOUCHED || pattern.data[0] == '#' || pattern.data[0] == '!')
        return;
    if (lcs_text_starts_with(pattern, "[attr]")) {
        if (effect == DIFF_OFF && folder.size == 0) {
            lcs_buffer_add(&state->macros, lcs_text_slice(pattern, strlen("[attr]"), pattern.size));
            lcs_buffer_add_byte(&state->macros, '\n');
        }
        return;
    }
    if (!state->has_begun && effect == DIFF_ON)
        return;
    if (!state->has_begun)
        lcs_buffer_add_string(state->out, MACRO_DEFINITION "\n");
    state->has_begun = true;
    if (folder.size)
        add_rooted(state->out, folder, pattern);
    else
        lcs_buffer_add(state->out, pattern);
    lcs_buffer_add_string(state->out, effect == DIFF_OFF ? " " MACRO "\n" : " -" MACRO "\n");
}

static void restate_file(restater *state, setup_session *session, const char *path, lcs_text folder)
{
    os_file file = setup_read(session, path);
    lcs_text rest = file.text;
    if (lcs_text_starts_with(rest, SETUP_BYTE_ORDER_MARK))
        rest = lcs_text_slice(rest, strlen(SETUP_BYTE_ORDER_MARK), rest.size);
    while (rest.size) {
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

void setup_add_exceptions(lcs_buffer *out, setup_session *session)
{
    restater state = {.out = out};
    struct stat info;
    const char *user_file = session->scope.user_attributes.text;
    lcs_buffer_add_string(&state.macros, "binary\n");
    if (stat(user_file, &info) == 0 && S_ISREG(info.st_mode))
        restate_file(&state, session, user_file, (lcs_text){0});
    restate_work_tree(&state, session);
    setup_check_buffer(session, &state.macros);
    lcs_buffer_dispose(&state.macros);
}
