/* git lcs show */
#include "cli/log/commit_log.h"

extern const cli_command cli_command_show;

static int run_show(const char *const *arguments)
{
    return commit_log_run(&cli_command_show, arguments, true);
}

const cli_command cli_command_show = {
    "show",
    "Show commits with their changes, or tags, trees and files",
    "[<options>] [<object>...] [--] [<path>...]",
    run_show,
};
