/* The parts of a text to emphasise. */
#ifndef LCS_DIFF_MARKS_H
#define LCS_DIFF_MARKS_H

#include "util/text.h"

/** Byte ranges in order. None is empty or runs past its line. Release `items` with free(). */
typedef struct lcs_marks {
    lcs_range *items;
    size_t count;
    size_t capacity;
} lcs_marks;

/** Mark `range`, unless it is empty. */
lcs_status lcs_marks_add(lcs_marks *marks, lcs_range range);

/** Mark `edit` line by line, without space at the ends or the margins of the lines it runs into. */
lcs_status lcs_marks_add_words(lcs_marks *marks, lcs_text text, lcs_range edit);

/** Those of `marks` that overlap `bytes`, as a borrowed list. */
lcs_marks lcs_marks_within(const lcs_marks *marks, lcs_range bytes);

/** The size of the indentation that starts `line`, with any "#", "//", "*" or ">" and its space. */
size_t lcs_margin_size(lcs_text line);

#endif
