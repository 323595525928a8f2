/* The inside of a file_view, for the changeset that prints it. */
#ifndef LCS_RENDER_FILE_VIEW_PARTS_H
#define LCS_RENDER_FILE_VIEW_PARTS_H

#include "render/file_view.h"
#include "render/summary/stat.h"

struct file_view {
    file_pair pair; /**< Points into `storage`; has contents only while moves are sought. */
    lcs_buffer storage;
    lcs_buffer description;
    stat_row row;
    bool differs; /**< In more than the options overlook: what --exit-code asks. */
    unsigned notices;
    lcs_buffer body;     /**< The changes as printed, unless `parts` wait for that. */
    comparison parts[2]; /**< A change of type is a deletion and then an addition. */
    size_t part_count;
};

/** As file_view_make(), but the parts are left unprinted and may borrow the contents of `pair`. */
lcs_status file_view_compare(file_view **out, const file_pair *pair, const path_style *style,
                             const view_options *options);

/** Add the changes in the chosen style, from the body or from the parts. */
void file_view_render(lcs_buffer *out, const file_view *view, const view_options *options);

#endif
