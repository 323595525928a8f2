/* The built-in function patterns, by language. */
#ifndef LCS_SYNTAX_LANGUAGES_H
#define LCS_SYNTAX_LANGUAGES_H

#include "lcs/language.h"

/** The patterns for `diff=<name>`, as heading_rules_compile() takes them; or NULL. */
const char *lcs_language_headings(const char *name);

/** The name of the language that `path` seems to be in, or NULL. */
const char *lcs_driver_of_path(const char *path);

#endif
