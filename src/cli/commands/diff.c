/* git lcs diff: work out from the operands which two things to compare. */
#include <stdlib.h>
#include <unistd.h>

#include "cli/diffing/merge_diff.h"
#include "cli/diffing/named_blob.h"
#include "git/command.h"
#include "os/output.h"
#include "repo/bases.h"
#include "repo/pairs/folder_pairs.h"
#include "repo/pairs/index_pairs.h"
#include "repo/pairs/work_file.h"
#include "settings/view.h"
#include "util/error.h"

typedef struct diff_command {
    diff_run run;
    bool is_cached;
    bool is_without_index;
    bool uses_merge_base;
    unsigned stage;
    bool asks_to_combine;
    bool keeps_all_hunks; /* Of a combined diff. */
    bool is_misused;
    repo_pairs pairs;
} diff_command;

enum {
    FIRST_GIT_WITH_PATHS_AFTER_FOLDERS = 51
};

/* The first three are the numbers of their stages. */
enum {
    OPTION_BASE = 1,
    OPTION_OURS,
    OPTION_THEIRS,
    OPTION_CACHED,
    OPTION_NO_INDEX,
    OPTION_MERGE_BASE,
    OPTION_COMBINED,
    OPTION_DENSE,
};

static const cli_option options[] = {
    {OPTION_CACHED, 0, "cached", CLI_FLAG, NULL, "compare a commit, or HEAD, with the index"},
    {OPTION_CACHED, 0, "staged", CLI_FLAG, NULL, "the same as --cached"},
    {OPTION_NO_INDEX, 0, "no-index", CLI_FLAG, NULL, "compare two files or folders"},
    {OPTION_MERGE_BASE, 0, "merge-base", CLI_FLAG, NULL,
     "start from the merge base with the other commit, or HEAD"},
    {OPTION_BASE, '1', "base", CLI_FLAG, NULL, "compare a file in conflict with the base"},
    {OPTION_OURS, '2', "ours", CLI_FLAG, NULL, "compare it with our side"},
    {OPTION_THEIRS, '3', "theirs", CLI_FLAG, NULL, "compare it with their side"},
    {OPTION_COMBINED, 'c', NULL, CLI_FLAG, NULL, "compare it with both, and show every hunk"},
    {OPTION_DENSE, 0, "cc", CLI_FLAG, NULL, "without hunks that just take one side (the default)"},
    {0},
};

static lcs_status apply(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    diff_command *diff = context;
    diff->is_cached = diff->is_cached || given.id == OPTION_CACHED;
    diff->is_without_index = diff->is_without_index || given.id == OPTION_NO_INDEX;
    diff->uses_merge_base = diff->uses_merge_base || given.id == OPTION_MERGE_BASE;
    if (given.id == OPTION_COMBINED || given.id == OPTION_DENSE) {
        diff->asks_to_combine = true;
        diff->keeps_all_hunks = given.id == OPTION_COMBINED;
    }
    if (given.id <= OPTION_THEIRS)
        diff->stage = (unsigned)given.id;
    return LCS_OK;
}

/* diff.mnemonicPrefix says what each side is, unless the user has chosen other prefixes. */
static lcs_status name_sides(diff_run *run, const char *before, const char *after)
{
    bool is_wanted = false;
    const lcs_status status = config_get_bool(
        &is_wanted, config_find(&run->settings, "diff.mnemonicPrefix"), &run->error);
    const char **first = run->options.reverse ? &run->view.after_prefix : &run->view.before_prefix;
    const char **second = run->options.reverse ? &run->view.before_prefix : &run->view.after_prefix;
    if (is_wanted && *first == view_unchosen_prefixes[0])
        *first = before;
    if (is_wanted && *second == view_unchosen_prefixes[1])
        *second = after;
    return status;
}

/* A wrong command line, which shows only once its operands have been looked up. */
static lcs_status fail_misuse(diff_command *diff, const char *message)
{
    diff->is_misused = true;
    return lcs_fail(&diff->run.error, LCS_EINVAL, "%s", message);
}

static lcs_status print_pairs(diff_command *diff)
{
    diff_run *run = &diff->run;
    const lcs_status status = pair_chooser_apply(&run->chooser, &diff->pairs, &run->error);
    return status == LCS_OK ? printer_add_pairs(run->output, &diff->pairs, NULL) : status;
}

