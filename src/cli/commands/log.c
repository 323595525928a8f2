/* git lcs log */
#include "cli/log/commit_log.h"

extern const cli_command cli_command_log;

static int run_log(const char *const *arguments)
{
    return commit_log_run(&cli_command_log, arguments, false);
}

const cli_command cli_command_log = {
    "log",
    "List commits, with their changes if asked",
    "[<options>] [<revision range>...] [--] [<path>...]",
    run_log,
};
