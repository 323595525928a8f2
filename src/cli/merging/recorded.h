/* The journal as `review` reads it: its entries, and those of them that are still of interest. */
#ifndef LCS_CLI_MERGING_RECORDED_H
#define LCS_CLI_MERGING_RECORDED_H

#include "journal/entry.h"
#include "journal/store.h"

typedef struct recorded_merge {
    char id[sizeof "12345678"];
    time_t time;
    os_file file;
    journal_entry entry;
} recorded_merge;

/** Oldest first. All zeros is empty. */
typedef struct recorded_merges {
    recorded_merge *items;
    size_t count;
} recorded_merges;

/** An entry that cannot be understood gets a warning. Dispose of `out` whatever the status. */
lcs_status recorded_load(recorded_merges *out, const char *git_dir, lcs_error *error);

/**
 * Keep only the last operation, and not even that if it was aborted. `has_other_subject` says that
 * HEAD or the index is being reviewed: then only what that review cannot show is kept.
 */
lcs_status recorded_keep_last(recorded_merges *merges, const char *git_dir, bool has_other_subject,
                              lcs_error *error);

void recorded_dispose(recorded_merges *merges);

#endif
