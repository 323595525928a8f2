/* The inside of a word pattern. */
#ifndef LCS_TEXT_PATTERN_H
#define LCS_TEXT_PATTERN_H

#include <pcre2.h>

#include "text/class_words.h"

/** Whether `pattern` was compiled from a NULL regex. */
bool lcs_pattern_is_default(const lcs_pattern *pattern);

/** The tables that do the work of `pattern` on ASCII, or NULL if it has none. */
const lcs_word_classes *lcs_pattern_classes(const lcs_pattern *pattern);

/**
 * Borrow the code for valid UTF-8 subjects, or with `is_ascii` one that may be faster and is right
 * only for ASCII. What is compiled on first use is kept, and threads may race for it.
 * NULL if memory is short.
 */
const pcre2_code *lcs_pattern_code(const lcs_pattern *pattern, bool is_ascii);

#endif
