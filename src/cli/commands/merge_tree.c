/* git lcs merge-tree: as `git merge-tree --write-tree`, with the finer merge. */
#include <stdlib.h>

#include "cli/merging/texts.h"
#include "cli/options.h"
#include "os/output.h"
#include "render/text/quote.h"
#include "repo/bases.h"
#include "repo/revision.h"
#include "util/error.h"

enum {
    OPTION_WRITE_TREE,
    OPTION_NUL,
    OPTION_NAME_ONLY,
    OPTION_MESSAGES,
    OPTION_UNRELATED,
    OPTION_MERGE_BASE,
};

static const cli_option options[] = {
    {OPTION_WRITE_TREE, 0, "write-tree", CLI_FLAG, NULL, "write the merged tree (the default)"},
    {OPTION_NUL, 'z', NULL, CLI_FLAG, NULL, "end each field with NUL, and do not quote paths"},
    {OPTION_NAME_ONLY, 0, "name-only", CLI_FLAG, NULL,
     "list conflicted files without their stages"},
    {OPTION_MESSAGES, 0, "messages", CLI_SWITCH, NULL, "print messages (default: on a conflict)"},
    {OPTION_UNRELATED, 0, "allow-unrelated-histories", CLI_FLAG, NULL,
     "merge commits that have no common ancestor"},
    {OPTION_MERGE_BASE, 0, "merge-base", CLI_VALUE, "tree-ish",
     "use this base; all three may then be trees"},
    {0},
};

/* The names by which programs know the messages of -z. */
static const char *const note_types[] = {
    [NOTE_MERGING] = "Auto-merging",
    [NOTE_FOLLOWED_FOLDER] = "Path updated due to directory rename",
    [NOTE_CONTENT] = "CONFLICT (contents)",
    [NOTE_BINARY] = "CONFLICT (binary)",
    [NOTE_SUBMODULE] = "CONFLICT (submodule not initialized)",
    [NOTE_MODIFY_DELETE] = "CONFLICT (modify/delete)",
    [NOTE_FILE_FOLDER] = "CONFLICT (file/directory)",
    [NOTE_TYPES] = "CONFLICT (distinct modes)",
    [NOTE_RENAME_RENAME] = "CONFLICT (rename/rename)",
    [NOTE_RENAME_DELETE] = "CONFLICT (rename/delete)",
    [NOTE_RENAME_COLLISION] = "CONFLICT (rename involved in collision)",
    [NOTE_RENAME_TWINS] = "CONFLICT (ambiguous rename)",
    [NOTE_FOLDER_SUGGESTED] = "CONFLICT (directory rename suggested)",
    [NOTE_FOLDER_BLOCKED] = "CONFLICT (file in way of directory rename)",
    [NOTE_FOLDER_SPLIT] = "CONFLICT(directory rename unclear split)",
};

typedef struct request {
    workspace space;
    char terminator;
    bool is_name_only;
    bool has_chosen_messages;
    bool wants_messages;
    bool allows_unrelated;
    const char *merge_base;
} request;

extern const cli_command cli_command_merge_tree;

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    request *asked = context;
    switch (given.id) {
    case OPTION_NUL:
        asked->terminator = '\0';
        break;
    case OPTION_NAME_ONLY:
        asked->is_name_only = true;
        break;
    case OPTION_MESSAGES:
        asked->has_chosen_messages = true;
        asked->wants_messages = given.is_on;
        break;
    case OPTION_UNRELATED:
        asked->allows_unrelated = true;
        break;
    case OPTION_MERGE_BASE:
        asked->merge_base = given.value;
        break;
    default:
        break;
    }
    return LCS_OK;
}

static void add_path(lcs_buffer *out, const request *asked, const char *path)
{
    lcs_buffer relative = {0};
    workspace_add_relative(&relative, &asked->space, path);
    if (asked->terminator)
        quote_path(out, "", lcs_buffer_string(&relative), &asked->space.view);
    else
        lcs_buffer_add(out, lcs_buffer_text(&relative));
    lcs_buffer_add_byte(out, asked->terminator);
    if (relative.status != LCS_OK)
        out->status = relative.status;
    lcs_buffer_dispose(&relative);
}

static void add_conflicted(lcs_buffer *out, const request *asked, const merged_path *file)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const merge_version *stage = &file->stages[side];
        if (stage->mode == MODE_ABSENT)
            continue;
        if (!asked->is_name_only)
            lcs_buffer_printf(out, "%06o %s %d\t", stage->mode, repo_id_hex(&stage->id).digits,
                              (int)side + 1);
        add_path(out, asked, file->path);
        if (asked->is_name_only)
            return;
    }
}

