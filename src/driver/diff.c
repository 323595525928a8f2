/* Git ends the whole diff if a driver fails, so a bad setting gets a warning and its default. */
#include <signal.h>
#include <unistd.h>

#include "driver/diff_call.h"
#include "driver/driver.h"
#include "os/output.h"
#include "render/changeset.h"
#include "settings/path_styles.h"
#include "settings/view.h"
#include "util/error.h"

enum {
    EXIT_DIFFERENT = 1,
    EXIT_TROUBLE = 2,
    DEFAULT_ID_DIGITS = 7,
    FEWEST_ID_DIGITS = 4,
};

typedef struct git_answers {
    const char *path;
    attributes path_attributes;
    config settings;
} git_answers;

static void warn_unless_ok(lcs_status status, const lcs_error *error)
{
    if (status != LCS_OK)
        os_message("warning: %s; using the default", error->message);
}

/* Starting Git twice is most of the cost of a small file, so the two run at once. */
static git_answers ask_git(const file_pair *pair)
{
    git_answers answers = {
        .path = pair->before.mode == MODE_ABSENT ? pair->after.path : pair->before.path,
    };
    lcs_error error;
    os_background question = attributes_ask_git(answers.path);
    warn_unless_ok(config_load_from_git(&answers.settings, &error), &error);
    warn_unless_ok(attributes_take_answer(&answers.path_attributes, &question, &error), &error);
    return answers;
}

static size_t find_id_digits(const config *settings)
{
    const config_entry *entry = config_find(settings, "core.abbrev");
    size_t digits = 0;
    bool is_on = true;
    if (entry && entry->value && lcs_text_to_size(&digits, lcs_text_of(entry->value)))
        return lcs_max(digits, FEWEST_ID_DIGITS);
    const bool is_whole = entry && config_parse_bool(&is_on, entry->value) && !is_on;
    return is_whole ? OBJECT_ID_SHA256_DIGITS : DEFAULT_ID_DIGITS;
}

static lcs_status print_pair(bool *differs, const file_pair *pair, const path_style *style,
                             const view_options *options, lcs_error *error)
{
    lcs_buffer out = os_output_open();
    changeset set;
    changeset_begin(&set, &out, options, NULL);
    lcs_status status = changeset_add_pair(&set, pair, style);
    if (status == LCS_OK)
        status = changeset_end(&set);
    changeset_dispose(&set);
    *differs = set.differs;
    const lcs_status output_status = os_output_finish(&out, error);
    return output_status == LCS_OK ? lcs_explain(error, status) : output_status;
}

static lcs_status show_pair(bool *differs, file_pair *pair, const git_answers *git,
                            lcs_error *error)
{
    const config *settings = &git->settings;
    view_options options;
    warn_unless_ok(view_settings_load(&options, settings, error), error);
    view_settings_finish(&options, VIEW_PATCH, false);
    if (pair->before.id_shown == 0)
        pair->before.id_shown = pair->after.id_shown = find_id_digits(settings);

    path_styles *styles = NULL;
    if (path_styles_new(&styles, settings, &options) != LCS_OK)
        return lcs_explain(error, LCS_ENOMEM);
    path_style style;
    warn_unless_ok(path_styles_find(&style, styles, git->path, &git->path_attributes, error),
                   error);
    const lcs_status status = print_pair(differs, pair, &style, &options, error);
    path_styles_free(styles);
    if (status != LCS_OK)
        lcs_error_set(error, "%s: %s", git->path, error->message);
    return status;
}

/* The reader has left the pager. Death by the signal would make Git report a broken driver. */
static void leave_quietly(int signal_number)
{
    (void)signal_number;
    _exit(0);
}

static bool take_option(const char *const **arguments, size_t *count, const char *option)
{
    if (*count == 0 || strcmp(**arguments, option) != 0)
        return false;
    ++*arguments;
    --*count;
    return true;
}

int driver_diff(const char *const *arguments, size_t count)
{
    const bool wants_exit_code = take_option(&arguments, &count, "--exit-code");
    take_option(&arguments, &count, "--");
    if (!diff_call_has_form(count)) {
        os_message("diff: expected 1, 7, 8 or 9 arguments after '--', not %zu", count);
        return DRIVER_EXIT_USAGE;
    }
    signal(SIGPIPE, leave_quietly);

    lcs_error error;
    diff_call call;
    bool differs = false;
    lcs_status status = diff_call_read(&call, arguments, count, &error);
    if (status == LCS_OK) {
        git_answers git = ask_git(&call.pair);
        status = show_pair(&differs, &call.pair, &git, &error);
        config_dispose(&git.settings);
    }
    diff_call_dispose(&call);
    if (status == LCS_OK)
        return wants_exit_code && differs ? EXIT_DIFFERENT : 0;
    os_message("%s", error.message);
    return EXIT_TROUBLE;
}
