/* All that is learned of the three whole files, for the rules, the guards and the offers. */
#ifndef LCS_MERGE_STUDY_H
#define LCS_MERGE_STUDY_H

#include "merge/census.h"

/** All zeros has not been made. */
typedef struct lcs_study {
    lcs_reading reading;
    lcs_census census;
    bool is_made;
    lcs_status status; /**< Of making it. */
} lcs_study;

/** Read and count the texts of `regions`, unless that is done. Fails as lcs_reading_take() does. */
lcs_status lcs_study_make(lcs_study *study, const lcs_regions *regions,
                          const lcs_language *language, lcs_profile profile);

void lcs_study_dispose(lcs_study *study);

#endif
