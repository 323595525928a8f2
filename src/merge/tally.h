/* How often each hash occurs on each side, and in the result. */
#ifndef LCS_MERGE_TALLY_H
#define LCS_MERGE_TALLY_H

#include "merge/region.h"

typedef struct lcs_counts {
    uint64_t sum;
    uint32_t in[LCS_COLUMN_COUNT];
} lcs_counts;

/** All zeros is empty. A failed tally stays failed, and counts no more. */
typedef struct lcs_tally {
    lcs_counts *slots;
    size_t slot_count;
    size_t count;
    uint64_t seed;
    lcs_status status;
} lcs_tally;

/** Count one more in `column`, and return how many there now are. */
uint32_t lcs_tally_add(lcs_tally *tally, uint64_t sum, size_t column);

/** If it has been counted before, count one more on every side. Returns whether it has. */
bool lcs_tally_raise(lcs_tally *tally, uint64_t sum);

/** All zeros for a hash that was never counted. */
lcs_counts lcs_tally_of(const lcs_tally *tally, uint64_t sum);

/** Returns the status that it had. */
lcs_status lcs_tally_dispose(lcs_tally *tally);

/** How many more `column` has than the base; negative if fewer. */
static inline int64_t lcs_gain(lcs_counts counts, size_t column)
{
    return (int64_t)counts.in[column] - counts.in[LCS_BASE];
}

/** Whether the base has it and `side` no longer does. */
static inline bool lcs_is_gone(lcs_counts counts, lcs_side side)
{
    return counts.in[LCS_BASE] && !counts.in[side];
}

#endif
