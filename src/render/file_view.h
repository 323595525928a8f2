/* One pair of files, compared and rendered: the part of a changeset that threads can share out. */
#ifndef LCS_RENDER_FILE_VIEW_H
#define LCS_RENDER_FILE_VIEW_H

#include "render/options.h"
#include "render/path_style.h"

typedef struct file_view file_view;

/**
 * Do all the work that needs no other file. Reads only its arguments, so any thread may call it.
 * The view keeps nothing of `pair`, whose contents may go at once; the patterns of `style` must
 * outlive it. Give `*out` to changeset_add() or to file_view_free(); on failure it is NULL.
 */
lcs_status file_view_make(file_view **out, const file_pair *pair, const path_style *style,
                          const view_options *options);

/** About how many bytes it holds. */
size_t file_view_size(const file_view *view);

/** Accepts NULL. */
void file_view_free(file_view *view);

#endif
