/* A file of the work tree that is in conflict, and the conflicts that its markers show now. */
#ifndef LCS_CLI_RESOLVING_MARKED_FILE_H
#define LCS_CLI_RESOLVING_MARKED_FILE_H

#include "cli/merging/texts.h"
#include "merge/offers/docket.h"
#include "repo/checkout.h"
#include "repo/merge/unmerged.h"

/** Where a dispute of the docket is in the file's text. */
typedef struct marked_place {
    lcs_range bytes;  /**< All that an offer replaces. */
    lcs_range marked; /**< From its first marker to its last. */
} marked_place;

/** It points into itself, so it must not be copied. All zeros is fit to be disposed of. */
typedef struct marked_file {
    const workspace *space;
    const unmerged_file *unmerged;
    lcs_buffer name; /**< From the current folder, ready to print. */
    path_merge merge;
    lcs_buffer stages[LCS_SIDE_COUNT]; /**< As Git would check them out. */
    bool is_text;                      /**< Both sides have it as text, so `docket` is open. */
    lcs_docket docket;

    /* What marked_file_read() sets. */
    bool exists; /**< As a plain file. */
    checkout_file work;
    lcs_buffer bytes;
    lcs_encoding encoding;
    lcs_buffer text; /**< Decoded, if the bytes are UTF-16 or UTF-32. */
    size_t marker_size;
    lcs_buffer sides[LCS_SIDE_COUNT]; /**< The text with one side in the place of each conflict. */
    marked_place *places;             /**< As many as `docket.count`. */
} marked_file;

/** Load the stages, and read the file. Dispose of `out` whatever the status. */
lcs_status marked_file_open(marked_file *out, const workspace *space, const unmerged_file *unmerged,
                            lcs_error *error);

/** Read the file again, as it stands now. */
lcs_status marked_file_read(marked_file *file, lcs_error *error);

/** Append the bytes that the file would have with `text` in the place of `range`. */
lcs_status marked_file_splice(lcs_buffer *out, const marked_file *file, lcs_range range,
                              lcs_text text);

/** Whether it has markers that are no content of a stage. */
bool marked_file_has_markers(const marked_file *file);

void marked_file_dispose(marked_file *file);

static inline lcs_merge_input marked_file_input(const marked_file *file)
{
    return (lcs_merge_input){lcs_buffer_text(&file->stages[LCS_BASE]),
                             lcs_buffer_text(&file->stages[LCS_OURS]),
                             lcs_buffer_text(&file->stages[LCS_THEIRS])};
}

#endif
