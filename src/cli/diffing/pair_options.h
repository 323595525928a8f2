/* The options that decide which pairs diff, show and log print. */
#ifndef LCS_CLI_DIFFING_PAIR_OPTIONS_H
#define LCS_CLI_DIFFING_PAIR_OPTIONS_H

#include <regex.h>

#include "cli/diffing/submodule.h"
#include "cli/options.h"
#include "repo/pairs/renames.h"
#include "repo/pairs/submodules.h"

/** Its strings belong to the configuration or the command line. */
typedef struct pair_options {
    rename_options renames;
    bool copies_harder; /**< -C twice, which only Git can do. */
    bool reverse;
    const char *statuses;       /**< --diff-filter, or NULL. */
    const char *counted_string; /**< -S, or NULL. */
    const char *changed_regex;  /**< -G, or NULL. */
    bool ignores_case;          /**< In those two. */
    bool is_relative;
    const char *relative_to; /**< NULL for the current folder. */
    submodule_policy ignore_submodules;
    submodule_format submodules;
    const char *order_file; /**< Or NULL. */
    regex_t *ignored_lines; /**< -I */
    size_t ignored_line_count;
    size_t ignored_line_capacity;
    const char *output_file; /**< Or NULL. */
    const char *line_prefix;
    size_t digits;        /**< --abbrev, or 0. */
    bool lists_whole_ids; /**< --no-abbrev, which leaves `index` lines as they are. */
    bool refuses_textconv;
    bool asks_for_textconv;
    bool sets_exit_code;
    bool is_quiet;
} pair_options;

/** Read the diff.* settings that stand for these options. Dispose of `out` either way. */
lcs_status pair_options_load(pair_options *out, const config *settings, lcs_error *error);

cli_option_group pair_option_group(pair_options *options);

/** Whether an option of that group bears on which files Git lists for a commit. */
bool pair_option_chooses_files(cli_given given);

/** Compile a POSIX extended pattern for `option`, to match within a line. */
lcs_status pair_option_compile(regex_t *out, const char *pattern, bool ignores_case,
                               const char *option, lcs_error *error);

void pair_options_dispose(pair_options *options);

/** Whether the options drop pairs, so that a log leaves out the commits with none left. */
static inline bool pair_options_filter(const pair_options *options)
{
    return options->statuses || options->counted_string || options->changed_regex;
}

#endif
