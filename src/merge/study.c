#include "merge/study.h"

lcs_status lcs_study_make(lcs_study *study, const lcs_regions *regions,
                          const lcs_language *language, lcs_profile profile)
{
    if (study->is_made)
        return study->status;
    study->is_made = true;
    study->status = lcs_reading_take(&study->reading, regions, language, profile);
    if (study->status == LCS_OK)
        study->status = lcs_census_take(&study->census, &study->reading, regions);
    return study->status;
}

void lcs_study_dispose(lcs_study *study)
{
    lcs_census_dispose(&study->census);
    lcs_reading_dispose(&study->reading);
    *study = (lcs_study){0};
}
