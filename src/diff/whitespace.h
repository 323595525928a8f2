/* The part of a line that counts when white space is overlooked. */
#ifndef LCS_DIFF_WHITESPACE_H
#define LCS_DIFF_WHITESPACE_H

#include "lcs/diff.h"

/**
 * That part of `line`, without its LF. From LCS_WHITESPACE_IGNORE_CHANGE on it is put in `room`,
 * which is as long as the line; below that `room` may be NULL.
 */
lcs_text lcs_normalize_line(char *room, lcs_text line, lcs_whitespace whitespace);

#endif
