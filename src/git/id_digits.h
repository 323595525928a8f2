/* How many digits of an id Git shows, before it checks that they are unique. */
#ifndef LCS_GIT_ID_DIGITS_H
#define LCS_GIT_ID_DIGITS_H

#include "settings/config.h"

enum {
    ID_FEWEST_DIGITS = 4
};

/** By core.abbrev, or by the size of the packs in `object_folders`, each of which ends in NUL. */
lcs_status id_digits_find(size_t *out, lcs_text object_folders, const config *settings,
                          lcs_error *error);

#endif
