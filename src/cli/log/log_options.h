/* The options that log and show share: which commits, and how each is described. */
#ifndef LCS_CLI_LOG_LOG_OPTIONS_H
#define LCS_CLI_LOG_LOG_OPTIONS_H

#include "cli/log/walker/commit_style.h"
#include "repo/history/history.h"

/** What a merge is compared with. */
typedef enum merge_display {
    MERGES_UNSET = 0,
    MERGES_AS_CONFIGURED, /**< -m: until log_options_settle_merges(). */
    MERGES_OFF,
    MERGES_FIRST_PARENT,
    MERGES_SEPARATE,
    MERGES_COMBINED,
    MERGES_DENSE,
} merge_display;

/** All zeros is the default. */
typedef struct log_options {
    commit_options commit;
    history_query query; /**< Without its revisions, paths and options for Git. */
    merge_display merges;
    bool implies_patch;
    bool patches_merges; /**< If nothing else is asked for, merges alone get a patch. */
    bool ignores_case;
    option_state follows;
    bool shows_all_paths;
    bool names_refs;       /**< An option such as --all stands in for the revisions. */
    bool is_for_conflicts; /**< --merge */
    char **git_options;
    size_t git_option_count;
    size_t git_option_capacity;
} log_options;

cli_option_group log_option_group(log_options *options);

/** Read log.diffMerges, if an option has left the choice to it. */
lcs_status log_options_settle_merges(log_options *options, const config *settings,
                                     lcs_error *error);

void log_options_dispose(log_options *options);

#endif
