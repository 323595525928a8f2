#include "cli/diffing/diff_run.h"

#include <sys/stat.h>

#include "cli/pager.h"
#include "os/output.h"
#include "repo/abbreviation.h"
#include "repo/config.h"
#include "settings/view.h"
#include "settings/view_options.h"
#include "util/array.h"
#include "util/error.h"

bool diff_run_begin(diff_run *run, int *exit_code, const cli_command *command, cli_option_group own,
                    const char *const *arguments)
{
    *run = (diff_run){.command = command};
    lcs_status status = repo_load_config(&run->settings, &run->error);
    if (status == LCS_OK)
        status = view_settings_load(&run->view, &run->settings, &run->error);
    if (status == LCS_OK)
        status = pair_options_load(&run->options, &run->settings, &run->error);
    const cli_option_group groups[] = {
        own, pair_option_group(&run->options), view_option_group(&run->view), {0}};
    const view_options configured = run->view;
    if (status != LCS_OK) {
        *exit_code = cli_fatal(&run->error);
    } else if (cli_parse(&run->operands, exit_code, command, groups, arguments)) {
        run->has_given_prefixes = run->view.before_prefix != configured.before_prefix ||
                                  run->view.after_prefix != configured.after_prefix;
        return true;
    }
    config_dispose(&run->settings);
    return false;
}

static bool is_on_disk(const diff_run *run, const char *word)
{
    struct stat info;
    return repo_layout_of(run->repository)->top && lstat(word, &info) == 0;
}

static bool looks_like_pathspec(const char *word)
{
    return strpbrk(word, "*?[") || (word[0] == ':' && word[1] && strchr("(/!^", word[1]));
}

static lcs_status fail_ambiguous(diff_run *run, const char *word, const char *cause)
{
    return lcs_fail(&run->error, LCS_EINVAL,
                    "ambiguous argument '%s': %s\nPut '--' between the revisions and the paths.",
                    word, cause);
}

/* With no "--", the revisions come first, and each operand must be just one of the two. */
static lcs_status guess_revisions(diff_run *run)
{
    const cli_operands *operands = &run->operands;
    for (; run->revision_count < operands->count; run->revision_count++) {
        const char *word = operands->items[run->revision_count];
        const lcs_status status = repo_expand(&run->tips, run->repository, word, &run->error);
        if (status == LCS_ENOTFOUND)
            break;
        if (status != LCS_OK)
            return status;
        if (is_on_disk(run, word))
            return fail_ambiguous(run, word, "it is both a revision and a file");
    }
    for (size_t i = run->revision_count; i < operands->count; i++) {
        if (!is_on_disk(run, operands->items[i]) && !looks_like_pathspec(operands->items[i]))
            return fail_ambiguous(run, operands->items[i],
                                  i == run->revision_count
                                      ? "unknown revision, or path not in the work tree"
                                      : "it follows a path, but is not in the work tree");
    }
    return LCS_OK;
}

lcs_status diff_run_read_operands(diff_run *run)
{
    const cli_operands *operands = &run->operands;
    lcs_status status = operands->has_separator ? LCS_OK : guess_revisions(run);
    while (status == LCS_OK && operands->has_separator &&
           run->revision_count < operands->before_separator)
        status = repo_expand(&run->tips, run->repository, operands->items[run->revision_count++],
                             &run->error);
    if (status != LCS_OK)
        return status;
    return pathspec_parse(&run->paths, repo_layout_of(run->repository),
                          operands->items + run->revision_count,
                          operands->count - run->revision_count, &run->error);
}

static lcs_status prepare_loader(diff_run *run)
{
    const lcs_text folder = lcs_text_of(run->chooser.folder);
    pair_loader *loader = &run->loader;
    *loader = (pair_loader){.repository = run->repository,
                            .settings = &run->settings,
                            .view = &run->view,
                            .digits = run->options.digits,
                            .big_file_size = VIEW_BIG_FILE_SIZE,
                            .hidden_prefix_size = folder.size,
                            .runs_textconv = !run->options.refuses_textconv,
                            .is_reversed = run->options.reverse};
    lcs_status status = config_get_size(
        &loader->big_file_size, config_find(&run->settings, "core.bigFileThreshold"), &run->error);
    if (status == LCS_OK && loader->digits == 0)
        status = repo_default_digits(&loader->digits, run->repository, &run->settings, &run->error);
    if (status == LCS_OK)
        status =
            lcs_explain(&run->error, path_styles_new(&loader->styles, &run->settings, &run->view));
    return status;
}

lcs_status diff_run_start_output(diff_run *run, unsigned default_outputs)
{
    const char *name = run->command->name;
    const bool is_for_script =
        run->options.sets_exit_code && !config_find_in(&run->settings, "pager", NULL, name);
    const char *pager = is_for_script ? NULL : pager_choose(&run->settings, name);
    if (run->options.is_quiet)
        run->view.outputs = VIEW_NOTHING;
    view_settings_finish(&run->view, default_outputs, pager != NULL);
    if (run->options.reverse) {
        const char *before_prefix = run->view.before_prefix;
        run->view.before_prefix = run->view.after_prefix;
        run->view.after_prefix = before_prefix;
    }
    lcs_status status =
        pair_chooser_init(&run->chooser, &run->options, run->repository, &run->error);
    run->chooser.reads_contents = view_needs_contents(&run->view);
    if (status == LCS_OK)
        status = prepare_loader(run);
    if (status == LCS_OK)
        status = pager_start(pager, &run->error);
    return status == LCS_OK ? printer_open(&run->output, &run->loader, &run->error) : status;
}

const pathspec *diff_run_shown_paths(const diff_run *run)
{
    return run->has_shown_paths ? &run->shown_paths : &run->paths;
}

int diff_run_end(diff_run *run, lcs_status status)
{
    bool differs = false;
    const lcs_status printing = run->output ? printer_close(run->output, &differs) : LCS_OK;
    int exit_code = differs && run->options.sets_exit_code;
    if (status != LCS_OK || printing != LCS_OK)
        exit_code = pager_has_closed() ? CLI_EXIT_FATAL : cli_fatal(&run->error);
    else if (run->chooser.needed_rename_limit)
        os_message("warning: too many files to find every rename: set diff.renameLimit to %zu",
                   run->chooser.needed_rename_limit);
    path_styles_free(run->loader.styles);
    pair_chooser_dispose(&run->chooser);
    pathspec_dispose(&run->paths);
    pathspec_dispose(&run->shown_paths);
    repo_tips_dispose(&run->tips);
    repo_close(run->repository);
    free(run->operands.items);
    config_dispose(&run->settings);
    pager_finish();
    return exit_code;
}
