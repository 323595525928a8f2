/* All that is known about how two files differ, ready for any style to print. */
#ifndef LCS_RENDER_COMPARE_COMPARISON_H
#define LCS_RENDER_COMPARE_COMPARISON_H

#include "diff/refine.h"
#include "render/compare/hunks.h"
#include "render/path_style.h"
#include "syntax/tints.h"
#include "text/encoding.h"

/** What the user should be warned of. */
typedef enum comparison_notice {
    NOTICE_OVER_BUDGET = 1 << 0,
    NOTICE_MATCH_LIMIT = 1 << 1, /**< The word pattern gave up, so there are lines only. */
} comparison_notice;

typedef struct compared_side {
    lcs_text text; /**< What was compared: after textconv, and decoded. */
    lcs_encoding encoding;
    lcs_buffer decoded;
    lcs_marks moved;          /**< Whole lines. */
    color_slot *moved_colors; /**< One for each of them. */
    lcs_tints tints;          /**< In the hunks, if the options show syntax. */
} compared_side;

/** Borrows what `pair` borrows. All zeros is fit to be disposed of. */
typedef struct comparison {
    file_pair pair;
    compared_side before;
    compared_side after;
    bool is_binary;  /**< There are then no lines and no hunks. */
    bool is_excerpt; /**< The texts start at the first hunk, and not at the top of the files. */
    lcs_diff lines;
    hunk_list hunks;
    lcs_spans words;           /**< In a word diff: byte ranges of the texts, in order. */
    lcs_refinement refinement; /**< In the styles with emphasis. */
    unsigned notices;
} comparison;

/** Compare the stored bytes by line, which is all that a stat needs. */
lcs_status comparison_for_counting(comparison *out, const file_pair *pair, const path_style *style,
                                   const view_options *options);

/** Compare what the reader is to see, and work out the headings and words that the style shows. */
lcs_status comparison_for_showing(comparison *out, const file_pair *pair, const path_style *style,
                                  const view_options *options);

/** The last step of that, for one whose texts and hunks are filled in: the words and the tints. */
lcs_status comparison_add_details(comparison *files, const path_style *style,
                                  const view_options *options);

/** The highest line number in the hunks. */
size_t comparison_last_line(const comparison *files);

/** Whether the contents differ in more than the options overlook. */
bool comparison_has_changes(const comparison *files);

void comparison_dispose(comparison *files);

#endif
