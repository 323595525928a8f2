/* The changed words of a file, for a word diff. */
#ifndef LCS_RENDER_COMPARE_WORD_CHANGES_H
#define LCS_RENDER_COMPARE_WORD_CHANGES_H

#include "render/compare/comparison.h"

/**
 * Fill `files->words` by comparing the two sides of each change. Changes that only blank lines
 * part are made one where that saves many words. After a failure there are no words.
 */
lcs_status word_changes_find(comparison *files, const lcs_pattern *pattern,
                             const view_options *options);

#endif
