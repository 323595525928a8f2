/* What review, resolve, merge-tree and replay start from: the repository and its settings. */
#ifndef LCS_CLI_MERGING_WORKSPACE_H
#define LCS_CLI_MERGING_WORKSPACE_H

#include "cli/options.h"
#include "render/options.h"
#include "repo/repo.h"

/** All zeros is fit to be closed. */
typedef struct workspace {
    config settings;
    view_options view;
    /* What the command line says of merging, over the settings; NULL where it says nothing. */
    const char *word_regex;
    const char *algorithm;
    bool is_minimal;

    const char *pager;
    repo *repository;
} workspace;

/** Load the settings, which need no repository: options may then change `view`. */
lcs_status workspace_load(workspace *space, lcs_error *error);

/** The options that change how texts are merged. Parse them after workspace_load(). */
cli_option_group workspace_option_group(workspace *space);

/**
 * Open the repository and settle the view. `paged_name` is the name of a command that will call
 * pager_start() with `space->pager`, or NULL.
 */
lcs_status workspace_open(workspace *space, const char *paged_name, lcs_error *error);

/** Report a failure, wait for the pager and release it all. Returns the exit code to leave with. */
int workspace_close(workspace *space, lcs_status status, const lcs_error *error, int exit_code);

/** Pass on the status of looking up `revision`. If that is a file instead, say what to type. */
lcs_status workspace_hint_at_path(lcs_status status, const char *revision, lcs_error *error);

/** Add the path of `path`, which runs from the top, as seen from the current folder. */
void workspace_add_relative(lcs_buffer *out, const workspace *space, const char *path);

#endif
