/* Emphasis for a unified diff that something else has written, coloured or not, line by line. */
#ifndef LCS_RENDER_HIGHLIGHT_HIGHLIGHTER_H
#define LCS_RENDER_HIGHLIGHT_HIGHLIGHTER_H

#include "render/options.h"

/** Set the first four fields and leave the rest zeros. */
typedef struct highlighter {
    lcs_buffer *out;
    const view_options *options;
    /** Gives the word pattern for the path in a "+++" line; for "" until there has been one. */
    const lcs_pattern *(*find_pattern)(void *context, const char *path);
    void *context;

    const lcs_pattern *pattern;
    size_t margin;      /**< The bytes before each sign: the drawing of `git log --graph`. */
    size_t before_left; /**< The lines that the hunk has yet to give. */
    size_t after_left;
    lcs_buffer plain; /**< The latest line without its colours. */
    lcs_buffer held;  /**< The lines of the change that is being read, as they came. */
    lcs_buffer before;
    lcs_buffer after;
    bool has_warned;
} highlighter;

/** Take a line, with its LF. It goes out, changed only in colour, once its change is complete. */
lcs_status highlighter_add_line(highlighter *state, lcs_text line);

/** Let out the lines that are held. */
lcs_status highlighter_flush(highlighter *state);

void highlighter_dispose(highlighter *state);

#endif
