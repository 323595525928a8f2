#include "driver/diff_exit.h"

#include <stdlib.h>

#include "git/command.h"

enum {
    FIRST_RELEASE_THAT_TRUSTS = 46
};

bool diff_exit_is_trusted(const config *settings, const attribute *diff)
{
    bool is_trusted = false;
    const char *variable = getenv("GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE");
    if (*diff->value && config_find_in(settings, "diff", diff->value, "command"))
        config_get_bool(&is_trusted, config_find_in(settings, "diff", diff->value, "trustExitCode"),
                        NULL);
    else if (!getenv("GIT_EXTERNAL_DIFF"))
        is_trusted = config_is_true(settings, "diff.trustExitCode");
    else if (variable)
        config_parse_bool(&is_trusted, variable);
    return is_trusted;
}

bool diff_exit_is_understood(void)
{
    return git_is_at_least(FIRST_RELEASE_THAT_TRUSTS);
}
