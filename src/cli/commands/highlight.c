/* git lcs highlight: a filter for core.pager and interactive.diffFilter. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/options.h"
#include "cli/pager.h"
#include "cli/patch_filter.h"
#include "os/output.h"
#include "settings/view.h"
#include "settings/view_options.h"
#include "util/error.h"

extern const cli_command cli_command_highlight;

/* Options with one id overrule each other. */
typedef enum highlight_option {
    OPTION_STYLE,
    OPTION_LINE_NUMBERS,
    OPTION_SYNTAX,
    OPTION_EMPHASIS,
    OPTION_COLOR,
    OPTION_WIDTH,
    OPTION_TAB_WIDTH,
    OPTION_WORD_REGEX,
    OPTION_PAGER,
    OPTION_KEEP_LINES,
    OPTION_COUNT,
} highlight_option;

/* The last option of each id; its `option` is NULL if there was none. */
typedef struct highlight_request {
    cli_given of[OPTION_COUNT];
} highlight_request;

static const cli_option options_table[] = {
    {OPTION_STYLE, 'y', "side-by-side", CLI_SWITCH, NULL, "show old and new in two columns"},
    {OPTION_STYLE, 0, "style", CLI_VALUE, "name", "pick a style, as lcs.diff.style does"},
    {OPTION_LINE_NUMBERS, 0, "line-numbers", CLI_SWITCH, NULL, "number the old and new lines"},
    {OPTION_SYNTAX, 0, "syntax", CLI_SWITCH, NULL, "color comments, strings, keywords and numbers"},
    {OPTION_EMPHASIS, 0, "emphasis", CLI_SWITCH, NULL, "mark the changed words"},
    {OPTION_COLOR, 0, "color", CLI_OPTIONAL, "when", "use color: always, never or auto"},
    {OPTION_COLOR, 0, "no-color", CLI_FLAG, NULL, "the same as --color=never"},
    {OPTION_WIDTH, 0, "width", CLI_VALUE, "n", "take the terminal to have <n> columns"},
    {OPTION_TAB_WIDTH, 0, "tab-width", CLI_VALUE, "n", "set the tab stops of --side-by-side"},
    {OPTION_WORD_REGEX, 0, "word-diff-regex", CLI_VALUE, "pcre2", "say what a word is"},
    {OPTION_PAGER, 0, "pager", CLI_OPTIONAL, "command",
     "act as Git's pager, and start your own for <command> behind it"},
    {OPTION_KEEP_LINES, 0, "keep-lines", CLI_FLAG, NULL,
     "act as the filter of 'git add -p': one line out for each line in"},
    {0},
};

/* Which settings hold depends on the options, so these wait until the settings are read. */
static lcs_status keep_option(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    ((highlight_request *)context)->of[given.id] = given;
    return LCS_OK;
}

static lcs_status set_word_regex(view_options *options, const char *regex, lcs_error *error)
{
    lcs_pattern *trial = NULL;
    const lcs_status status = lcs_pattern_compile(&trial, regex, error);
    lcs_pattern_free(trial);
    options->word_regex = regex;
    if (status == LCS_EPATTERN)
        lcs_error_set(error, "bad word pattern '%s': %s", regex, error->message);
    return status;
}

static lcs_status apply_option(view_options *options, cli_given given, lcs_error *error)
{
    const char *value = given.value;
    switch (given.id) {
    case OPTION_STYLE:
        options->style = given.is_on ? STYLE_SIDE_BY_SIDE : STYLE_PATCH;
        return value ? view_set_style(options, value, "--style", error) : LCS_OK;
    case OPTION_LINE_NUMBERS:
        options->numbering = given.is_on ? NUMBERS_ON : NUMBERS_OFF;
        return LCS_OK;
    case OPTION_SYNTAX:
        options->syntax = given.is_on;
        return LCS_OK;
    case OPTION_EMPHASIS:
        options->emphasis = given.is_on;
        return LCS_OK;
    case OPTION_COLOR:
        if (given.option->kind == CLI_FLAG)
            value = "never";
        return view_option_set_color(options, value ? value : "always", error);
    case OPTION_WIDTH:
        return cli_parse_size(&options->width, value, "--width", error);
    case OPTION_TAB_WIDTH:
        return cli_parse_size(&options->tab_width, value, "--tab-width", error);
    case OPTION_WORD_REGEX:
        return set_word_regex(options, value, error);
    default:
        return LCS_OK;
    }
}

