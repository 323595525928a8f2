#include "driver/diff_flags.h"

#include <stdlib.h>

#include "git/command.h"
#include "git/id_digits.h"
#include "settings/view_options.h"
#include "util/error.h"

typedef enum flag_id {
    FLAG_OTHER,
    FLAG_REVERSE,
    FLAG_RELATIVE,
    FLAG_CACHED,
    FLAG_NO_INDEX,
    FLAG_QUIET,
    /* From here on they shape a file's patch. */
    FLAG_TEXTCONV,
    FLAG_ABBREV,
    FLAG_SUBMODULE,
    FLAG_SUBMODULE_CHANGES,
    FLAG_UNSERVED,
} flag_id;

#define WITH_VALUE(short_name, long_name)                                                          \
    {                                                                                              \
        FLAG_OTHER, short_name, long_name, CLI_VALUE, NULL, ""                                     \
    }

/* The others are listed only if they take a value, which must not pass for options. */
static const cli_option table[] = {
    {FLAG_REVERSE, 'R', NULL, CLI_FLAG, NULL, ""},
    {FLAG_RELATIVE, 0, "relative", CLI_OPTIONAL, NULL, ""},
    {FLAG_CACHED, 0, "cached", CLI_FLAG, NULL, ""},
    {FLAG_CACHED, 0, "staged", CLI_FLAG, NULL, ""},
    {FLAG_NO_INDEX, 0, "no-index", CLI_FLAG, NULL, ""},
    {FLAG_QUIET, 0, "quiet", CLI_SWITCH, NULL, ""},
    {FLAG_TEXTCONV, 0, "textconv", CLI_SWITCH, NULL, ""},
    {FLAG_ABBREV, 0, "abbrev", CLI_OPTIONAL, NULL, ""},
    {FLAG_SUBMODULE, 0, "submodule", CLI_OPTIONAL, NULL, ""},
    {FLAG_SUBMODULE_CHANGES, 0, "ignore-submodules", CLI_OPTIONAL, NULL, ""},
    {FLAG_UNSERVED, 'I', "ignore-matching-lines", CLI_VALUE, NULL, ""},
    {FLAG_UNSERVED, 'B', "break-rewrites", CLI_OPTIONAL, NULL, ""},
    {FLAG_UNSERVED, 0, "anchored", CLI_VALUE, NULL, ""},
    {FLAG_UNSERVED, 0, "line-prefix", CLI_VALUE, NULL, ""},
    {FLAG_UNSERVED, 0, "output-indicator-new", CLI_VALUE, NULL, ""},
    {FLAG_UNSERVED, 0, "output-indicator-old", CLI_VALUE, NULL, ""},
    {FLAG_UNSERVED, 0, "output-indicator-context", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'M', NULL, CLI_OPTIONAL, NULL, ""},
    {FLAG_OTHER, 'C', NULL, CLI_OPTIONAL, NULL, ""},
    {FLAG_OTHER, 'X', NULL, CLI_OPTIONAL, NULL, ""},
    WITH_VALUE('S', NULL),
    WITH_VALUE('G', NULL),
    WITH_VALUE('O', NULL),
    WITH_VALUE('L', NULL),
    WITH_VALUE('l', NULL),
    WITH_VALUE('o', "output"),
    WITH_VALUE(0, "diff-filter"),
    WITH_VALUE(0, "find-object"),
    WITH_VALUE(0, "rotate-to"),
    WITH_VALUE(0, "skip-to"),
    WITH_VALUE(0, "grep"),
    WITH_VALUE(0, "author"),
    WITH_VALUE(0, "committer"),
    {0},
};

typedef struct flag_reader {
    diff_flags *out;
    const git_caller *caller;
    bool is_reversed;
    bool is_cached;
    bool is_without_index;
} flag_reader;

static void keep_for_git(lcs_buffer *words, cli_given given)
{
    lcs_buffer_printf(words, "--%s%s%s%s", given.is_on ? "" : "no-", given.option->long_name,
                      given.value ? "=" : "", given.value ? given.value : "");
    lcs_buffer_add_byte(words, '\0');
}

static const char *current_folder(void)
{
    const char *folder = getenv("GIT_PREFIX");
    return folder ? folder : "";
}

/* In log and format-patch, -s and --quiet have other meanings. */
static bool is_plain_diff(const git_caller *caller)
{
    return lcs_text_starts_with(lcs_text_of(caller->command), "diff");
}

static lcs_status apply_flag(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    flag_reader *state = context;
    diff_flags *out = state->out;
    state->is_reversed |= given.id == FLAG_REVERSE;
    state->is_cached |= given.id == FLAG_CACHED;
    state->is_without_index |= given.id == FLAG_NO_INDEX;
    if (given.id == FLAG_RELATIVE && !given.is_on)
        out->hidden_folder = "";
    else if (given.id == FLAG_RELATIVE)
        out->hidden_folder = given.value ? given.value : current_folder();
    else if (given.id == FLAG_QUIET)
        out->is_silent = given.is_on && is_plain_diff(state->caller);
    else if (given.id == FLAG_TEXTCONV)
        out->runs_textconv = given.is_on;
    else if (given.id == FLAG_ABBREV)
        out->id_digits =
            given.value ? lcs_max(strtoul(given.value, NULL, 10), ID_FEWEST_DIGITS) : 0;
    else if (given.id == FLAG_SUBMODULE)
        out->describes_submodules = !given.value || strcmp(given.value, "short") != 0;
    else if (given.id == FLAG_UNSERVED)
        out->unserved = given.option->long_name;
    if (given.id >= FLAG_TEXTCONV)
        keep_for_git(&out->for_git, given);
    return LCS_OK;
}

