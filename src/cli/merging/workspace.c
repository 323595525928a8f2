#include "cli/merging/workspace.h"

#include "cli/command.h"
#include "cli/pager.h"
#include "os/output.h"
#include "repo/config.h"
#include "settings/view.h"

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
