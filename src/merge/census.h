/* What each side added to the whole file and removed from it, by word and by line. */
#ifndef LCS_MERGE_CENSUS_H
#define LCS_MERGE_CENSUS_H

#include "merge/region.h"
#include "text/interner.h"

/** How often each piece of text occurs in the regions of each side. */
typedef struct lcs_counts {
    lcs_interner pieces;
    uint32_t (*of)[LCS_SIDE_COUNT];
    size_t capacity;
} lcs_counts;

/** Only the regions are read, as the rest is the same on all sides. Start with `regions` alone. */
typedef struct lcs_census {
    const lcs_regions *regions;
    bool is_taken;
    lcs_status status; /**< Of taking it. After a failure the counts are not to be trusted. */
    lcs_counts names;
    lcs_counts lines; /**< Without the white space around them. */
    size_t bytes_searched;
} lcs_census;

/** Count, unless that has been done. Only code has names. */
lcs_status lcs_census_take(lcs_census *census, const lcs_merge_options *options);

void lcs_census_dispose(lcs_census *census);

/** How many more times `side` has `piece` than the base has; negative if fewer. */
int64_t lcs_counts_gain(const lcs_counts *counts, lcs_text piece, lcs_side side);

/** Whether `word` could name something: it is neither a number nor punctuation. */
bool lcs_is_name(lcs_text word);

/** Whether the base has the word or the line `piece` anywhere. */
bool lcs_census_base_has(lcs_census *census, lcs_text piece);

/** Whether the base has `name` and `side` no longer has it anywhere. */
bool lcs_census_is_removed(lcs_census *census, lcs_text name, lcs_side side);

#endif
