#include "cli/log/commit_log.h"

#include "cli/log/by_git/git_log.h"
#include "cli/log/walker/objects.h"

static lcs_status walk_alone(diff_run *run, log_options *options)
{
    log_walker log = {.run = run, .options = options};
    lcs_status status = walker_start(&log);
    if (status == LCS_OK)
        status = options->is_show ? walker_show_objects(&log) : walker_walk(&log);
    commit_style_dispose(&log.style);
    return status;
}

int commit_log_run(const cli_command *command, const char *const *arguments, bool is_show)
{
    diff_run run;
    log_options options = {.is_show = is_show};
    int exit_code = 0;
    if (!diff_run_begin(&run, &exit_code, command, log_option_group(&options), arguments,
                        repo_begin()))
        return exit_code;
    int gits_code = 0;
    lcs_status status = log_options_settle(&options, &run);
    if (status == LCS_OK)
        status = run.settings.is_from_git ? git_log_print(&gits_code, &run, &options)
                                          : walk_alone(&run, &options);
    exit_code = diff_run_end(&run, status);
    return gits_code && status == LCS_OK ? gits_code : exit_code;
}
