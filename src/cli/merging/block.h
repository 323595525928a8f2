/* Lines of text behind a margin that names them, with some of the text marked. */
#ifndef LCS_CLI_MERGING_BLOCK_H
#define LCS_CLI_MERGING_BLOCK_H

#include "render/options.h"

typedef enum block_mark {
    MARK_NONE,
    MARK_CHANGED, /**< It looks like unmarked text, but is never cut. */
    MARK_REMOVED,
    MARK_ADDED,
    MARK_DISTINCT, /**< What the texts beside it lack. */
} block_mark;

/** All zeros shows all of the text, with brackets around what is marked. */
typedef struct block_style {
    bool cuts_unmarked;   /**< Leave out the middle of long unmarked text. */
    bool trusts_color;    /**< No brackets where colour alone is clear. */
    bool is_among_offers; /**< Unmarked text is what all offers share, and not the base's. */
    bool hides_spacing;   /**< Changes of white space are not marked. */
    size_t outdent;       /**< Leave out this much of the white space that each line starts with. */
    size_t width;         /**< Wrap at this column; 0 for never. */
    size_t most_rows;     /**< Count the lines past this many; 0 for no bound. */
} block_style;

/** Start with the first four set. */
typedef struct block {
    lcs_buffer *out;
    const view_options *view;
    block_style style;
    const char *name;
    size_t column;    /**< 0 at the start of a row. */
    size_t outdented; /**< In the line being written. */
    size_t rows;
    size_t lines_left_out;
} block;

void block_add(block *lines, block_mark mark, lcs_text text);

/** Add the last text, which is unmarked, and end the block. */
void block_finish(block *lines, lcs_text text);

#endif
