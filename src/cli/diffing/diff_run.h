/* What one run of diff, show or log has in hand, from its command line to its exit code. */
#ifndef LCS_CLI_DIFFING_DIFF_RUN_H
#define LCS_CLI_DIFFING_DIFF_RUN_H

#include "cli/diffing/pair_choice.h"
#include "cli/diffing/printer.h"
#include "repo/revision.h"

typedef struct diff_run {
    const cli_command *command;
    config settings;
    view_options view;
    bool has_given_prefixes; /**< On the command line. */
    pair_options options;
    cli_operands operands;
    lcs_error error;

    repo *repository;      /**< The command opens it. NULL for files outside any. */
    size_t revision_count; /**< How many operands are revisions; `paths` has the rest. */
    repo_tips tips;
    pathspec paths;
    bool has_shown_paths; /**< `paths` then only chooses commits, and `shown_paths` their files. */
    pathspec shown_paths;

    pair_loader loader;
    pair_chooser chooser;
    printer *output;
} diff_run;

/**
 * Load the settings and parse the command line. `own` holds the command's own options.
 * False if the command should stop with `*exit_code`; otherwise it must call diff_run_end().
 */
bool diff_run_begin(diff_run *run, int *exit_code, const cli_command *command, cli_option_group own,
                    const char *const *arguments);

/** Tell revisions from paths as Git does, and fill in `revision_count`, `tips` and `paths`. */
lcs_status diff_run_read_operands(diff_run *run);

/** Settle the options, and start the pager and the printer. */
lcs_status diff_run_start_output(diff_run *run, unsigned default_outputs);

/** The paths whose changes are shown. */
const pathspec *diff_run_shown_paths(const diff_run *run);

/** Report `status`, release everything, and return the exit code. */
int diff_run_end(diff_run *run, lcs_status status);

#endif