static lcs_status diff_files(diff_command *diff)
{
    diff_run *run = &diff->run;
    run->options.is_relative = false;
    lcs_status status = repo_pairs_of_files(&diff->pairs, run->operands.items[0],
                                            run->operands.items[1], &run->error);
    if (status == LCS_OK)
        status = diff_run_start_output(run, VIEW_PATCH);
    if (status == LCS_OK)
        status = name_sides(run, "1/", "2/");
    /* Only now, as the option would turn off the pager. */
    run->options.sets_exit_code = true;
    return status == LCS_OK ? print_pairs(diff) : status;
}

/* `tree` names a commit or a tree, or is NULL. */
static lcs_status diff_index(diff_command *diff, index_comparison comparison, repo_id *tree)
{
    diff_run *run = &diff->run;
    const index_query query = {comparison,
                               tree,
                               &run->paths,
                               diff->stage,
                               run->options.ignore_submodules,
                               view_needs_contents(&run->view)};
    const bool combines = comparison == INDEX_TO_WORK_TREE && diff->stage == 0 &&
                          run->view.outputs & VIEW_PATCH && run->view.style != STYLE_JSON;
    repo_combined conflicts;
    lcs_status status = lcs_explain(&run->error, repo_combined_init(&conflicts, 2));
    if (status == LCS_OK)
        status = name_sides(run, comparison == INDEX_TO_WORK_TREE ? "i/" : "c/",
                            comparison == TREE_TO_INDEX ? "i/" : "w/");
    if (status == LCS_OK && tree)
        status = repo_peel(tree, &(repo_kind){REPO_TREE}, run->repository, &run->error);
    if (status == LCS_OK)
        status = repo_pairs_of_index(&diff->pairs, combines ? &conflicts : NULL, run->repository,
                                     &query, &run->error);
    for (size_t i = 0; status == LCS_OK && i < conflicts.parent_count; i++)
        status = pair_chooser_narrow(&run->chooser, &conflicts.from[i], &run->error);
    repo_combined_intersect(&conflicts);
    if (status == LCS_OK)
        status = printer_add_combined(run->output, &conflicts, NULL, !diff->keeps_all_hunks);
    repo_combined_dispose(&conflicts);
    return status == LCS_OK ? print_pairs(diff) : status;
}

static lcs_status diff_head_to_index(diff_command *diff)
{
    repo_id head;
    const lcs_status status =
        repo_resolve(&head, diff->run.repository, "HEAD", REPO_ANY, &diff->run.error);
    if (status != LCS_OK && status != LCS_ENOTFOUND)
        return status;
    return diff_index(diff, TREE_TO_INDEX, status == LCS_OK ? &head : NULL);
}

static lcs_status diff_trees(diff_command *diff, repo_id before, repo_id after)
{
    diff_run *run = &diff->run;
    if (view_needs_contents(&run->view))
        repo_warm_up(run->repository);
    lcs_status status = repo_peel(&before, &(repo_kind){REPO_TREE}, run->repository, &run->error);
    if (status == LCS_OK)
        status = repo_peel(&after, &(repo_kind){REPO_TREE}, run->repository, &run->error);
    if (status == LCS_OK)
        status = repo_pairs_of_trees(&diff->pairs, run->repository, &before, &after, &run->paths,
                                     &run->error);
    return status == LCS_OK ? print_pairs(diff) : status;
}

static lcs_status diff_merge(diff_command *diff, repo_id result, const repo_ids *parents)
{
    diff_run *run = &diff->run;
    merge_diff merge = {0};
    lcs_status status = repo_peel(&result, &(repo_kind){REPO_TREE}, run->repository, &run->error);
    if (status == LCS_OK && run->view.style == STYLE_JSON)
        status = lcs_fail(&run->error, LCS_EINVAL, "--json compares two revisions at most");
    if (status == LCS_OK)
        status = merge_diff_find(&merge, run, &result, parents);
    if (status == LCS_OK)
        status = printer_add_combined(run->output, &merge.files, &merge.first_parent,
                                      !diff->keeps_all_hunks);
    merge_diff_dispose(&merge);
    return status;
}

static lcs_status read_second_blob(repo_side *out, diff_command *diff)
{
    diff_run *run = &diff->run;
    const repo_ids *ids = &run->tips.included;
    if (ids->count == 2 && run->revision_count == 2 && run->paths.count == 0)
        return named_blob_side(out, run->repository, run->operands.items[1], &ids->items[1],
                               &run->error);
    if (ids->count != 1 || run->paths.count != 1)
        return fail_misuse(diff, "a blob compares with one other blob or file");
    *out = (repo_side){.path = strdup(run->paths.items[0].pattern)};
    if (!out->path)
        return lcs_explain(&run->error, LCS_ENOMEM);
    return repo_work_file_find(out, run->repository, &run->error);
}

