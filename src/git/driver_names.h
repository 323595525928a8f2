/* The names by which Git knows drivers. */
#ifndef LCS_GIT_DRIVER_NAMES_H
#define LCS_GIT_DRIVER_NAMES_H

#include "settings/attributes.h"

#define DRIVER_PROGRAM "git-lcs-driver"

/** In merge.default, and in the `diff` attribute of chosen files. */
#define DRIVER_NAME "lcs"

/** In a `diff` attribute of the lowest rank, which stands in for diff.external. */
#define DRIVER_NAME_FOR_ALL ATTRIBUTE_FOR_ALL_FILES

/** In the environment, it keeps the diff driver from handing a file to another external diff. */
#define DRIVER_IS_CHOSEN "GIT_LCS_DIFF_IS_CHOSEN"

/** Whether diff=<name> picks the patterns of a language that is built into Git. */
bool driver_name_is_gits(lcs_text name);

#endif
