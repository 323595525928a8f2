/*
 * The journal of one worktree: a folder with a file for each entry. An entry arrives by a rename
 * and never changes, so writers and readers need no lock.
 */
#ifndef LCS_JOURNAL_STORE_H
#define LCS_JOURNAL_STORE_H

#include <time.h>

#include "git/caller.h"
#include "settings/config.h"

typedef struct journal_limits {
    bool is_on;
    size_t most_bytes;
    size_t most_days;
} journal_limits;

/** Read lcs.merge.journal*. A bad setting, which the error names, keeps its default. */
lcs_status journal_limits_load(journal_limits *out, const config *settings, lcs_error *error);

typedef struct journal_file {
    char name[NAME_MAX + 1];
} journal_file;

/** Oldest first. Release it with free(items). */
typedef struct journal_files {
    journal_file *items;
    size_t count;
    size_t capacity;
} journal_files;

/** With no journal there are no files. */
lcs_status journal_list(journal_files *out, const char *git_dir, lcs_error *error);

state_path journal_path(const char *git_dir, const char *name);

/** When the file was written; 0 if it is gone. */
time_t journal_time(const char *git_dir, const journal_file *file);

/** Add an entry, and remove the oldest ones that are past the limits. */
lcs_status journal_add(const char *git_dir, lcs_text entry, const journal_limits *limits,
                       lcs_error *error);

#endif
