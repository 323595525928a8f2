/* One file's finer merge, as the journal stores it. docs/journal.md gives the format. */
#ifndef LCS_JOURNAL_ENTRY_H
#define LCS_JOURNAL_ENTRY_H

#include "merge/region.h"

/** Borrows all its texts. */
typedef struct journal_entry {
    lcs_text operation; /**< The same in all entries of one rebase, say; it means nothing more. */
    lcs_text command;
    lcs_text path;
    size_t reflog_size; /**< Of HEAD's reflog, which tells what has happened since. */
    lcs_versions versions;
    lcs_text places; /**< Once it is parsed: for journal_take_place(). */
} journal_entry;

/** Append the entry, with those places of `result` that a rule merged. */
void journal_entry_write(lcs_buffer *out, const journal_entry *entry,
                         const lcs_merge_result *result);

/** LCS_EUNSUPPORTED for a later format, LCS_EINVAL for damage. */
lcs_status journal_entry_parse(journal_entry *out, lcs_text bytes, lcs_error *error);

/**
 * Read the next place, if there is one. It borrows from `places` and `storage`, whose status the
 * caller checks. A rule from a later release gets a value that has no name.
 */
bool journal_take_place(lcs_merge_place *out, lcs_buffer *storage, lcs_text *places);

/** Whether the command merges changes that are in no commit. */
bool journal_is_uncommitted(lcs_text command);

/** The side that holds the user's own work, in the eyes of the command. */
lcs_side journal_own_side(lcs_text command);

/** Whether the command changes the work tree or a branch. The others leave no entries. */
bool journal_records(lcs_text command);

#endif
