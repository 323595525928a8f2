/* A hunk that is being read, and those of its lines that have not gone out yet. */
#ifndef LCS_RENDER_HIGHLIGHT_HELD_HUNK_H
#define LCS_RENDER_HIGHLIGHT_HELD_HUNK_H

#include "render/compare/comparison.h"

/** A line of the input, with its LF. */
typedef struct input_line {
    lcs_text raw;
    lcs_text plain; /**< Without its colours. */
    size_t margin;  /**< The bytes of `plain` before the patch: the drawing of `git log --graph`. */
} input_line;

typedef struct held_line {
    size_t raw_end;
    lcs_range bytes;      /**< In the old text if it is removed, else in the new one. */
    size_t before_number; /**< From 1; 0 if it is not on that side. */
    size_t after_number;
    unsigned kind; /**< A line_kind; 0 for "\ No newline at end of file". */
} held_line;

/** All zeros is no hunk. */
typedef struct held_hunk {
    size_t sign_count;  /**< One for each parent; 0 while no hunk is open. */
    bool has_no_counts; /**< As in `git range-diff`: it ends where its lines do. */
    bool has_color;
    bool has_changes;
    bool is_uneven;     /**< The margin is not the same in every line. */
    lcs_buffer header;  /**< The "@@" line as it came, until it goes out. */
    lcs_buffer opening; /**< The same without colours, for as long as the hunk lasts. */
    size_t margin;
    size_t ranges_end;  /**< In `opening`, after the second "@@". */
    size_t before_left; /**< The lines that are yet to come, for all parents together. */
    size_t after_left;
    size_t before_line; /**< Those above the next one, in the first parent. */
    size_t after_line;
    size_t last_line; /**< The highest number in the hunk. */

    held_line *lines;
    size_t count;
    size_t capacity;
    bool has_open_change; /**< Lines that are yet to come may pair with held ones. */
    lcs_buffer raw;
    lcs_buffer signs; /**< `sign_count` for each line. */
    lcs_buffer before;
    lcs_buffer after;
} held_hunk;

/** Open a hunk if `line` is the header of one. Only `in_range_diff` does it need no counts. */
bool held_hunk_open(held_hunk *held, const input_line *line, bool in_range_diff);

/** The line_kind that `plain` has as the next line; 0 for a note. False if it cannot be that. */
bool held_hunk_accepts(const held_hunk *held, lcs_text plain, unsigned *kind);

/** Hold a line that has been accepted. A lack of memory fails `held->raw`. */
void held_hunk_add(held_hunk *held, const input_line *line, unsigned kind);

/** Whether all the lines that the header promised have come. */
static inline bool held_hunk_is_complete(const held_hunk *held)
{
    return !held->has_no_counts && held->before_left == 0 && held->after_left == 0;
}

/** The memory that the held lines take, roughly. */
static inline size_t held_hunk_size(const held_hunk *held)
{
    return held->raw.size + held->count * sizeof *held->lines;
}

lcs_text held_hunk_raw_line(const held_hunk *held, size_t index);

/**
 * The held lines as the one hunk of a comparison, which borrows them. A line is moved if it has
 * such a colour of `colors`, which may be NULL. Dispose of `out` whatever the status.
 */
lcs_status held_hunk_compare(comparison *out, const held_hunk *held, const palette *colors);

/** Forget the header and the lines, which have gone out. The hunk stays open. */
void held_hunk_clear(held_hunk *held);

lcs_status held_hunk_status(const held_hunk *held);

void held_hunk_dispose(held_hunk *held);

#endif
