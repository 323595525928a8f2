/*
 * A repository has no attributes file of its own that ranks below the project's .gitattributes. To
 * get one, install points its core.attributesFile at a stand-in, which ends in a copy of the user's
 * attributes, as Git then no longer reads those.
 */
#ifndef LCS_GIT_STAND_IN_H
#define LCS_GIT_STAND_IN_H

#include "settings/config.h"
#include "util/buffer.h"

/** Within the Git folder. */
#define STAND_IN_NAME "/info/lcs-attributes"

/** Git skips a byte-order mark at the start of an attributes file. */
lcs_text attributes_without_mark(lcs_text content);

void stand_in_add_copy(lcs_buffer *out, const char *source, lcs_text content);

/** Whether a stand-in is in force, and the file that it copies has changed. */
bool stand_in_is_stale(const config *settings);

#endif
