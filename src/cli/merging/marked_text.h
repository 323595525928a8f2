/* Read the conflict markers in a text. */
#ifndef LCS_CLI_MERGING_MARKED_TEXT_H
#define LCS_CLI_MERGING_MARKED_TEXT_H

#include "lcs/merge.h"
#include "merge/region.h"

/** How the conflicts of a text are marked. Borrows from the text. */
typedef struct marker_form {
    size_t size;                     /**< 0 if there is no conflict. */
    lcs_text labels[LCS_SIDE_COUNT]; /**< The base's `data` is NULL if no base is shown. */
} marker_form;

/** The form of the first conflict in `text` that is not just content of one of the `inputs`. */
marker_form marked_text_form(lcs_text text, const lcs_merge_input *inputs);

/** One set of markers. The base is left empty, as few styles show it. */
typedef struct marked_conflict {
    lcs_range bytes;
    lcs_versions sides;
} marked_conflict;

/** All zeros is empty. Release it with free(items). */
typedef struct marked_conflicts {
    marked_conflict *items;
    size_t count;
    size_t capacity;
} marked_conflicts;

/** Append each whole conflict in `text` that is not just content of one of the `inputs`. */
lcs_status marked_text_conflicts(marked_conflicts *out, lcs_text text, size_t marker_size,
                                 const lcs_merge_input *inputs);

/** Whether `text` has more markers of some kind than the sides of `inputs` have as content. */
bool marked_text_has_strays(lcs_text text, size_t marker_size, const lcs_merge_input *inputs);

/** How many lines lie in conflicts, without the markers and the base. */
size_t marked_text_conflict_lines(lcs_text text, size_t marker_size);

/** Whether `resolved` is `text` with nothing changed but its conflicts. */
bool marked_text_fits(lcs_text text, size_t marker_size, lcs_text resolved);

#endif
