/*
 * Git hands a diff driver its files as they would be checked out: smudged, decrypted, with CRLF.
 * Its own diff compares what it stores, after textconv, and so must we.
 */
#ifndef LCS_DRIVER_DIFF_FORMS_H
#define LCS_DRIVER_DIFF_FORMS_H

#include "driver/diff_call.h"
#include "git/caller.h"
#include "settings/attributes.h"
#include "settings/config.h"

/** One side of the call, with what is known of its path. */
typedef struct diff_side {
    file_side *shown;
    diff_source *source;
    state_path path; /**< From the top of the work tree. */
    diff_attributes traits;
} diff_side;

/** The path from the top, for a side from whose path --relative has cut `hidden_folder`. */
state_path diff_side_find_path(const diff_side *side, const char *hidden_folder);

/** Give the side the bytes and the id that Git stores. After a failure it must not be shown. */
lcs_status diff_side_restore(const diff_side *side, const config *settings, lcs_error *error);

/** Run the path's textconv command, if it has one. */
lcs_status diff_side_convert(const diff_side *side, const config *settings, lcs_error *error);

#endif
