#include "cli/patch_filter.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include "os/file.h"
#include "os/output.h"
#include "settings/path_styles.h"
#include "util/error.h"

enum {
    CHUNK_SIZE = 1 << 16,
    PAUSE_MILLISECONDS = 200,
    FOR_EVER = -1,
};

typedef struct style_source {
    path_styles *styles;
    bool has_warned;
} style_source;

static path_style find_style(void *context, const char *path)
{
    style_source *source = context;
    path_style style;
    lcs_error error;
    if (path_styles_find(&style, source->styles, path, &(attributes){0}, &error) != LCS_OK) {
        if (!source->has_warned)
            os_message("warning: %s; using the default", error.message);
        source->has_warned = true;
    }
    return style;
}

typedef enum news {
    NEWS_NONE,
    NEWS_INPUT,
    NEWS_READER_LEFT,
} news;

static news wait_for_news(int milliseconds)
{
    struct pollfd streams[] = {{STDIN_FILENO, POLLIN, 0}, {STDOUT_FILENO, 0, 0}};
    if (poll(streams, LCS_COUNT_OF(streams), milliseconds) == 0)
        return NEWS_NONE;
    return !streams[0].revents && (streams[1].revents & POLLERR) ? NEWS_READER_LEFT : NEWS_INPUT;
}

/*
 * Git may search for long, as with `log -S`. Meanwhile the reader gets what there is; and if it
 * leaves, so do we, so that Git stops at its next write as it would without us.
 */
static lcs_status wait_for_input(bool *is_wanted, highlighter *filter)
{
    lcs_status status = lcs_buffer_flush(filter->out);
    news found = wait_for_news(PAUSE_MILLISECONDS);
    if (status == LCS_OK && found == NEWS_NONE) {
        (void)highlighter_pause(filter);
        status = lcs_buffer_flush(filter->out);
        found = status == LCS_OK ? wait_for_news(FOR_EVER) : found;
    }
    *is_wanted = found != NEWS_READER_LEFT;
    return status;
}

static lcs_status filter_input(highlighter *filter, bool only_copies, lcs_error *error)
{
    char chunk[CHUNK_SIZE];
    for (bool is_wanted = true;;) {
        lcs_status status = wait_for_input(&is_wanted, filter);
        if (status != LCS_OK || !is_wanted)
            return lcs_explain(error, status);
        const ssize_t size = read(STDIN_FILENO, chunk, sizeof chunk);
        if (size == 0)
            return lcs_explain(error, highlighter_finish(filter));
        if (size < 0 && errno != EINTR)
            return os_fail_errno(error, "read", "standard input");
        const lcs_text bytes = {chunk, size < 0 ? 0 : (size_t)size};
        if (only_copies)
            lcs_buffer_add(filter->out, bytes);
        else if ((status = highlighter_add(filter, bytes)) != LCS_OK)
            return lcs_explain(error, status);
    }
}

lcs_status patch_filter_run(const patch_filter *filter, lcs_error *error)
{
    style_source source = {0};
    if (path_styles_new(&source.styles, filter->settings, &filter->options) != LCS_OK)
        return lcs_explain(error, LCS_ENOMEM);
    lcs_buffer out = os_output_open();
    highlighter state = {&out,    &filter->options, find_style,
                         &source, filter->plain,    .escapes_text = filter->escapes_text};
    const lcs_status status = filter_input(&state, filter->only_copies, error);
    highlighter_dispose(&state);
    path_styles_free(source.styles);
    const lcs_status output_status = os_output_finish(&out, error);
    return output_status == LCS_OK ? status : output_status;
}
