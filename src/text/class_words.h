/*
 * Most word patterns only choose among runs of character classes, as `\w+|[^[:space:]]` does. On
 * ASCII a table can do the work of such a pattern, several times faster than PCRE2.
 */
#ifndef LCS_TEXT_CLASS_WORDS_H
#define LCS_TEXT_CLASS_WORDS_H

#include "text/token_list.h"

enum {
    LCS_ASCII_COUNT = 128
};

/** An automaton whose state is the kind of token in hand: none, an alternative's word, or a gap. */
typedef struct lcs_word_classes {
    uint64_t steps[LCS_ASCII_COUNT]; /**< By byte: eight bits for the step from each state. */
} lcs_word_classes;

/**
 * Fill `*out` if each alternative of `regex`, a valid pattern, has the form `A`, `A+` or `AB*`,
 * where A and B match one character. LCS_EUNSUPPORTED if it is any other pattern.
 */
lcs_status lcs_word_classes_read(lcs_word_classes *out, const char *regex);

/** Add the words of `line`, which is ASCII and stands at `offset` in the list's text. */
void lcs_scan_class_words(lcs_token_list *list, const lcs_word_classes *classes, lcs_text line,
                          size_t offset);

#endif
