/* A merge's lines, each with what the parents have in its place, and which of them to show. */
#ifndef LCS_RENDER_PATCH_COMBINED_ROWS_H
#define LCS_RENDER_PATCH_COMBINED_ROWS_H

#include "render/options.h"

/** A bit for each parent. */
typedef uint64_t parent_set;

enum {
    COMBINED_MOST_PARENTS = 64
};

typedef struct lost_line {
    lcs_text text;
    parent_set parents; /**< Those that have it. */
} lost_line;

typedef struct combined_row {
    lcs_text text;
    parent_set new_to; /**< The parents that lack this line. */
    lost_line *lost;   /**< The parents' lines that stood just before it. */
    size_t lost_count;
    bool is_shown;
    bool hides_lost; /**< It is context, and its lost lines belong to a hunk that was left out. */
} combined_row;

/** A row for each line of the result, and a last one, with no text, for lines lost at the end. */
typedef struct combined_rows {
    combined_row *items;
    size_t count;
    size_t parent_count;
} combined_rows;

/** Borrows `result`. Dispose of `out` either way. */
lcs_status combined_rows_init(combined_rows *out, lcs_text result);

/** Compare the next parent, which is borrowed, with the same `result`. */
lcs_status combined_rows_add_parent(combined_rows *rows, lcs_text parent, lcs_text result,
                                    const lcs_diff_options *options);

/** Mark the changes and their context. Returns whether there is anything to show. */
bool combined_rows_choose(combined_rows *rows, size_t context, bool is_dense);

void combined_rows_dispose(combined_rows *rows);

#endif
