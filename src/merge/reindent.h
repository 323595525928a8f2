/* Give one side's new lines the indentation that the other side gave to the lines around them. */
#ifndef LCS_MERGE_REINDENT_H
#define LCS_MERGE_REINDENT_H

#include "merge/script.h"

/**
 * Append the lines that `edit`, made by `side`, puts in. They are re-indented if the `other` side
 * re-indented their surroundings in one evident way, and refused if it did in any other way.
 */
void lcs_add_reindented(lcs_proposal *out, const lcs_passage *passage, lcs_side side,
                        const lcs_edit *edit, const lcs_script *other);

#endif
