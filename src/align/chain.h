/* The longest chain among matching cells: a longest increasing subsequence. */
#ifndef LCS_ALIGN_CHAIN_H
#define LCS_ALIGN_CHAIN_H

#include "lcs/align.h"

typedef struct lcs_point {
    uint32_t before;
    uint32_t after;
} lcs_point;

/** The owner frees `items`. */
typedef struct lcs_points {
    lcs_point *items;
    size_t count;
} lcs_points;

/** Keep as many `points` as can be, in their order, with `after` strictly rising. */
lcs_status lcs_keep_longest_chain(lcs_points *points);

/** How many of the rising `values` are less than `value`. */
static inline size_t lcs_count_below(const uint32_t *values, size_t count, uint32_t value)
{
    if (count == 0 || values[count - 1] < value)
        return count;
    size_t low = 0;
    for (; count > 1; count -= count / 2)
        low += values[low + count / 2 - 1] < value ? count / 2 : 0;
    return low;
}

#endif
