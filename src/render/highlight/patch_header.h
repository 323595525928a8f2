/* The lines above a file's hunks, from "diff --git" to "+++", and what they say of the file. */
#ifndef LCS_RENDER_HIGHLIGHT_PATCH_HEADER_H
#define LCS_RENDER_HIGHLIGHT_PATCH_HEADER_H

#include "pair/pair.h"
#include "util/buffer.h"

typedef struct header_side {
    lcs_buffer path;
    unsigned mode; /**< MODE_FILE unless a line says otherwise. */
} header_side;

/** All zeros is fit to be disposed of. */
typedef struct patch_header {
    header_side before;
    header_side after;
    pair_relation relation;
    bool is_gits;     /**< It has a "diff --git" line. */
    bool is_complete; /**< It has its "+++" line. */
} patch_header;

/* A `line` has no colours and no margin. */

/** If `line` can be the first of a header, forget the last header and read it. */
bool patch_header_begin(patch_header *header, lcs_text line);

/** If `line` can be the next of `header`, read it. */
bool patch_header_continue(patch_header *header, lcs_text line);

/** The paths, without a/ and b/, and the modes. Valid until the header changes. */
file_pair patch_header_pair(patch_header *header);

void patch_header_dispose(patch_header *header);

#endif
