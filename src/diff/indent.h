/* Judge where a run of changed lines reads best, by indentation and blank lines. */
#ifndef LCS_DIFF_INDENT_H
#define LCS_DIFF_INDENT_H

#include "diff/items.h"

/** How far up to move `lines`, which may rise by at most `freedom` lines. */
size_t lcs_indent_best_rise(const lcs_items *side, lcs_range lines, size_t freedom);

#endif
