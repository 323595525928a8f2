/* Put a finer merge into the journal. */
#ifndef LCS_DRIVER_MERGE_RECORD_H
#define LCS_DRIVER_MERGE_RECORD_H

#include "journal/entry.h"
#include "journal/store.h"

lcs_status merge_record(const git_caller *caller, const char *path, lcs_versions versions,
                        const lcs_merge_result *result, const journal_limits *limits,
                        lcs_error *error);

#endif
