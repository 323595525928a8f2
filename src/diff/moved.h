/* Blocks of changed lines that stand, as they are, among the changed lines of the other side. */
#ifndef LCS_DIFF_MOVED_H
#define LCS_DIFF_MOVED_H

#include "lcs/diff.h"

typedef enum lcs_moved_flag {
    LCS_MOVED = 1 << 0,
    LCS_MOVED_ALTERNATE = 1 << 1, /**< In every second one of blocks that touch. */
    LCS_MOVED_BORDER = 1 << 2,    /**< Next to a line of another block. */
} lcs_moved_flag;

typedef struct lcs_moved_line {
    lcs_text text;
    bool follows;  /**< Whether it comes straight after the line before it in the list. */
    uint8_t flags; /**< The result: a set of lcs_moved_flag. */
} lcs_moved_line;

typedef struct lcs_moved_lines {
    lcs_moved_line *items;
    size_t count;
} lcs_moved_lines;

typedef struct lcs_moved_options {
    bool single_lines; /**< Any line counts, where a block needs 20 letters and digits. */
    lcs_whitespace whitespace;
    bool ignore_indent;
} lcs_moved_options;

/** Set the flags of the lines, which may come from many files. */
lcs_status lcs_find_moved(lcs_moved_lines removed, lcs_moved_lines added,
                          const lcs_moved_options *options);

#endif
