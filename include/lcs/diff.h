/* The shortest list of changes that turns one text into another. */
#ifndef LCS_DIFF_H
#define LCS_DIFF_H

#include "lcs/align.h"
#include "lcs/tokens.h"

/** What to overlook when comparing. Each level overlooks all that the one before it does. */
typedef enum lcs_whitespace {
    LCS_WHITESPACE_EXACT = 0,
    LCS_WHITESPACE_IGNORE_CR_AT_EOL,
    LCS_WHITESPACE_IGNORE_AT_EOL,
    LCS_WHITESPACE_IGNORE_CHANGE,
    LCS_WHITESPACE_IGNORE_ALL,
} lcs_whitespace;

/** Where a change goes when repeated tokens let it stand in several places. */
typedef enum lcs_slide {
    LCS_SLIDE_READABLE = 0, /**< For lines, by indentation and blank lines, as `git diff`. */
    LCS_SLIDE_DOWN,         /**< Beside a change on the other side, else last, as `git merge`. */
} lcs_slide;

/** All zeros, or a NULL pointer to it, asks for an exact diff by line. */
typedef struct lcs_diff_options {
    lcs_unit unit;
    const lcs_pattern *pattern; /**< By word; NULL for the default. */
    bool ignore_gaps;           /**< By word: compare and count only the words. */
    lcs_whitespace whitespace;  /**< By line. */
    lcs_slide slide;
    lcs_align_options align;
} lcs_diff_options;

/**
 * The tokens `before`, counted from 0, give way to the tokens `after`. One range may be empty.
 * With `ignore_gaps`, bytes run from the first word's start to the last one's end, and an empty
 * range stands at the end of the word before it (at 0 if there is none).
 */
typedef struct lcs_change {
    lcs_range before;
    lcs_range after;
    lcs_range before_bytes;
    lcs_range after_bytes;
} lcs_change;

/** Changes in input order, with a common token between any two. Holds positions, never text. */
typedef struct lcs_diff {
    lcs_change *changes;
    size_t count;
    bool over_budget; /**< The budget was met: the diff is right, but may not be the shortest. */
} lcs_diff;

/**
 * Compare two texts, borrowing them for this call only.
 * On success the caller releases `*out` with lcs_diff_dispose(); on failure it is empty.
 */
LCS_API lcs_status lcs_diff_compute(lcs_diff *out, lcs_text before, lcs_text after,
                                    const lcs_diff_options *options);

/** Release the changes and leave `diff` empty. */
LCS_API void lcs_diff_dispose(lcs_diff *diff);

#endif
