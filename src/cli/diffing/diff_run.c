#include "cli/diffing/diff_run.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/pager.h"
#include "git/command.h"
#include "os/file.h"
#include "os/output.h"
#include "render/text/characters.h"
#include "repo/abbreviation.h"
#include "repo/config.h"
#include "settings/view.h"
#include "settings/view_options.h"
#include "util/array.h"
#include "util/error.h"

enum {
    EXIT_CHECK_FAILED = 2,
    /* From this release on, Git's lists leave out a file whose changes are all overlooked. */
    FIRST_GIT_TO_LIST_BY_CONTENT = 52,
};

static lcs_status note_given(void *context, cli_given given, lcs_error *error)
{
    diff_run *run = context;
    cli_given *all =
        lcs_array_grow(run->given, &run->given_capacity, run->given_count + 1, sizeof *all);
    if (!all)
        return lcs_explain(error, LCS_ENOMEM);
    run->given = all;
    all[run->given_count++] = given;
    return LCS_OK;
}

/* Returns the exit code to stop with, or -1 to go on; as does the next. */
static int load_settings(diff_run *run)
{
    lcs_status status = view_settings_load(&run->view, &run->settings, &run->error);
    if (status == LCS_OK)
        status = pair_options_load(&run->options, &run->settings, &run->error);
    if (status == LCS_OK)
        return -1;
    if (status == LCS_EINVAL && run->settings.is_from_git && !strstr(run->error.message, "lcs.") &&
        hand_over_takes_settings())
        return hand_over(&run->line, run->groups, run->error.message);
    return cli_fatal(&run->error);
}

static int read_arguments(diff_run *run)
{
    argument_reader reader = {run->groups, run->line.arguments, .note = note_given, .context = run};
    const char *const *last = NULL;
    const lcs_status status = cli_read_arguments(&reader, run->line.command, &last);
    run->operands = reader.operands;
    if (status == LCS_OK)
        return *reader.next ? 0 : -1;
    if (status == LCS_ENOMEM)
        return cli_fatal(&reader.error);
    if (run->settings.is_from_git && status != LCS_EUNSUPPORTED &&
        hand_over_takes_option(&run->line, last, (size_t)(reader.next - last), status))
        return hand_over(&run->line, run->groups, *last);
    return cli_usage_error(run->line.command, reader.error.message);
}

static void forget_arguments(diff_run *run)
{
    pair_options_dispose(&run->options);
    free(run->operands.items);
    free(run->given);
    run->operands = (cli_operands){0};
    run->given = NULL;
    run->given_count = run->given_capacity = 0;
}

static int read_all(diff_run *run)
{
    const int exit_code = load_settings(run);
    return exit_code < 0 ? read_arguments(run) : exit_code;
}

/* The style and the colours depend on where the output goes, so all is read again. */
static int redirect_output(diff_run *run)
{
    const char *path = run->options.output_file;
    const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC, OS_MODE_NEW_FILE);
    if (file < 0 || dup2(file, STDOUT_FILENO) < 0) {
        os_fail_errno(&run->error, "write", path);
        return cli_fatal(&run->error);
    }
    if (file != STDOUT_FILENO)
        close(file);
    unsetenv("GIT_PAGER_IN_USE");
    forget_arguments(run);
    return read_all(run);
}

bool diff_run_begin(diff_run *run, int *exit_code, const cli_command *command, cli_option_group own,
                    const char *const *arguments, repo *begun)
{
    *run = (diff_run){.line = {command, arguments}, .begun = begun};
    run->groups[DIFF_RUN_OWN] = own;
    run->groups[DIFF_RUN_PAIRS] = pair_option_group(&run->options);
    run->groups[DIFF_RUN_VIEW] = view_option_group(&run->view);
    *exit_code = repo_load_config(&run->settings, &run->error) == LCS_OK ? read_all(run)
                                                                         : cli_fatal(&run->error);
    if (*exit_code < 0 && run->options.output_file)
        *exit_code = redirect_output(run);
    if (*exit_code < 0)
        return true;
    forget_arguments(run);
    repo_close(run->begun);
    config_dispose(&run->settings);
    return false;
}

lcs_status diff_run_open(diff_run *run, bool reads_objects, lcs_error *error)
{
    repo *begun = run->begun;
    run->begun = NULL;
    return repo_finish_opening(&run->repository, begun, &run->settings, reads_objects, error);
}

