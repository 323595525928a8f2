#include "repo/config.h"

lcs_status repo_load_config(config *settings, lcs_error *error)
{
    return config_load_from_git(settings, error);
}
