/* git lcs resolve: try again the files that Git left in conflict. */
#include <stdlib.h>

#include "cli/merging/retry.h"
#include "cli/options.h"
#include "cli/resolving/dialogue.h"
#include "os/output.h"
#include "repo/pathspec.h"
#include "util/error.h"

enum {
    EXIT_CONFLICTS = 1
};

static const cli_option options[] = {
    {0, 'i', "interactive", CLI_SWITCH, NULL, "choose among offers for each conflict"},
    {0},
};

extern const cli_command cli_command_resolve;

static lcs_status apply_option(void *is_interactive, cli_given given, lcs_error *error)
{
    (void)error;
    *(bool *)is_interactive = given.is_on;
    return LCS_OK;
}

static bool is_named(const pathspec *paths, const char *path)
{
    for (size_t i = 0; i < paths->count; i++) {
        if (strcmp(paths->items[i].pattern, path) == 0)
            return true;
    }
    return false;
}

/* A file that fails is reported, and does not keep the others from their turn. */
static resolve_progress retry_files(const retry_scene *scene, const unmerged_files *files,
                                    const pathspec *paths)
{
    resolve_progress made = {0};
    for (const unmerged_file *file = files->items; file < files->items + files->count; file++) {
        if (!pathspec_matches(paths, file->path, false))
            continue;
        bool is_staged = false;
        lcs_error error;
        if (retry_file(&is_staged, scene, file, is_named(paths, file->path), &error) != LCS_OK) {
            os_message("%s", error.message);
            made.has_failed = true;
        }
        made.chosen++;
        made.staged += is_staged;
    }
    return made;
}

static lcs_status resolve(int *exit_code, const workspace *space, const pathspec *paths,
                          bool is_interactive, lcs_error *error)
{
    unmerged_files files = {0};
    retry_scene scene;
    resolve_progress made = {0};
    lcs_status status = unmerged_list(&files, space->repository, error);
    if (status == LCS_OK && files.count)
        status = unmerged_check_lock(space->repository, error);
    if (status == LCS_OK && files.count)
        status = is_interactive ? dialogue_run(&made, space, &files, paths, error)
                                : retry_scene_load(&scene, space, error);
    if (status == LCS_OK && files.count && !is_interactive)
        made = retry_files(&scene, &files, paths);
    if (made.staged)
        unmerged_refresh(space->repository);
    if (status == LCS_OK && made.chosen == 0)
        os_message("no file is in conflict%s", paths->count ? " there" : "");
    if (made.has_failed)
        *exit_code = CLI_EXIT_FATAL;
    else if (made.staged < made.chosen)
        *exit_code = EXIT_CONFLICTS;
    unmerged_dispose(&files);
    return status;
}

static lcs_status open_and_resolve(int *exit_code, workspace *space, const cli_operands *operands,
                                   bool is_interactive, lcs_error *error)
{
    lcs_status status = workspace_open(space, NULL, error);
    if (status != LCS_OK)
        return status;
    const repo_layout *layout = repo_layout_of(space->repository);
    if (!layout->top)
        return lcs_fail(error, LCS_EINVAL, "resolve needs a work tree");
    pathspec paths;
    status = pathspec_parse(&paths, layout, operands->items, operands->count, error);
    if (status == LCS_OK)
        status = unmerged_check_known(space->repository, &paths, error);
    if (status == LCS_OK)
        status = resolve(exit_code, space, &paths, is_interactive, error);
    pathspec_dispose(&paths);
    return status;
}

static int run(const char *const *arguments)
{
    workspace space;
    bool is_interactive = false;
    const cli_option_group groups[] = {
        {options, apply_option, &is_interactive}, workspace_option_group(&space), {0}};
    cli_operands operands = {0};
    lcs_error error;
    int exit_code = 0;
    lcs_status status = workspace_load(&space, &error);
    if (status == LCS_OK &&
        cli_parse(&operands, &exit_code, &cli_command_resolve, groups, arguments))
        status = open_and_resolve(&exit_code, &space, &operands, is_interactive, &error);
    free(operands.items);
    return workspace_close(&space, status, &error, exit_code);
}

const cli_command cli_command_resolve = {
    .name = "resolve",
    .summary = "Try again the files that Git left in conflict",
    .synopsis = "[<options>] [--] [<path>...]",
    .run = run,
};
