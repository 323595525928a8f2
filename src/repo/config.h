/* Git's configuration for git-lcs, which must work with no `git` on the PATH. */
#ifndef LCS_REPO_CONFIG_H
#define LCS_REPO_CONFIG_H

#include "settings/config.h"

/** Append all the settings in force here. Needs no repository. Dispose of `settings` either way. */
lcs_status repo_load_config(config *settings, lcs_error *error);

#endif