/* Git prints the listings and the stats itself. A value that it took and we do not is left to it.
 */
static lcs_status apply_view(void *context, cli_given given, lcs_error *error)
{
    const flag_reader *state = context;
    diff_flags *out = state->out;
    view_options *view = &out->view;
    const unsigned outputs = view->outputs;
    const cli_option_group group = view_option_group(view);
    const bool is_negated_value = !given.is_on && given.option->kind != CLI_SWITCH;
    view->outputs = 0;
    const bool is_served = !is_negated_value && group.apply(group.context, given, error) == LCS_OK;
    if (given.option->long_name && !(view->outputs & ~(unsigned)VIEW_PATCH)) {
        keep_for_git(&out->for_git, given);
        out->unserved = is_served ? out->unserved : given.option->long_name;
        out->asks_for_words |= strstr(given.option->long_name, "word") != NULL;
        out->asks_for_color |= strcmp(given.option->long_name, "color") == 0;
    }
    view->outputs = view->outputs ? view->outputs : outputs;
    return LCS_OK;
}

/* The operands may be paths too. 2 stands for any more, and for a range. */
static lcs_status count_revisions(size_t *out, const cli_operands *operands, lcs_error *error)
{
    static const char *const start[] = {"git", "rev-parse", "--revs-only"};
    plumbing_words words = {0};
    lcs_buffer answer = {0};
    plumbing_add_all(&words, start, LCS_COUNT_OF(start));
    plumbing_add_all(&words, operands->items, operands->before_separator);
    lcs_status status = lcs_explain(error, words.status);
    if (status == LCS_OK && operands->before_separator)
        status = plumbing_run(&answer, &(os_command){words.items, .hide_errors = true}, error);
    *out = lcs_min(lcs_text_count_lines(lcs_buffer_text(&answer)), 2);
    lcs_buffer_dispose(&answer);
    free(words.items);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

/* diff.mnemonicPrefix names what is compared. Two files that have no ids are in no repository. */
static lcs_status name_sides(const char *prefixes[2], const flag_reader *state,
                             const cli_operands *operands, const file_pair *pair, lcs_error *error)
{
    if (state->is_without_index || (pair->before.is_unstored && pair->after.is_unstored)) {
        prefixes[0] = "1/";
        prefixes[1] = "2/";
        return LCS_OK;
    }
    size_t revisions = 0;
    const lcs_status status =
        state->is_cached ? LCS_OK : count_revisions(&revisions, operands, error);
    if (revisions < 2) {
        prefixes[0] = state->is_cached || revisions ? "c/" : "i/";
        prefixes[1] = state->is_cached ? "i/" : "w/";
    }
    return status;
}

/* Plumbing reads none of the settings that are only for a reader's eyes. */
static bool is_plumbing(const git_caller *caller)
{
    return lcs_text_starts_with(lcs_text_of(caller->command), "diff-");
}

static void load_defaults(diff_flags *out, const git_caller *caller, const config *settings)
{
    const config_entry *submodules = config_find(settings, "diff.submodule");
    const char *format = submodules && submodules->value ? submodules->value : "";
    const bool is_for_reader = !is_plumbing(caller) && !git_caller_is(caller, "format-patch");
    out->runs_textconv = is_for_reader;
    out->describes_submodules =
        is_for_reader && (strcmp(format, "log") == 0 || strcmp(format, "diff") == 0);
    out->hidden_folder =
        !is_plumbing(caller) && config_is_true(settings, "diff.relative") ? current_folder() : "";
}

lcs_status diff_flags_read(diff_flags *out, const git_caller *caller, const config *settings,
                           const file_pair *pair, lcs_error *error)
{
    view_options *view = &out->view;
    const char *prefixes[] = {view->before_prefix, view->after_prefix};
    view->before_prefix = view->after_prefix = NULL;
    load_defaults(out, caller, settings);

    flag_reader state = {.out = out, .caller = caller};
    const cli_option_group groups[] = {
        {table, apply_flag, &state}, {view_option_group(view).options, apply_view, &state}, {0}};
    argument_reader reader = {groups, caller->arguments, .owner = ARGUMENTS_GITS};
    lcs_status status =
        arguments_read_all(&reader) == LCS_ENOMEM ? LCS_ENOMEM : out->for_git.status;
    lcs_explain(error, status);
    if (status == LCS_OK && git_caller_is(caller, "diff") && *prefixes[0] &&
        config_is_true(settings, "diff.mnemonicPrefix"))
        status = name_sides(prefixes, &state, &reader.operands, pair, error);
    free(reader.operands.items);

    prefixes[0] = view->before_prefix ? view->before_prefix : prefixes[0];
    prefixes[1] = view->after_prefix ? view->after_prefix : prefixes[1];
    view->before_prefix = prefixes[state.is_reversed];
    view->after_prefix = prefixes[!state.is_reversed];
    out->hidden_folder = state.is_without_index ? "" : out->hidden_folder;
    out->is_silent |= view->outputs == VIEW_NOTHING && is_plain_diff(caller);
    view->outputs = VIEW_PATCH;
    return status;
}