/* Where the output is a pipe to a pager, the terminal is still ours. 0 if there is none. */
static size_t controlling_width(void)
{
    const int terminal = open("/dev/tty", O_RDONLY | O_NOCTTY | O_CLOEXEC);
    struct winsize size = {0};
    if (ioctl(terminal < 0 ? STDERR_FILENO : terminal, TIOCGWINSZ, &size) != 0)
        size.ws_col = 0;
    if (terminal >= 0)
        close(terminal);
    return size.ws_col;
}

/*
 * Git has weighed --no-color, color.ui and color.pager before it writes to its pager, so there the
 * input shows whether colour is wanted.
 */
static void load_settings(patch_filter *filter, const highlight_request *request, bool is_pager)
{
    view_options *options = &filter->options;
    const bool serves_git = is_pager || request->of[OPTION_KEEP_LINES].option;
    const bool is_for_terminal = view_is_for_terminal();
    lcs_error error;
    if (view_settings_load_for(options, filter->settings, serves_git || is_for_terminal, &error) !=
        LCS_OK)
        os_message("warning: %s; using the default", error.message);
    /* Whoever reads the pipe may be `git add -p`. */
    if (!options->is_for_terminal) {
        options->style = STYLE_PATCH;
        options->emphasis = true;
    }
    const bool shuns_color = options->color == COLOR_WHEN_NEVER;
    if (request->of[OPTION_COLOR].option)
        filter->plain = PLAIN_GETS_COLOR;
    else if (serves_git || shuns_color)
        filter->plain = PLAIN_STAYS_PLAIN;
    if (shuns_color && !request->of[OPTION_COLOR].option)
        options->emphasis = options->syntax = false;
    options->color = COLOR_WHEN_ALWAYS;
    filter->escapes_text = is_for_terminal && !request->of[OPTION_PAGER].option;
}

static lcs_status settle_options(patch_filter *filter, const highlight_request *request,
                                 lcs_error *error)
{
    view_options *options = &filter->options;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < OPTION_COUNT; i++)
        status = request->of[i].option ? apply_option(options, request->of[i], error) : LCS_OK;
    if (status == LCS_OK && options->style == STYLE_JSON && request->of[OPTION_STYLE].option)
        status = lcs_fail(error, LCS_EINVAL, "the style 'json' needs whole files: use 'lcs diff'");
    if (options->style == STYLE_JSON || request->of[OPTION_KEEP_LINES].option)
        options->style = STYLE_PATCH;
    if (!options->width && !getenv("COLUMNS") && !isatty(STDOUT_FILENO))
        options->width = controlling_width();
    view_settings_finish(options, VIEW_PATCH, false);
    return status;
}

static int highlight(const config *settings, const highlight_request *request)
{
    const cli_given paging = request->of[OPTION_PAGER];
    const bool is_pager = paging.option || pager_is_our_role();
    patch_filter filter = {.settings = settings, .only_copies = is_pager && pager_is_behind_us()};
    lcs_error error;
    load_settings(&filter, request, is_pager);
    lcs_status status = settle_options(&filter, request, &error);
    if (status != LCS_OK)
        return status == LCS_ENOMEM ? cli_fatal(&error)
                                    : cli_usage_error(&cli_command_highlight, error.message);
    /* A script of the user's that leads back here must not do so for ever. */
    if (paging.option)
        status = pager_start(filter.only_copies ? "less" : pager_of_user(settings, paging.value),
                             &error);
    if (status == LCS_OK)
        status = patch_filter_run(&filter, &error);
    const int exit_code = status == LCS_OK || pager_has_closed() ? 0 : cli_fatal(&error);
    if (paging.option)
        pager_finish();
    return exit_code;
}

static int run(const char *const *arguments)
{
    highlight_request request = {0};
    const cli_option_group groups[] = {{options_table, keep_option, &request}, {0}};
    cli_operands operands;
    int exit_code = 0;
    if (!cli_parse(&operands, &exit_code, &cli_command_highlight, groups, arguments))
        return exit_code;
    free(operands.items);
    if (operands.count)
        return cli_usage_error(&cli_command_highlight, "the diff comes on standard input");

    /* As a pager it stands between the user and all of Git, so a bad setting must not stop it. */
    config settings = {0};
    lcs_error error;
    if (config_load_from_git(&settings, &error) != LCS_OK)
        os_message("warning: %s; using the defaults", error.message);
    exit_code = highlight(&settings, &request);
    config_dispose(&settings);
    return exit_code;
}

const cli_command cli_command_highlight = {
    "highlight",
    "Show the patches on standard input in our styles",
    "[--side-by-side] [--line-numbers] [--syntax] [<options>]",
    run,
};
