/*
 * The output of diff, show and log, in the order it is handed over. Once there has been enough to
 * do, other threads load and compare the files, so a failure may surface in a later call.
 */
#ifndef LCS_CLI_DIFFING_PRINTER_H
#define LCS_CLI_DIFFING_PRINTER_H

#include "cli/diffing/pair_loader.h"
#include "render/changeset.h"
#include "repo/commit.h"
#include "repo/pairs/combined.h"

enum {
    PRINTER_STATS = VIEW_STATS | VIEW_SUMMARY
};

typedef struct printer printer;

/** `error` must outlive the printer. It describes a failure only after printer_close(). */
lcs_status printer_open(printer **out, const pair_loader *loader, lcs_error *error);

/* These take what they are to print, and leave it empty, even on failure. */

lcs_status printer_add_text(printer *output, lcs_buffer *text);

/** From now on, put `margin`, which takes `width` columns, before each line that files give. */
lcs_status printer_set_margin(printer *output, lcs_buffer *margin, size_t width);

/** One changeset. `commit` is borrowed, for the JSON style, and may be NULL. */
lcs_status printer_add_pairs(printer *output, repo_pairs *pairs, const repo_commit *commit);

/** Only the stats and the summary of a changeset. */
lcs_status printer_add_stats(printer *output, repo_pairs *pairs);

/** A merge: the stats of `first_parent`, if not NULL, then the list and patches of `files`. */
lcs_status printer_add_combined(printer *output, repo_combined *files, repo_pairs *first_parent,
                                bool is_dense);

/** Print what is left, free `output`, and say what was found. */
lcs_status printer_close(printer *output, changeset_findings *found);

#endif
