#include "cli/log/walker/commits.h"

#include "cli/log/walker/log_entry.h"
#include "util/error.h"

static lcs_status choose_following(log_walker *log)
{
    diff_run *run = log->run;
    log->follows = log->options->follows == OPTION_STATE_ON;
    if (log->options->follows == OPTION_STATE_UNSET && run->paths.count == 1)
        return config_get_bool(&log->follows, config_find(&run->settings, "log.follow"),
                               &run->error);
    if (log->follows && run->paths.count != 1)
        return lcs_fail(&run->error, LCS_EINVAL, "--follow takes exactly one path");
    return LCS_OK;
}

lcs_status walker_start(log_walker *log)
{
    diff_run *run = log->run;
    const log_options *options = log->options;
    const char *lacking = options->needing_git ? options->needing_git->long_name : NULL;
    if (options->draws_graph && run->view.style != STYLE_JSON)
        lacking = "graph";
    if (lacking)
        return lcs_fail(&run->error, LCS_EUNSUPPORTED, "--%s needs 'git' on the PATH", lacking);
    log->shows_roots = true;
    lcs_status status = diff_run_open(run, true, &run->error);
    if (status == LCS_OK)
        status = diff_run_read_operands(run);
    if (status == LCS_OK)
        status = config_get_bool(&log->shows_roots, config_find(&run->settings, "log.showRoot"),
                                 &run->error);
    if (status == LCS_OK)
        status = choose_following(log);
    if (status == LCS_OK)
        status = diff_run_start_output(run, options->default_outputs);
    return status == LCS_OK ? commit_style_load(&log->style, run, &options->commit) : status;
}

static bool has_shown_enough(const log_walker *log)
{
    return log->options->query.has_limit && log->shown_count >= log->options->query.limit;
}

static lcs_status print_history(log_walker *log, history_query query)
{
    diff_run *run = log->run;
    query.paths = log->follows ? NULL : &run->paths;
    /* The limit counts the commits that are shown, and only their changes tell which those are. */
    query.has_limit = query.has_limit && (query.reverse || !log_entry_needs_changes(log));
    repo_history *history = NULL;
    lcs_status status = repo_history_open(&history, run->repository, &query, &run->error);
    for (bool has_more = true; status == LCS_OK && has_more && !has_shown_enough(log);) {
        repo_commit commit;
        status = repo_history_next(&commit, history, &run->error);
        has_more = commit.id.size > 0;
        if (has_more)
            status = log_entry_print(log, &commit);
        repo_commit_dispose(&commit);
    }
    repo_history_close(history);
    return status;
}

lcs_status walker_walk(log_walker *log)
{
    static const char *const head[] = {"HEAD"};
    diff_run *run = log->run;
    history_query query = log->options->query;
    query.revisions = run->operands.items;
    query.revision_count = run->revision_count;
    if (run->revision_count == 0 && !query.all) {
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

lcs_status walker_show_commit(log_walker *log, const repo_id *commit)
{
    const repo_hex hex = repo_id_hex(commit);
    history_query query = log->options->query;
    query.revisions = (const char *[]){hex.digits};
    query.revision_count = 1;
    query.no_walk = true;
    return print_history(log, query);
}
