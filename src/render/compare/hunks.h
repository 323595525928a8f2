/* Changes gathered into hunks, with the unchanged lines around them. */
#ifndef LCS_RENDER_COMPARE_HUNKS_H
#define LCS_RENDER_COMPARE_HUNKS_H

#include "render/options.h"

typedef struct hunk {
    lcs_change span;     /**< All its lines, context included. */
    lcs_change *changes; /**< Borrowed from the diff. */
    size_t change_count;
    lcs_text heading; /**< What follows the "@@". */
} hunk;

typedef struct hunk_list {
    hunk *items; /**< Release with free(). */
    size_t count;
    size_t removed; /**< Lines, in all the hunks. */
    size_t added;
} hunk_list;

/** Group the changes of `diff` as Git does. The headings are left empty. */
lcs_status hunks_gather(hunk_list *out, const lcs_diff *diff, lcs_text before, lcs_text after,
                        const view_options *options);

/** The unchanged lines above change `index`; for `change_count`, those below the last. */
lcs_change hunk_context(const hunk *subject, size_t index);

/** The line number that a hunk header gives for `lines`. */
static inline size_t hunk_header_number(lcs_range lines)
{
    return lines.start + (lines.end > lines.start);
}

/** Add the "@@" line. */
void hunk_render_header(lcs_buffer *out, const hunk *subject, const view_options *options);

#endif
