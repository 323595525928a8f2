/* The settings of the alignment engine, which diffs and merges share. */
#ifndef LCS_SETTINGS_ENGINE_H
#define LCS_SETTINGS_ENGINE_H

#include "lcs/align.h"
#include "settings/config.h"

/** Read lcs.algorithm, lcs.minimal, lcs.maxSteps, lcs.vector and lcs.threads. */
lcs_status engine_settings_load(lcs_align_options *out, const config *settings, lcs_error *error);

/** Apply a --diff-algorithm option. */
lcs_status engine_set_algorithm(lcs_align_options *options, const char *name, lcs_error *error);

#endif
