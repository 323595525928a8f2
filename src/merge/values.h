/* What a word seems to be the value of. These are hints, for the guards and the weave. */
#ifndef LCS_MERGE_VALUES_H
#define LCS_MERGE_VALUES_H

#include "syntax/words.h"

bool lcs_is_number(lcs_text word);

/** True, false or null, as any language writes them. */
bool lcs_is_truth_value(lcs_text word);

/** A comparison, a negation or a truth value. */
bool lcs_is_logic(lcs_text word);

/** A unit of time or size. */
bool lcs_is_unit(lcs_text word);

/** A checksum or a random id. */
bool lcs_is_hash(lcs_text word);

bool lcs_ends_url(char byte);

/** Whether two names start alike or end alike, as a new name for one thing often does. */
bool lcs_names_resemble(lcs_text a, lcs_text b);

#endif