lcs_status diff_run_leave_to_git(diff_run *run, const char *what)
{
    run->unserved = run->settings.is_from_git ? what : NULL;
    return lcs_fail(&run->error, LCS_EUNSUPPORTED, "%s needs 'git' on the PATH", what);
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

const char *diff_run_find_attribute_path(const diff_run *run)
{
    for (size_t i = 0; i < run->operands.count; i++) {
        const char *word = run->operands.items[i];
        if (lcs_text_starts_with(lcs_text_of(word), ":(") && strstr(word, "attr:"))
            return word;
    }
    return NULL;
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
    const char *unserved = diff_run_find_attribute_path(run);
    if (unserved)
        return diff_run_leave_to_git(run, unserved);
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
                            .submodules = run->options.submodules,
                            .ignore_submodules = run->options.ignore_submodules.asked,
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

lcs_status diff_run_start_pager(diff_run *run, unsigned default_outputs)
{
    const char *name = run->line.command->name;
    view_options *view = &run->view;
    if (view->nul_terminated && *run->options.line_prefix)
        return diff_run_leave_to_git(run, "-z --line-prefix");
    const bool is_for_script =
        run->options.sets_exit_code && !config_find_in(&run->settings, "pager", NULL, name);
    const char *pager = is_for_script ? NULL : pager_choose(&run->settings, name);
    view->lists_whole_ids = run->options.lists_whole_ids;
    view->ignored_lines = run->options.ignored_lines;
    view->ignored_line_count = run->options.ignored_line_count;
    view_settings_finish(view, default_outputs, pager != NULL);
    if (view->outputs & VIEW_CHECK && view->style == STYLE_JSON)
        return lcs_fail(&run->error, LCS_EINVAL, "--check has no JSON form");
    view->lists_by_content = view->outputs & VIEW_LISTINGS && view_overlooks_changes(view) &&
                             git_is_at_least(FIRST_GIT_TO_LIST_BY_CONTENT);
    if (run->options.reverse) {
        const char *before_prefix = view->before_prefix;
        view->before_prefix = view->after_prefix;
        view->after_prefix = before_prefix;
    }
    return pager_start(pager, &run->error);
}

static lcs_status add_line_prefix(diff_run *run)
{
    lcs_buffer margin = {0};
    lcs_buffer_add_string(&margin, run->options.line_prefix);
    return printer_set_margin(run->output, &margin, text_width(lcs_buffer_text(&margin)));
}

lcs_status diff_run_start_printer(diff_run *run)
{
    lcs_status status =
        pair_chooser_init(&run->chooser, &run->options, run->repository, &run->error);
    run->options.renames.may_use_thread = run->view.lines.align.threads > 1;
    run->chooser.loader = &run->loader;
    if (status == LCS_OK)
        status = prepare_loader(run);
    if (status == LCS_OK)
        status = printer_open(&run->output, &run->loader, &run->error);
    return status == LCS_OK && *run->options.line_prefix ? add_line_prefix(run) : status;
}

lcs_status diff_run_start_output(diff_run *run, unsigned default_outputs)
{
    const lcs_status status = diff_run_start_pager(run, default_outputs);
    return status == LCS_OK ? diff_run_start_printer(run) : status;
}

const pathspec *diff_run_shown_paths(const diff_run *run)
{
    static const pathspec all = {0};
    return run->shows_all_paths ? &all : &run->paths;
}

int diff_run_end(diff_run *run, lcs_status status)
{
    changeset_findings found = {0};
    const lcs_status printing = run->output ? printer_close(run->output, &found) : LCS_OK;
    int exit_code = (found.differs && run->options.sets_exit_code) +
                    (found.fails_check ? EXIT_CHECK_FAILED : 0);
    if (run->unserved && !run->output)
        exit_code = hand_over(&run->line, run->groups, run->unserved);
    else if (status != LCS_OK || printing != LCS_OK)
        exit_code = pager_has_closed() ? CLI_EXIT_FATAL : cli_fatal(&run->error);
    else if (run->chooser.needed_rename_limit)
        os_message("warning: too many files to find every rename: set diff.renameLimit to %zu",
                   run->chooser.needed_rename_limit);
    path_styles_free(run->loader.styles);
    pair_chooser_dispose(&run->chooser);
    pathspec_dispose(&run->paths);
    repo_tips_dispose(&run->tips);
    repo_close(run->repository);
    repo_close(run->begun);
    forget_arguments(run);
    config_dispose(&run->settings);
    pager_finish();
    return exit_code;
}
