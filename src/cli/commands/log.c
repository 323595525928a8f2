/* git lcs log */
#include "cli/log/commit_log.h"

extern const cli_command cli_command_log;

static lcs_status print_log(commit_log *log)
{
    const lcs_status status = commit_log_start(log, VIEW_NOTHING, MERGES_OFF);
    return status == LCS_OK ? commit_log_walk(log) : status;
}

static int run_log(const char *const *arguments)
{
    return commit_log_run(&cli_command_log, arguments, print_log);
}

const cli_command cli_command_log = {
    "log",
    "List commits, with their changes if asked",
    "[<options>] [<revision range>...] [--] [<path>...]",
    run_log,
};
