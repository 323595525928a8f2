/* The three files of a merge, read in one language. */
#ifndef LCS_MERGE_READING_H
#define LCS_MERGE_READING_H

#include "merge/region.h"
#include "syntax/model.h"

typedef struct lcs_reading {
    lcs_grammar grammar;
    lcs_syntax of[LCS_SIDE_COUNT];
} lcs_reading;

/**
 * Read the texts of `regions` in `language`, which may be NULL, if it suits `profile` and all three
 * lex in it; else with the cautious row. LCS_ETOOBIG past a limit. Dispose of `out` whatever the
 * status.
 */
lcs_status lcs_reading_take(lcs_reading *out, const lcs_regions *regions,
                            const lcs_language *language, lcs_profile profile);
void lcs_reading_dispose(lcs_reading *reading);

#endif
