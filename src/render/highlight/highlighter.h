/*
 * Our styles for the patches in a stream of text that something else has written, coloured or not.
 *
 * A hunk is held until its counts have worked out. One in which they do not, such as a word diff,
 * may have no signs at the start of its lines, and so gets at most emphasis.
 */
#ifndef LCS_RENDER_HIGHLIGHT_HIGHLIGHTER_H
#define LCS_RENDER_HIGHLIGHT_HIGHLIGHTER_H

#include "render/highlight/held_hunk.h"
#include "render/highlight/patch_header.h"

/** What becomes of a patch that has no colours, where the options have them. */
typedef enum plain_input {
    PLAIN_GETS_EMPHASIS = 0, /**< And all its colours if it is written anew anyway. */
    PLAIN_GETS_COLOR,
    PLAIN_STAYS_PLAIN,
} plain_input;

/** Set the fields down to `escapes_text`, and leave the rest zeros. */
typedef struct highlighter {
    lcs_buffer *out;
    const view_options *options;
    /** Gives the style for the path in a header; for "" until there has been one. */
    path_style (*find_style)(void *context, const char *path);
    void *context;
    plain_input plain;
    bool escapes_text; /**< Control characters are spelled out in text that is no patch, too. */

    lcs_buffer partial; /**< The start of a line whose end has not come. */
    bool is_in_long_line;
    lcs_buffer stripped;
    bool is_in_range_diff;

    patch_header header;
    lcs_buffer header_lines; /**< As they came, until they go out. */
    size_t header_margin;
    bool has_header;
    bool has_style;
    path_style style;

    held_hunk hunk;
    bool is_restyled; /**< Settled when the first lines of the hunk go out. */
    bool ends_in_columns;
    bool has_warned;
} highlighter;

/** Take the next bytes. What has not gone out when this returns takes a bounded amount of room. */
lcs_status highlighter_add(highlighter *state, lcs_text bytes);

/** The input has paused: let out all that the next lines could hardly change. */
lcs_status highlighter_pause(highlighter *state);

/** The input has ended. */
lcs_status highlighter_finish(highlighter *state);

void highlighter_dispose(highlighter *state);

#endif