static lcs_status diff_blobs(diff_command *diff, const repo_id *first)
{
    diff_run *run = &diff->run;
    repo_pair *pair = repo_pairs_add(&diff->pairs, lcs_text_of(""), lcs_text_of(""));
    if (!pair)
        return lcs_explain(&run->error, LCS_ENOMEM);
    repo_pair_dispose(pair);
    lcs_status status =
        named_blob_side(&pair->before, run->repository, run->operands.items[0], first, &run->error);
    if (status == LCS_OK)
        status = read_second_blob(&pair->after, diff);
    if (status == LCS_OK && pair->before.mode == pair->after.mode &&
        repo_id_equal(&pair->before.id, &pair->after.id))
        repo_pairs_dispose(&diff->pairs);
    return status == LCS_OK ? print_pairs(diff) : status;
}

static lcs_status replace_by_merge_base(diff_run *run, repo_id *first, repo_id other)
{
    repo_ids bases = {0};
    lcs_status status = repo_peel(first, &(repo_kind){REPO_COMMIT}, run->repository, &run->error);
    if (status == LCS_OK)
        status = other.size
                     ? repo_peel(&other, &(repo_kind){REPO_COMMIT}, run->repository, &run->error)
                     : repo_resolve(&other, run->repository, "HEAD", REPO_COMMIT, &run->error);
    if (status == LCS_OK)
        status =
            repo_merge_bases(&bases, run->repository, (repo_id[]){*first, other}, 2, &run->error);
    if (status == LCS_OK && bases.count != 1)
        status =
            lcs_fail(&run->error, LCS_EINVAL, "there are %zu merge bases, not one", bases.count);
    if (status == LCS_OK)
        *first = bases.items[0];
    free(bases.items);
    return status;
}

/* `A..B`, `A...B`, `B ^A` and `B^!`. */
static lcs_status diff_range(diff_command *diff)
{
    diff_run *run = &diff->run;
    const repo_ids *included = &run->tips.included;
    const repo_ids *excluded = &run->tips.excluded;
    const bool is_symmetric = run->revision_count == 1 && included->count == 2;
    if (diff->is_cached || diff->uses_merge_base || (included->count != 1 && !is_symmetric))
        return fail_misuse(diff, "a range must stand alone");
    if (excluded->count == 0)
        return lcs_fail(&run->error, LCS_EINVAL, "%s: no merge base", run->operands.items[0]);
    if (excluded->count > 1 && !is_symmetric)
        return diff_merge(diff, included->items[0], excluded);
    if (excluded->count > 1)
        os_message("warning: %s has several merge bases: using %s", run->operands.items[0],
                   repo_id_hex(&excluded->items[0]).digits);
    return diff_trees(diff, excluded->items[0], included->items[0]);
}

static lcs_status diff_commits(diff_command *diff)
{
    diff_run *run = &diff->run;
    const repo_ids *ids = &run->tips.included;
    repo_id first = ids->items[0];
    const repo_id second = ids->count > 1 ? ids->items[1] : (repo_id){0};
    if (ids->count > 1 && diff->is_cached)
        return fail_misuse(diff, "--cached takes one commit at most");
    if (ids->count > 2)
        return diff_merge(diff, first, &(repo_ids){ids->items + 1, ids->count - 1, 0});
    const lcs_status status =
        diff->uses_merge_base ? replace_by_merge_base(run, &first, second) : LCS_OK;
    if (status != LCS_OK)
        return status;
    if (second.size)
        return diff_trees(diff, first, second);
    return diff_index(diff, diff->is_cached ? TREE_TO_INDEX : TREE_TO_WORK_TREE, &first);
}

/* We combine a commit's parents, and the sides of a conflict in a patch; Git also does these. */
static bool combines_in_gits_way(const diff_command *diff)
{
    const diff_run *run = &diff->run;
    const size_t count = run->tips.included.count + run->tips.excluded.count;
    return diff->asks_to_combine && !diff->is_cached && run->settings.is_from_git &&
           (count == 1 || (count == 0 && run->view.outputs & ~(unsigned)VIEW_PATCH));
}

