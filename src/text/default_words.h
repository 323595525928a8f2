/* The default word pattern, and a scanner that does its work on ASCII without PCRE2. */
#ifndef LCS_TEXT_DEFAULT_WORDS_H
#define LCS_TEXT_DEFAULT_WORDS_H

#include "text/token_list.h"

/** Matches at every character but ASCII white space, and never backtracks far. */
extern const char lcs_default_word_regex[];

/**
 * Add the words of `line`, which stands at `offset` in the list's text, from `at` on. Stop at one
 * that a character past ASCII may have a part in, and return its start, or else the line's size.
 */
size_t lcs_scan_ascii_words(lcs_token_list *list, lcs_text line, size_t offset, size_t at);

#endif
