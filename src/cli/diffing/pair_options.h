/* The options that decide which pairs diff, show and log print. */
#ifndef LCS_CLI_DIFFING_PAIR_OPTIONS_H
#define LCS_CLI_DIFFING_PAIR_OPTIONS_H

#include "cli/options.h"
#include "repo/pairs/renames.h"

/** Owns no memory: its strings belong to the configuration or the command line. */
typedef struct pair_options {
    rename_options renames;
    bool reverse;
    const char *statuses;       /**< --diff-filter, or NULL. */
    const char *counted_string; /**< -S, or NULL. */
    const char *changed_regex;  /**< -G, or NULL. */
    bool ignores_case;          /**< In those two. */
    bool is_relative;
    const char *relative_to; /**< NULL for the current folder. */
    const char *ignore_submodules;
    size_t digits; /**< --abbrev, or 0. */
    bool refuses_textconv;
    bool asks_for_textconv;
    bool sets_exit_code;
    bool is_quiet;
} pair_options;

/** Read diff.renames, diff.renameLimit, diff.relative and diff.ignoreSubmodules. */
lcs_status pair_options_load(pair_options *out, const config *settings, lcs_error *error);

cli_option_group pair_option_group(pair_options *options);

/** Whether the options drop pairs, so that a log leaves out the commits with none left. */
static inline bool pair_options_filter(const pair_options *options)
{
    return options->statuses || options->counted_string || options->changed_regex;
}

#endif
