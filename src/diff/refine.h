/* Which lines of a change belong together, and which of their words a reader should look at. */
#ifndef LCS_DIFF_REFINE_H
#define LCS_DIFF_REFINE_H

#include "diff/marks.h"
#include "diff/spans.h"
#include "lcs/tokens.h"

/** Byte ranges of the two texts, in order. All zeros is empty. */
typedef struct lcs_refinement {
    lcs_spans pairs; /**< A line and its new form; several lines where the breaks have moved. */
    lcs_spans edits; /**< Where the pairs differ. One side may be empty. */
    lcs_marks before_marks; /**< The edits, line by line, less the space around them. */
    lcs_marks after_marks;
} lcs_refinement;

typedef struct lcs_refine_input {
    lcs_text before;
    lcs_text after;
    const lcs_pattern *pattern;
    bool ignore_space; /**< Make no edit of white space alone. */
} lcs_refine_input;

/**
 * Append what is found in `change`, the bytes of whole lines that lie after all those refined so
 * far. Lines that resemble nothing on the other side get no pair and no marks. The work is about
 * linear in the size of the change. After a failure `out` is fit only to be disposed of.
 */
lcs_status lcs_refine(lcs_refinement *out, const lcs_refine_input *input, lcs_span change);

void lcs_refinement_dispose(lcs_refinement *refinement);

#endif