static lcs_status diff_in_repository(diff_command *diff)
{
    diff_run *run = &diff->run;
    const repo_ids *ids = &run->tips.included;
    lcs_status status = diff_run_read_operands(run);
    if (status == LCS_OK && combines_in_gits_way(diff))
        return diff_run_leave_to_git(run, diff->keeps_all_hunks ? "-c" : "--cc");
    if (status == LCS_OK)
        status = diff_run_start_output(run, VIEW_PATCH);
    if (status != LCS_OK)
        return status;
    if (run->tips.excluded.count ||
        (ids->count == 2 && run->revision_count == 1 && strstr(run->operands.items[0], "...")))
        return diff_range(diff);
    if (ids->count == 0)
        return diff->is_cached ? diff_head_to_index(diff)
                               : diff_index(diff, INDEX_TO_WORK_TREE, NULL);
    repo_id first = ids->items[0];
    repo_kind kind = REPO_ANY;
    status = repo_peel(&first, &kind, run->repository, &run->error);
    if (status != LCS_OK)
        return status;
    return kind == REPO_BLOB ? diff_blobs(diff, &first) : diff_commits(diff);
}

/* Two paths, of which one is outside the work tree, mean --no-index. */
static bool names_outside_file(const diff_run *run)
{
    const repo_layout *layout = repo_layout_of(run->repository);
    if (run->operands.count != 2 || (run->operands.has_separator && run->operands.before_separator))
        return false;
    bool is_outside = false;
    for (size_t i = 0; i < run->operands.count; i++) {
        const char *word = run->operands.items[i];
        pathspec parsed = {0};
        is_outside = is_outside || (*word && *word != ':' &&
                                    pathspec_parse(&parsed, layout, &word, 1, NULL) == LCS_EINVAL);
        pathspec_dispose(&parsed);
    }
    return is_outside;
}

static lcs_status open_and_diff(diff_command *diff)
{
    diff_run *run = &diff->run;
    const lcs_status status =
        diff_run_open(run, !diff->is_without_index, diff->is_without_index ? NULL : &run->error);
    if (diff->is_without_index)
        return status == LCS_ENOMEM ? lcs_explain(&run->error, status) : diff_files(diff);
    if (status == LCS_ENOTFOUND && run->operands.count == 2 &&
        access(run->operands.items[0], F_OK) == 0)
        return diff_files(diff);
    if (status != LCS_OK)
        return status;
    return names_outside_file(run) ? diff_files(diff) : diff_in_repository(diff);
}

extern const cli_command cli_command_diff;

static int run_diff(const char *const *arguments)
{
    diff_command diff = {0};
    diff_run *run = &diff.run;
    int exit_code = 0;
    repo *begun = repo_begin();
    if (!*arguments)
        repo_expect_plain_diff(begun);
    if (!diff_run_begin(run, &exit_code, &cli_command_diff,
                        (cli_option_group){options, apply, &diff}, arguments, begun))
        return exit_code;
    if (diff.is_without_index && run->operands.count > 2 && run->settings.is_from_git &&
        git_is_at_least(FIRST_GIT_WITH_PATHS_AFTER_FOLDERS))
        return diff_run_end(run, diff_run_leave_to_git(run, "--no-index with a pathspec"));
    if (diff.is_without_index && run->operands.count != 2) {
        diff_run_end(run, LCS_OK);
        return cli_usage_error(&cli_command_diff, "--no-index takes two paths");
    }
    run->options.sets_exit_code = run->options.sets_exit_code || run->options.is_quiet;
    if (run->options.is_quiet)
        run->view.outputs = VIEW_NOTHING;
    const lcs_status status = run->options.copies_harder && run->settings.is_from_git
                                  ? diff_run_leave_to_git(run, "--find-copies-harder")
                                  : open_and_diff(&diff);
    repo_pairs_dispose(&diff.pairs);
    exit_code = diff_run_end(run, status);
    return diff.is_misused ? CLI_EXIT_USAGE : exit_code;
}

const cli_command cli_command_diff = {
    "diff",
    "Show the changes between commits, the index, the work tree or files",
    "[<options>] [--cached] [<commit>] [--] [<path>...]\n"
    "[<options>] <commit> <commit> [--] [<path>...]\n"
    "[<options>] <commit>..<commit> | <commit>...<commit> [--] [<path>...]\n"
    "[<options>] <blob> <blob>\n"
    "[<options>] --no-index <path> <path>",
    run_diff,
};
