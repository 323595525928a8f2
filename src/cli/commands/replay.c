/* git lcs replay: what git-lcs would have made of the merges in a history. */
#include "cli/merging/replay.h"

#include <stdlib.h>
#include <unistd.h>

#include "cli/pager.h"
#include "os/output.h"
#include "repo/revision.h"
#include "settings/view_options.h"
#include "util/error.h"

enum {
    OPTION_LIMIT,
    OPTION_ALL,
    OPTION_FIRST_PARENT,
    OPTION_REWRITTEN,
    OPTION_PROGRESS,
};

static const cli_option options[] = {
    {OPTION_LIMIT, 'n', "max-count", CLI_VALUE, "n", "replay only the newest <n> merges"},
    {OPTION_LIMIT, 0, NULL, CLI_NUMBER, "n", "the same, as in -5"},
    {OPTION_ALL, 0, "all", CLI_FLAG, NULL, "start from every ref"},
    {OPTION_FIRST_PARENT, 0, "first-parent", CLI_FLAG, NULL, "follow only first parents"},
    {OPTION_REWRITTEN, 0, "rewritten", CLI_SWITCH, NULL, "also redo rebased and picked commits"},
    {OPTION_PROGRESS, 0, "progress", CLI_SWITCH, NULL, "show progress (default: on a terminal)"},
    {0},
};

extern const cli_command cli_command_replay;

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    replay_request *asked = context;
    switch (given.id) {
    case OPTION_LIMIT:
        asked->query.has_limit = true;
        return cli_parse_size(&asked->query.limit, given.value, "--max-count", error);
    case OPTION_ALL:
        asked->query.all = true;
        break;
    case OPTION_FIRST_PARENT:
        asked->query.first_parent = true;
        break;
    case OPTION_REWRITTEN:
        asked->wants_rewritten = given.is_on;
        break;
    default:
        asked->shows_progress = given.is_on;
    }
    return LCS_OK;
}

static lcs_status choose_history(replay_request *asked, const cli_operands *operands,
                                 lcs_error *error)
{
    static const char *const head[] = {"HEAD"};
    history_query *query = &asked->query;
    const size_t count = operands->before_separator;
    asked->has_range = count > 0;
    query->revisions = count ? operands->items : head;
    query->revision_count = count || query->all ? count : 1;
    repo *repository = asked->space->repository;
    lcs_status status = pathspec_parse(&asked->paths, repo_layout_of(repository),
                                       operands->items + count, operands->count - count, error);
    repo_tips tips = {0};
    for (size_t i = 0; status == LCS_OK && i < query->revision_count; i++)
        status = workspace_hint_at_path(repo_expand(&tips, repository, query->revisions[i], error),
                                        query->revisions[i], error);
    repo_tips_dispose(&tips);
    if (status == LCS_ENOTFOUND && count == 0)
        lcs_error_set(error, "the current branch has no commits yet");
    return status;
}

static lcs_status print(const replay *result, const workspace *space, lcs_error *error)
{
    lcs_status status = pager_start(space->pager, error);
    lcs_buffer out = os_output_open();
    if (status == LCS_OK && space->view.style == STYLE_JSON)
        replay_print_json(&out, result);
    else if (status == LCS_OK)
        status = replay_print(&out, result, space, error);
    const lcs_status written = os_output_finish(&out, status == LCS_OK ? error : NULL);
    return status == LCS_OK ? written : status;
}

static lcs_status replay_history(replay_request *asked, workspace *space,
                                 const cli_operands *operands, lcs_error *error)
{
    replay result = {0};
    lcs_status status = workspace_open(space, "replay", error);
    if (status == LCS_OK)
        status = choose_history(asked, operands, error);
    if (status == LCS_OK)
        status = replay_run(&result, asked, error);
    if (status == LCS_OK)
        status = print(&result, space, error);
    replay_dispose(&result);
    pathspec_dispose(&asked->paths);
    return status;
}

static int run(const char *const *arguments)
{
    workspace space;
    lcs_error error;
    lcs_status status = workspace_load(&space, &error);
    /* The summary is JSON only on request, whatever style the user reads diffs in. */
    if (space.view.style == STYLE_JSON)
        space.view.style = STYLE_PATCH;
    replay_request asked = {&space, {.only_merges = true}, .shows_progress = isatty(STDERR_FILENO)};
    const cli_option_group groups[] = {
        {options, apply_option, &asked}, view_option_group(&space.view), {0}};
    cli_operands operands = {0};
    int exit_code = 0;
    const view_style usual_style = space.view.style;
    if (status == LCS_OK &&
        cli_parse(&operands, &exit_code, &cli_command_replay, groups, arguments)) {
        if (space.view.style != usual_style && !space.view.outputs)
            space.view.outputs = VIEW_PATCH;
        status = replay_history(&asked, &space, &operands, &error);
    }
    free(operands.items);
    return workspace_close(&space, status, &error, exit_code);
}

const cli_command cli_command_replay = {
    .name = "replay",
    .summary = "Redo a history's merges, and compare with what was committed",
    .synopsis = "[<options>] [<range>...] [-- <path>...]",
    .run = run,
};
