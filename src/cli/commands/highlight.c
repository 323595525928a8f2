/* git lcs highlight: a filter for core.pager and interactive.diffFilter. */
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/options.h"
#include "os/file.h"
#include "os/output.h"
#include "render/highlight/highlighter.h"
#include "settings/path_styles.h"
#include "settings/view.h"
#include "util/error.h"

enum {
    CHUNK_SIZE = 1 << 16
};

typedef struct pattern_source {
    path_styles *styles;
    bool has_warned;
} pattern_source;

extern const cli_command cli_command_highlight;

static const cli_option options_table[] = {
    {0, 0, "word-diff-regex", CLI_VALUE, "pcre2", "say what a word is"},
    {0},
};

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    view_options *options = context;
    lcs_pattern *trial = NULL;
    const lcs_status status = lcs_pattern_compile(&trial, given.value, error);
    lcs_pattern_free(trial);
    options->word_regex = given.value;
    if (status == LCS_EPATTERN)
        lcs_error_set(error, "bad word pattern '%s': %s", given.value, error->message);
    return status;
}

static const lcs_pattern *find_pattern(void *context, const char *path)
{
    pattern_source *source = context;
    path_style style;
    lcs_error error;
    if (path_styles_find(&style, source->styles, path, &(attributes){0}, &error) != LCS_OK) {
        if (!source->has_warned)
            os_message("warning: %s; using the default", error.message);
        source->has_warned = true;
    }
    return style.words;
}

/* `partial` holds the start of a line from the chunks before, and gets that of the next. */
static lcs_status feed(highlighter *filter, lcs_buffer *partial, lcs_text chunk)
{
    lcs_status status = LCS_OK;
    while (status == LCS_OK && chunk.size) {
        const lcs_text piece = lcs_text_take_line(&chunk);
        lcs_buffer_add(partial, piece);
        status = partial->status;
        if (status == LCS_OK && lcs_text_ends_with(piece, "\n")) {
            status = highlighter_add_line(filter, lcs_buffer_text(partial));
            partial->size = 0;
        }
    }
    /* The next read may wait for long, as with `git log -S`. */
    return status == LCS_OK ? lcs_buffer_flush(filter->out) : status;
}

static lcs_status filter_input(highlighter *filter, lcs_error *error)
{
    char chunk[CHUNK_SIZE];
    lcs_buffer partial = {0};
    lcs_status status = LCS_OK;
    for (ssize_t size; status == LCS_OK && (size = read(STDIN_FILENO, chunk, sizeof chunk));) {
        if (size > 0)
            status = lcs_explain(error, feed(filter, &partial, (lcs_text){chunk, (size_t)size}));
        else if (errno != EINTR)
            status = os_fail_errno(error, "read", "standard input");
    }
    if (status == LCS_OK && partial.size)
        status = lcs_explain(error, highlighter_add_line(filter, lcs_buffer_text(&partial)));
    lcs_buffer_dispose(&partial);
    return status == LCS_OK ? lcs_explain(error, highlighter_flush(filter)) : status;
}

static lcs_status highlight(const config *settings, view_options *options, lcs_error *error)
{
    options->style = STYLE_PATCH;
    options->color = COLOR_WHEN_ALWAYS;
    options->emphasis = true;
    view_settings_finish(options, VIEW_PATCH, false);
    pattern_source source = {0};
    if (path_styles_new(&source.styles, settings, options) != LCS_OK)
        return lcs_explain(error, LCS_ENOMEM);
    lcs_buffer out = os_output_open();
    highlighter filter = {&out, options, find_pattern, .context = &source};
    const lcs_status status = filter_input(&filter, error);
    highlighter_dispose(&filter);
    path_styles_free(source.styles);
    const lcs_status output_status = os_output_finish(&out, error);
    return output_status == LCS_OK ? status : output_status;
}

static int run(const char *const *arguments)
{
    /* As a pager it stands between the user and all of Git, so a bad setting must not stop it. */
    config settings = {0};
    view_options options;
    lcs_error error;
    if (config_load_from_git(&settings, &error) != LCS_OK)
        os_message("warning: %s; using the defaults", error.message);
    if (view_settings_load(&options, &settings, &error) != LCS_OK)
        os_message("warning: %s; using the default", error.message);

    const cli_option_group groups[] = {{options_table, apply_option, &options}, {0}};
    cli_operands operands;
    int exit_code = 0;
    if (cli_parse(&operands, &exit_code, &cli_command_highlight, groups, arguments)) {
        if (operands.count)
            exit_code = cli_usage_error(&cli_command_highlight, "the diff comes on standard input");
        else if (highlight(&settings, &options, &error) != LCS_OK)
            exit_code = cli_fatal(&error);
    }
    free(operands.items);
    config_dispose(&settings);
    return exit_code;
}

const cli_command cli_command_highlight = {
    "highlight",
    "Add word emphasis to a diff on standard input",
    "[--word-diff-regex=<pcre2>]",
    run,
};
