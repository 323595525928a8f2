/* The files whose diff is not ours to write. */
#ifndef LCS_DRIVER_DIFF_OTHERS_H
#define LCS_DRIVER_DIFF_OTHERS_H

#include "driver/diff_flags.h"
#include "driver/diff_forms.h"

/**
 * The command that Git would run for a path were it not for our attribute, which beats
 * `git difftool` and GIT_EXTERNAL_DIFF; or NULL.
 */
const char *diff_find_displaced(const config *settings, const attribute *diff);

/** Become that command. Returns only if that fails. */
lcs_status diff_run_displaced(const char *command, const diff_call *call, lcs_error *error);

/** The option that needs, for this path, a pattern that only Git can match; or NULL. */
const char *diff_find_unserved(const diff_flags *flags, const config *settings,
                               const attribute *diff);

/** Let Git print the pair. */
lcs_status diff_by_git(const diff_call *call, const diff_side sides[2], const diff_flags *flags,
                       lcs_error *error);

#endif
