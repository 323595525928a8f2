/* Move runs of changed items, where repeated items let them, without changing their number. */
#ifndef LCS_DIFF_SLIDE_H
#define LCS_DIFF_SLIDE_H

#include "diff/items.h"

/** Changed items of one side. Two sides' runs of the same rank make one change. */
typedef struct lcs_run {
    lcs_range items;
    size_t rank; /**< How many common items come before it. */
} lcs_run;

/** In order. None is empty, and none touches the next. */
typedef struct lcs_runs {
    lcs_run *items;
    size_t count;
} lcs_runs;

/**
 * Join the runs of `side` that can meet. Then put each at the last place where it faces one of
 * `others`; failing that where it reads best, if `by_indent`; failing that as late as it can go.
 */
void lcs_slide_runs(lcs_runs *runs, const lcs_items *side, const lcs_runs *others, bool by_indent);

#endif
