#include "settings/attributes.h"

#include "os/process.h"
#include "util/error.h"

enum {
    /* As outside a repository, or for a path outside it: there are then no attributes. */
    GIT_REFUSED = 128
};

const char *const attribute_names[ATTRIBUTE_COUNT] = {
    [ATTRIBUTE_LCS] = "lcs",
    [ATTRIBUTE_DIFF] = "diff",
    [ATTRIBUTE_MERGE] = "merge",
    [ATTRIBUTE_MARKER_SIZE] = "conflict-marker-size",
};

attribute attribute_parse(lcs_text info)
{
    if (info.size == 0 || lcs_text_equal(info, lcs_text_of("unspecified")))
        return (attribute){.state = ATTRIBUTE_UNSPECIFIED};
    if (lcs_text_equal(info, lcs_text_of("set")))
        return (attribute){.state = ATTRIBUTE_SET};
    if (lcs_text_equal(info, lcs_text_of("unset")))
        return (attribute){.state = ATTRIBUTE_UNSET};
    attribute result = {.state = ATTRIBUTE_VALUE};
    memcpy(result.value, info.data, lcs_min(info.size, sizeof result.value - 1));
    return result;
}

lcs_status attributes_load_from_git(attributes *out, const char *path, lcs_error *error)
{
    const char *argv[ATTRIBUTE_COUNT + 6] = {"git", "check-attr", "-z"};
    size_t count = 3;
    for (size_t id = 0; id < ATTRIBUTE_COUNT; id++)
        argv[count++] = attribute_names[id];
    argv[count++] = "--";
    argv[count] = path;

    *out = (attributes){0};
    const os_command command = {.argv = argv, .hide_errors = true};
    lcs_buffer listing = {0};
    int exit_code = 0;
    lcs_status status = os_process_run(&listing, &exit_code, &command, (lcs_text){0}, error);
    if (status == LCS_OK && exit_code != 0 && exit_code != GIT_REFUSED)
        status = lcs_fail(error, LCS_EIO, "'git check-attr' failed with status %d", exit_code);
    lcs_text rest = lcs_buffer_text(&listing);
    /* Git answers in the order asked, with three fields each: path, name, value. */
    for (size_t id = 0; status == LCS_OK && exit_code == 0 && id < ATTRIBUTE_COUNT; id++) {
        lcs_text_take(&rest, '\0');
        lcs_text_take(&rest, '\0');
        out->of[id] = attribute_parse(lcs_text_take(&rest, '\0'));
    }
    lcs_buffer_dispose(&listing);
    return status;
}
