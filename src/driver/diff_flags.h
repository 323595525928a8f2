/* The options of the Git command that called the diff driver. */
#ifndef LCS_DRIVER_DIFF_FLAGS_H
#define LCS_DRIVER_DIFF_FLAGS_H

#include "git/caller.h"
#include "pair/pair.h"
#include "render/options.h"
#include "settings/config.h"

/** Borrows from the caller and the settings. */
typedef struct diff_flags {
    view_options view; /**< Not yet finished. */
    bool asks_for_words;
    bool asks_for_color;
    bool runs_textconv;
    bool describes_submodules; /**< By their commits or their diff, which only Git can give. */
    bool is_silent;            /**< Git wants the exit code alone. */
    size_t id_digits;          /**< From --abbrev, or 0. */
    const char *hidden_folder; /**< What --relative has cut from the paths, or "". */
    const char *unserved;      /**< The long name of an option that only Git has, or NULL. */
    lcs_buffer for_git;        /**< The options that shape a patch, each ending in NUL. */
} diff_flags;

/**
 * Apply the options to `out->view`, which holds the settings; all else in `out` is zeros.
 * Dispose of `out->for_git` whatever the status.
 */
lcs_status diff_flags_read(diff_flags *out, const git_caller *caller, const config *settings,
                           const file_pair *pair, lcs_error *error);

#endif
