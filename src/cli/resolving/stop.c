#include "cli/resolving/stop.h"

#include <stdlib.h>

#include "cli/merging/block.h"
#include "repo/abbreviation.h"
#include "repo/merge/unmerged.h"
#include "repo/operation.h"
#include "util/error.h"

/* By the kind of operation, what each side is. Theirs is followed by the commit. */
static const char *const legends[][LCS_SIDE_COUNT] = {
    [OPERATION_REBASE] = {NULL, "the branch that you are rebasing onto", "your commit"},
    [OPERATION_CHERRY_PICK] = {NULL, "your branch", "the picked commit"},
    [OPERATION_REVERT] = {NULL, "your branch", "the undoing of"},
};

static lcs_status add_legend(lcs_buffer *out, const workspace *space,
                             const repo_operation *operation, lcs_error *error)
{
    const char *const *legend = legends[operation->kind];
    repo_commit commit = {0};
    repo_hex name;
    lcs_status status = repo_abbreviate(&name, space->repository, &operation->subject, error);
    if (status == LCS_OK)
        status = repo_commit_read(&commit, space->repository, &operation->subject, error);
    if (status != LCS_OK)
        return status;
    lcs_buffer words = {0};
    lcs_buffer_printf(&words, "ours is %s\ntheirs is %s %s ", legend[LCS_OURS], legend[LCS_THEIRS],
                      name.digits);
    lcs_buffer_add(&words, lcs_text_first_line(commit.message));
    const block_style style = {.width = space->view.is_for_terminal ? space->view.width : 0};
    block_finish(&(block){out, &space->view, style, .name = "sides"}, lcs_buffer_text(&words));
    status = lcs_explain(error, words.status == LCS_OK ? out->status : words.status);
    lcs_buffer_dispose(&words);
    repo_commit_dispose(&commit);
    return status;
}

lcs_status stop_add_legend(lcs_buffer *out, const workspace *space, lcs_error *error)
{
    repo_operation operation;
    lcs_status status = operation_in_progress(&operation, space->repository, error);
    if (status == LCS_OK && operation.subject.size && legends[operation.kind][LCS_OURS])
        status = add_legend(out, space, &operation, error);
    free(operation.bases.items);
    return status;
}

lcs_status stop_add_next_step(lcs_buffer *out, const workspace *space, lcs_error *error)
{
    unmerged_files left = {0};
    const lcs_status status = unmerged_list(&left, space->repository, error);
    const char *command = operation_next_command(space->repository);
    if (status == LCS_OK && left.count)
        lcs_buffer_printf(out, "%zu file%s still in conflict%s", left.count,
                          left.count == 1 ? " is" : "s are", command ? ". After that, run: " : ".");
    else if (status == LCS_OK)
        lcs_buffer_printf(out, "No conflict is left.%s", command ? " To go on, run: " : "");
    if (status == LCS_OK)
        lcs_buffer_printf(out, "%s\n", command ? command : "");
    unmerged_dispose(&left);
    return status;
}
