/* What one run of diff, show or log has in hand, from its command line to its exit code. */
#ifndef LCS_CLI_DIFFING_DIFF_RUN_H
#define LCS_CLI_DIFFING_DIFF_RUN_H

#include "cli/diffing/hand_over.h"
#include "cli/diffing/pair_choice.h"
#include "cli/diffing/printer.h"
#include "repo/revision.h"

/** The places of the groups of options. */
enum {
    DIFF_RUN_OWN,
    DIFF_RUN_PAIRS,
    DIFF_RUN_VIEW,
    DIFF_RUN_GROUPS,
};

typedef struct diff_run {
    command_line line;
    cli_option_group groups[DIFF_RUN_GROUPS + 1];
    config settings;
    view_options view;
    pair_options options;
    cli_operands operands;
    cli_given *given; /**< The options, in order. */
    size_t given_count;
    size_t given_capacity;
    lcs_error error;
    const char *unserved; /**< If set before any output, Git takes over: see diff_run_end(). */

    repo *begun;
    repo *repository;      /**< The command opens it. NULL for files outside any. */
    size_t revision_count; /**< How many operands are revisions; `paths` has the rest. */
    repo_tips tips;
    pathspec paths;
    bool shows_all_paths; /**< `paths` then only chooses commits. */

    pair_loader loader;
    pair_chooser chooser;
    printer *output;
} diff_run;

/**
 * Load the settings and parse the command line. `own` holds the command's own options.
 * Takes `begun`, from repo_begin().
 * False if the command should stop with `*exit_code`; otherwise it must call diff_run_end().
 */
bool diff_run_begin(diff_run *run, int *exit_code, const cli_command *command, cli_option_group own,
                    const char *const *arguments, repo *begun);

/** Set `repository`, as repo_finish_opening() does. Call it once at most. */
lcs_status diff_run_open(diff_run *run, bool reads_objects, lcs_error *error);

/** Tell revisions from paths as Git does, and fill in `revision_count`, `tips` and `paths`. */
lcs_status diff_run_read_operands(diff_run *run);

/** The first operand that chooses files by their attributes, which only Git does; or NULL. */
const char *diff_run_find_attribute_path(const diff_run *run);

/** Set `unserved`, and fail. */
lcs_status diff_run_leave_to_git(diff_run *run, const char *what);

/** Settle the options, and start the pager. */
lcs_status diff_run_start_pager(diff_run *run, unsigned default_outputs);

/** After that, and once the repository is open, start the printer. */
lcs_status diff_run_start_printer(diff_run *run);

/** Both. */
lcs_status diff_run_start_output(diff_run *run, unsigned default_outputs);

/** The paths whose changes are shown. */
const pathspec *diff_run_shown_paths(const diff_run *run);

/** Report `status`, or hand over to Git. Release everything, and return the exit code. */
int diff_run_end(diff_run *run, lcs_status status);

#endif
