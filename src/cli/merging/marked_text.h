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

/** How many lines lie in conflicts, without the markers and the base. */
size_t marked_text_conflict_lines(lcs_text text, size_t marker_size);

/** Whether `resolved` is `text` with nothing changed but its conflicts. */
bool marked_text_fits(lcs_text text, size_t marker_size, lcs_text resolved);

#endif
