/* Why a merge is refused: the guard, and the words that show it. */
#ifndef LCS_MERGE_VERDICT_H
#define LCS_MERGE_VERDICT_H

#include "lcs/merge.h"

/** All zeros has refused nothing. */
typedef struct lcs_verdict {
    lcs_guard guard;
    char evidence[200];
} lcs_verdict;

/** A short piece of a file between backquotes, with no control characters. */
typedef struct lcs_citation {
    char text[56];
} lcs_citation;

/** The first line of `text` that has more than punctuation, cut if it is long. */
lcs_citation lcs_cite(lcs_text text);

/** The number, from 1, of the line that holds `offset`. */
size_t lcs_line_number(lcs_text text, size_t offset);

/** The first guard to refuse is the one that stays. */
void lcs_refuse(lcs_verdict *verdict, lcs_guard guard);
void lcs_refuse_for(lcs_verdict *verdict, lcs_guard guard, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
