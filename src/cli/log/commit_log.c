#include "cli/log/commit_log.h"

#include "cli/log/walker/log_entry.h"
#include "repo/merge/unmerged.h"
#include "util/error.h"

int commit_log_run(const cli_command *command, const char *const *arguments,
                   lcs_status (*body)(commit_log *log))
{
    commit_log log = {0};
    diff_run *run = &log.run;
    int exit_code = 0;
    if (diff_run_begin(run, &exit_code, command, log_option_group(&log.options), arguments)) {
        lcs_status status = repo_open(&run->repository, &run->settings, &run->error);
        if (status == LCS_OK)
            status = diff_run_read_operands(run);
        if (status == LCS_OK)
            status = body(&log);
        commit_style_dispose(&log.style);
        lcs_buffer_dispose(&log.last_graph_row);
        exit_code = diff_run_end(run, status);
    }
    log_options_dispose(&log.options);
    return exit_code;
}

static lcs_status choose_following(commit_log *log)
{
    diff_run *run = &log->run;
    log->follows = log->options.follows == OPTION_STATE_ON;
    if (log->options.follows == OPTION_STATE_UNSET && run->paths.count == 1)
        return config_get_bool(&log->follows, config_find(&run->settings, "log.follow"),
                               &run->error);
    if (log->follows && run->paths.count != 1)
        return lcs_fail(&run->error, LCS_EINVAL, "--follow takes exactly one path");
    return LCS_OK;
}

/* With --merge, Git chooses the commits by the files in conflict, and only those are shown. */
static lcs_status choose_shown_paths(commit_log *log)
{
    diff_run *run = &log->run;
    run->has_shown_paths = log->options.shows_all_paths || log->options.is_for_conflicts;
    if (log->options.shows_all_paths || !log->options.is_for_conflicts)
        return LCS_OK;
    unmerged_files files = {0};
    lcs_status status = unmerged_list(&files, run->repository, &run->error);
    for (size_t i = 0; status == LCS_OK && i < files.count; i++) {
        if (pathspec_matches(&run->paths, files.items[i].path, false))
            status =
                lcs_explain(&run->error, pathspec_add_file(&run->shown_paths, files.items[i].path));
    }
    unmerged_dispose(&files);
    return status;
}

lcs_status commit_log_start(commit_log *log, unsigned default_outputs, merge_display merges)
{
    diff_run *run = &log->run;
    log_options *options = &log->options;
    lcs_status status = log_options_settle_merges(options, &run->settings, &run->error);
    if (options->merges == MERGES_UNSET)
        options->merges = options->query.first_parent ? MERGES_FIRST_PARENT : merges;
    /* JSON has no combined form, and one line for each commit. */
    if (run->view.style == STYLE_JSON && options->merges != MERGES_OFF)
        options->merges = MERGES_FIRST_PARENT;
    log->only_merges_have_changes = options->patches_merges && !options->implies_patch &&
                                    run->view.outputs == 0 && default_outputs == VIEW_NOTHING;
    if (options->implies_patch || options->patches_merges)
        default_outputs = VIEW_PATCH;
    run->options.ignores_case = options->ignores_case;

    log->shows_roots = true;
    if (status == LCS_OK)
        status = config_get_bool(&log->shows_roots, config_find(&run->settings, "log.showRoot"),
                                 &run->error);
    if (status == LCS_OK && options->query.draws_graph && options->query.reverse)
        status = lcs_fail(&run->error, LCS_EINVAL, "--graph and --reverse cannot be used together");
    if (status == LCS_OK)
        status = choose_following(log);
    if (status == LCS_OK)
        status = choose_shown_paths(log);
    if (status == LCS_OK)
        status = diff_run_start_output(run, default_outputs);
    return status == LCS_OK ? commit_style_load(&log->style, run, &options->commit) : status;
}

static bool has_shown_enough(const commit_log *log)
{
    return log->options.query.has_limit && log->shown_count >= log->options.query.limit;
}

static lcs_status print_history(commit_log *log, history_query query)
{
    diff_run *run = &log->run;
    query.paths = log->follows ? NULL : &run->paths;
    query.git_options = (const char *const *)log->options.git_options;
    query.git_option_count = log->options.git_option_count;
    query.draws_graph = query.draws_graph && run->view.style != STYLE_JSON;
    query.maps_people = query.maps_people && log->style.maps_people;
    query.colors_graph = run->view.colors.is_on;
    /* The limit counts the commits that are shown, and only their changes tell which those are. */
    query.has_limit = query.has_limit && (query.reverse || !log_entry_needs_changes(log));
    repo_history *history = NULL;
    lcs_status status = repo_history_open(&history, run->repository, &query, &run->error);
    log->drawing = status == LCS_OK && query.draws_graph ? repo_history_drawing(history) : NULL;
    for (bool has_more = true; status == LCS_OK && has_more && !has_shown_enough(log);) {
        repo_commit commit;
        status = repo_history_next(&commit, history, &run->error);
        has_more = commit.id.size > 0;
        if (has_more)
            status = log_entry_print(log, &commit);
        repo_commit_dispose(&commit);
    }
    log->drawing = NULL;
    repo_history_close(history);
    return status;
}

lcs_status commit_log_walk(commit_log *log)
{
    static const char *const head[] = {"HEAD"};
    diff_run *run = &log->run;
    history_query query = log->options.query;
    query.revisions = run->operands.items;
    query.revision_count = run->revision_count;
    if (run->revision_count == 0 && !log->options.names_refs) {
        query.revisions = head;
        query.revision_count = 1;
        const lcs_status status = repo_expand(&run->tips, run->repository, *head, &run->error);
        if (status == LCS_ENOTFOUND)
            return lcs_fail(&run->error, status, "the current branch has no commits yet");
        if (status != LCS_OK)
            return status;
    }
    return print_history(log, query);
}

lcs_status commit_log_show(commit_log *log, const repo_id *commit)
{
    const repo_hex hex = repo_id_hex(commit);
    history_query query = log->options.query;
    query.revisions = (const char *[]){hex.digits};
    query.revision_count = 1;
    query.no_walk = true;
    return print_history(log, query);
}
