/* The languages whose comments, strings and lists a merge can tell apart. */
#ifndef LCS_LANGUAGE_H
#define LCS_LANGUAGE_H

#include "lcs/base.h"

/** Static: it is never freed, and any number of threads may share it. */
typedef struct lcs_language lcs_language;

/** The language that a file of this name seems to be in, or NULL. */
LCS_API const lcs_language *lcs_language_of_path(const char *path);

/** The language called `name`, such as "json" or "python", or NULL. */
LCS_API const lcs_language *lcs_language_named(const char *name);

#endif