static void add_note(lcs_buffer *out, const request *asked, const merge_note *note)
{
    if (asked->terminator) {
        quote_text(out, lcs_text_of(note->text), &asked->space.view);
        lcs_buffer_add_byte(out, '\n');
        return;
    }
    size_t count = 0;
    while (count < MOST_NOTE_PATHS && note->paths[count])
        count++;
    lcs_buffer_printf(out, "%zu%c", count, '\0');
    for (size_t i = 0; i < count; i++)
        lcs_buffer_printf(out, "%s%c", note->paths[i], '\0');
    lcs_buffer_printf(out, "%s%c%s\n%c", note_types[note->kind], '\0', note->text, '\0');
}

static lcs_status print_merge(const request *asked, const tree_merge *merge, const repo_id *tree,
                              lcs_error *error)
{
    lcs_buffer out = os_output_open();
    lcs_buffer_add_string(&out, repo_id_hex(tree).digits);
    lcs_buffer_add_byte(&out, asked->terminator);
    for (size_t i = 0; i < merge->path_count; i++) {
        if (!merge->paths[i]->is_clean)
            add_conflicted(&out, asked, merge->paths[i]);
    }
    if (asked->has_chosen_messages ? asked->wants_messages : !merge->is_clean) {
        lcs_buffer_add_byte(&out, asked->terminator);
        for (size_t i = 0; i < merge->note_count; i++)
            add_note(&out, asked, &merge->notes[i]);
    }
    return os_output_finish(&out, error);
}

/* With the base given, no history is needed, so trees will do. */
static lcs_status find_trees(tree_merge_request *job, const request *asked, lcs_error *error)
{
    repo *repository = asked->space.repository;
    repo_id base;
    lcs_status status = repo_resolve(&job->ours, repository, job->ours_label, REPO_TREE, error);
    if (status == LCS_OK)
        status = repo_resolve(&job->theirs, repository, job->theirs_label, REPO_TREE, error);
    if (status == LCS_OK)
        status = repo_resolve(&base, repository, asked->merge_base, REPO_ANY, error);
    return status == LCS_OK ? lcs_explain(error, repo_ids_add(&job->bases, &base)) : status;
}

static lcs_status find_commits(tree_merge_request *job, const request *asked, lcs_error *error)
{
    repo *repository = asked->space.repository;
    lcs_status status = repo_resolve(&job->ours, repository, job->ours_label, REPO_COMMIT, error);
    if (status == LCS_OK)
        status = repo_resolve(&job->theirs, repository, job->theirs_label, REPO_COMMIT, error);
    if (status == LCS_OK)
        status = repo_merge_bases(&job->bases, repository, (repo_id[]){job->ours, job->theirs}, 2,
                                  error);
    if (status == LCS_OK && job->bases.count == 0 && !asked->allows_unrelated)
        return lcs_fail(error, LCS_EINVAL,
                        "'%s' and '%s' have no common ancestor here; see "
                        "--allow-unrelated-histories",
                        job->ours_label, job->theirs_label);
    return status;
}

static lcs_status merge_commits(int *exit_code, request *asked, const char *const *names,
                                lcs_error *error)
{
    tree_merge_request job = {
        .base_label = asked->merge_base,
        .ours_label = names[0],
        .theirs_label = names[1],
        .merger = merger_for_result(&asked->space),
        .doubts_twins = true,
    };
    tree_merge merge = {0};
    repo_id tree;
    lcs_status status = workspace_open(&asked->space, NULL, error);
    if (status == LCS_OK)
        status = (asked->merge_base ? find_trees : find_commits)(&job, asked, error);
    if (status == LCS_OK)
        status = tree_merge_run(&merge, asked->space.repository, &job, error);
    if (status == LCS_OK)
        status = tree_merge_build(&tree, &merge, error);
    if (status == LCS_OK)
        status = drafts_store(&merge.drafts, error);
    if (status == LCS_OK)
        status = print_merge(asked, &merge, &tree, error);
    *exit_code = !merge.is_clean;
    tree_merge_dispose(&merge);
    free(job.bases.items);
    return status;
}

static int run(const char *const *arguments)
{
    request asked = {.terminator = '\n'};
    const cli_option_group groups[] = {
        {options, apply_option, &asked}, workspace_option_group(&asked.space), {0}};
    cli_operands operands = {0};
    lcs_error error;
    int exit_code = 0;
    lcs_status status = workspace_load(&asked.space, &error);
    if (status == LCS_OK &&
        cli_parse(&operands, &exit_code, &cli_command_merge_tree, groups, arguments)) {
        if (operands.count == 2)
            status = merge_commits(&exit_code, &asked, operands.items, &error);
        else
            exit_code = cli_usage_error(&cli_command_merge_tree, "merge-tree takes two commits");
    }
    free(operands.items);
    return workspace_close(&asked.space, status, &error, exit_code);
}

const cli_command cli_command_merge_tree = {
    .name = "merge-tree",
    .summary = "Merge two commits into a tree, without touching the index or the work tree",
    .synopsis = "[<options>] <commit> <commit>",
    .run = run,
};
