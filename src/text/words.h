/* Find the words of a text with a PCRE2 pattern. */
#ifndef LCS_TEXT_WORDS_H
#define LCS_TEXT_WORDS_H

#include "text/token_list.h"

/** Add the words of the list's text, with the gaps before them. `pattern` may be NULL. */
lcs_status lcs_find_words(lcs_token_list *list, const lcs_pattern *pattern);

#endif
