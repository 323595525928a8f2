/* A look at the changed lines alone, which spares most clean merges a reading of the files. */
#ifndef LCS_MERGE_NEW_KEYS_H
#define LCS_MERGE_NEW_KEYS_H

#include "lcs/language.h"
#include "merge/region.h"

/** A key can come twice only if each side has a region with one more line that starts with it. */
lcs_status lcs_may_repeat_key(bool *out, const lcs_regions *regions, const lcs_language *language);

#endif
