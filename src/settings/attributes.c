#include "settings/attributes.h"

#include "util/error.h"

enum {
    /* As outside a repository, or for a path outside it: there are then no attributes. */
    GIT_REFUSED = 128,
    QUESTION_WORDS = ATTRIBUTE_COUNT + CONVERSION_COUNT + 6,
};

const char *const attribute_names[ATTRIBUTE_COUNT] = {
    [ATTRIBUTE_LCS] = "lcs",
    [ATTRIBUTE_DIFF] = "diff",
    [ATTRIBUTE_MERGE] = "merge",
    [ATTRIBUTE_MARKER_SIZE] = "conflict-marker-size",
    [ATTRIBUTE_WHITESPACE] = "whitespace",
};

const char *const conversion_names[CONVERSION_COUNT] = {
    [CONVERSION_TEXT] = "text",     [CONVERSION_CRLF] = "crlf",
    [CONVERSION_EOL] = "eol",       [CONVERSION_IDENT] = "ident",
    [CONVERSION_FILTER] = "filter", [CONVERSION_ENCODING] = "working-tree-encoding",
};

attribute attribute_parse(lcs_text info)
{
    if (info.size == 0 || lcs_text_is(info, "unspecified"))
        return (attribute){.state = ATTRIBUTE_UNSPECIFIED};
    if (lcs_text_is(info, "set"))
        return (attribute){.state = ATTRIBUTE_SET};
    if (lcs_text_is(info, "unset"))
        return (attribute){.state = ATTRIBUTE_UNSET};
    const bool is_default = lcs_text_is(info, ATTRIBUTE_FOR_ALL_FILES);
    attribute result = {.state = is_default ? ATTRIBUTE_UNSPECIFIED : ATTRIBUTE_VALUE};
    memcpy(result.value, info.data, lcs_min(info.size, sizeof result.value - 1));
    return result;
}

/* `argv` is the room for the command's arguments. */
static os_command question_about(const char *argv[QUESTION_WORDS], const char *path,
                                 bool is_for_diff)
{
    size_t count = 0;
    argv[count++] = "git";
    argv[count++] = "check-attr";
    argv[count++] = "-z";
    for (size_t id = 0; id < ATTRIBUTE_COUNT; id++)
        argv[count++] = attribute_names[id];
    for (size_t id = 0; is_for_diff && id < CONVERSION_COUNT; id++)
        argv[count++] = conversion_names[id];
    argv[count++] = "--";
    argv[count++] = path;
    argv[count] = NULL;
    return (os_command){argv, os_without_locale, .hide_errors = true};
}

/* Git answers in the order asked, with three fields each: path, name, value. */
static void take_values(attribute *out, size_t count, lcs_text *answer)
{
    for (size_t i = 0; i < count; i++) {
        lcs_text_take(answer, '\0');
        lcs_text_take(answer, '\0');
        out[i] = attribute_parse(lcs_text_take(answer, '\0'));
    }
}

static lcs_status read_answer(diff_attributes *out, lcs_text answer, int exit_code,
                              lcs_error *error)
{
    if (exit_code != 0 && exit_code != GIT_REFUSED)
        return lcs_fail(error, LCS_EIO, "'git check-attr' failed with status %d", exit_code);
    answer.size = exit_code == 0 ? answer.size : 0;
    take_values(out->style.of, ATTRIBUTE_COUNT, &answer);
    take_values(out->forms.of, CONVERSION_COUNT, &answer);
    return LCS_OK;
}

lcs_status attributes_load_from_git(attributes *out, const char *path, lcs_error *error)
{
    diff_attributes found = {0};
    const char *argv[QUESTION_WORDS];
    const os_command command = question_about(argv, path, false);
    lcs_buffer answer = {0};
    int exit_code = 0;
    lcs_status status = os_process_run(&answer, &exit_code, &command, (lcs_text){0}, error);
    if (status == LCS_OK)
        status = read_answer(&found, lcs_buffer_text(&answer), exit_code, error);
    *out = found.style;
    lcs_buffer_dispose(&answer);
    return status;
}

os_background attributes_ask_git(const char *path)
{
    const char *argv[QUESTION_WORDS];
    const os_command command = question_about(argv, path, true);
    return os_background_start(&command);
}

lcs_status attributes_take_answer(diff_attributes *out, os_background *git, lcs_error *error)
{
    *out = (diff_attributes){0};
    lcs_buffer answer = {0};
    int exit_code = 0;
    lcs_status status = os_background_finish(&answer, &exit_code, git, error);
    if (status == LCS_OK)
        status = read_answer(out, lcs_buffer_text(&answer), exit_code, error);
    lcs_buffer_dispose(&answer);
    return status;
}
