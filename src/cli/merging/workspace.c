#include "cli/merging/workspace.h"

#include <unistd.h>

#include "cli/command.h"
#include "cli/pager.h"
#include "os/output.h"
#include "repo/config.h"
#include "settings/engine.h"
#include "settings/view.h"
#include "util/error.h"

enum {
    OPTION_REGEX,
    OPTION_ALGORITHM,
    OPTION_MINIMAL,
};

static const cli_option options[] = {
    {OPTION_REGEX, 0, "word-diff-regex", CLI_VALUE, "pcre2", "the pattern of a word, for merging"},
    {OPTION_ALGORITHM, 0, "diff-algorithm", CLI_VALUE, "name", "align lines by this method alone"},
    {OPTION_MINIMAL, 0, "minimal", CLI_FLAG, NULL,
     "align lines by exact LCS alone, with no budget"},
    {0},
};

/* A bad value must not wait for the first file that needs it. */
static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    workspace *space = context;
    if (given.id == OPTION_MINIMAL) {
        space->is_minimal = true;
        return LCS_OK;
    }
    if (given.id == OPTION_ALGORITHM) {
        space->algorithm = given.value;
        return engine_set_algorithm(&(lcs_align_options){0}, given.value, error);
    }
    space->word_regex = given.value;
    lcs_pattern *trial = NULL;
    const lcs_status status = lcs_pattern_compile(&trial, given.value, error);
    lcs_pattern_free(trial);
    return status;
}

cli_option_group workspace_option_group(workspace *space)
{
    return (cli_option_group){options, apply_option, space};
}

lcs_status workspace_load(workspace *space, lcs_error *error)
{
    *space = (workspace){0};
    const lcs_status status = repo_load_config(&space->settings, error);
    /* A bad colour must not stand in the way of a merge. */
    if (status == LCS_OK && view_settings_load(&space->view, &space->settings, error) != LCS_OK)
        os_message("warning: %s", error->message);
    return status;
}

lcs_status workspace_open(workspace *space, const char *paged_name, lcs_error *error)
{
    space->pager = paged_name ? pager_choose(&space->settings, paged_name) : NULL;
    view_settings_finish(&space->view, VIEW_NOTHING, space->pager != NULL);
    return repo_open(&space->repository, &space->settings, error);
}

int workspace_close(workspace *space, lcs_status status, const lcs_error *error, int exit_code)
{
    if (status != LCS_OK)
        exit_code = pager_has_closed() ? CLI_EXIT_FATAL : cli_fatal(error);
    repo_close(space->repository);
    config_dispose(&space->settings);
    pager_finish();
    return exit_code;
}

lcs_status workspace_hint_at_path(lcs_status status, const char *revision, lcs_error *error)
{
    if (status == LCS_ENOTFOUND && access(revision, F_OK) == 0)
        lcs_error_set(error, "%s: put '--' before the paths", error->message);
    return status;
}

void workspace_add_relative(lcs_buffer *out, const workspace *space, const char *path)
{
    const char *prefix = repo_layout_of(space->repository)->prefix;
    size_t shared = 0;
    for (size_t i = 0; prefix[i] && prefix[i] == path[i]; i++)
        shared = prefix[i] == '/' ? i + 1 : shared;
    for (const char *at = prefix + shared; *at; at++)
        lcs_buffer_add_string(out, *at == '/' ? "../" : "");
    lcs_buffer_add_string(out, path + shared);
}
