/* -W: widen each hunk to the functions that its changes lie in. */
#ifndef LCS_RENDER_COMPARE_WHOLE_FUNCTIONS_H
#define LCS_RENDER_COMPARE_WHOLE_FUNCTIONS_H

#include "render/compare/comparison.h"

/** Widen `files->hunks`, and join those that then meet. `rules` may be NULL. */
lcs_status whole_functions_include(comparison *files, const heading_rules *rules, size_t context);

#endif
