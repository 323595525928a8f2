/* The settings that git-lcs knows, so that doctor can name a misspelled one. */
#ifndef LCS_CLI_SETUP_KEYS_H
#define LCS_CLI_SETUP_KEYS_H

#include "lcs/base.h"

/** LCS_EINVAL for a key that is meant for us but unknown. The error names the nearest known one. */
lcs_status setup_check_key(const char *key, lcs_error *error);

#endif
