/* A merge against all its parents at once: Git's `diff --cc` and `diff --combined`. */
#ifndef LCS_RENDER_PATCH_COMBINED_H
#define LCS_RENDER_PATCH_COMBINED_H

#include "pair/pair.h"
#include "render/options.h"

typedef struct combined_file {
    const file_pair *from; /**< From each parent. The first one's `after` is the result. */
    size_t parent_count;
    bool is_dense; /**< Leave out the hunks in which the result is just one parent's version. */
} combined_file;

/** The line of --raw, --name-status or --name-only, whichever `options` ask for. */
void combined_add_listing(lcs_buffer *out, const combined_file *file, const view_options *options);

/** The patch. A result in the work tree gets a header even if it has no hunks. For any thread. */
lcs_status combined_add_patch(lcs_buffer *out, const combined_file *file,
                              const view_options *options);

#endif
