/* The options of the Git command that called the merge driver. */
#ifndef LCS_DRIVER_MERGE_FLAGS_H
#define LCS_DRIVER_MERGE_FLAGS_H

#include "git/caller.h"
#include "lcs/diff.h"
#include "lcs/merge.h"
#include "settings/arguments.h"
#include "settings/config.h"

/** Borrows from the caller. Release it with free(operands.items). */
typedef struct merge_flags {
    lcs_whitespace whitespace;
    bool is_resumed; /**< By --continue or --skip. */
    bool is_dry_run;
    cli_operands operands;
} merge_flags;

/** Change `options` as -X and --conflict ask. After a failure they are as they were. */
lcs_status merge_flags_read(merge_flags *out, lcs_merge_options *options, const git_caller *caller,
                            const config *settings, lcs_error *error);

/** Whether it is a `checkout` or `restore` of paths, whose purpose is to bring a conflict back. */
bool merge_flags_ask_for_conflict(const merge_flags *flags, const git_caller *caller);

#endif
