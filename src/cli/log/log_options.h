/* The options that log and show share: which commits, and how each is described. */
#ifndef LCS_CLI_LOG_LOG_OPTIONS_H
#define LCS_CLI_LOG_LOG_OPTIONS_H

#include "cli/diffing/diff_run.h"
#include "repo/history/history.h"

typedef enum option_state {
    OPTION_STATE_UNSET = 0,
    OPTION_STATE_ON,
    OPTION_STATE_OFF,
} option_state;

/** From the command line. NULL or unset leaves each to the settings. */
typedef struct commit_options {
    const char *format;
    const char *date;
    const char *decorate;
    option_state abbreviates;
    option_state shows_notes;
    option_state maps_people;
    bool shows_parents;
} commit_options;

/** What a merge is compared with. */
typedef enum merge_display {
    MERGES_UNSET = 0,
    MERGES_AS_CONFIGURED, /**< -m: until log_options_settle(). */
    MERGES_OFF,
    MERGES_FIRST_PARENT,
    MERGES_SEPARATE,
    MERGES_COMBINED,
    MERGES_DENSE,
} merge_display;

/** All zeros is the default. */
typedef struct log_options {
    bool is_show;
    commit_options commit;
    history_query query; /**< Without its revisions and paths. */
    merge_display merges;
    bool implies_patch;
    bool patches_merges; /**< If nothing else is asked for, merges alone get a patch. */
    option_state follows;
    bool shows_all_paths;
    bool draws_graph;
    const cli_option *needing_git; /**< The first option that our own walker lacks, or NULL. */

    /* Set by log_options_settle(). */
    unsigned default_outputs;
    bool only_merges_have_changes;
} log_options;

cli_option_group log_option_group(log_options *options);

/** Work out how merges are shown, and what is printed where no option says. */
lcs_status log_options_settle(log_options *options, diff_run *run);

/**
 * The template in a value of --pretty, or NULL if that names a format. `*ends_each` says whether a
 * newline follows each commit, or only parts each two.
 */
const char *log_template_of(bool *ends_each, const char *pretty);

/** What the place of an option of that group among the revisions means to Git. */
typedef enum log_option_role {
    LOG_ROLE_PLAIN,
    LOG_ROLE_REVISIONS, /**< It stands for some, or bears on those that follow. */
    LOG_ROLE_NOT,
    LOG_ROLE_WALK, /**< A later range overrules it. */
    LOG_ROLE_GRAPH,
} log_option_role;

log_option_role log_option_role_of(cli_given given);

#endif
