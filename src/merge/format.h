/*
 * How the three files are saved: encoding, byte-order mark, line ends, final newline. Each trait
 * is merged on its own, so that the rest of the merge sees three texts in one plain form.
 */
#ifndef LCS_MERGE_FORMAT_H
#define LCS_MERGE_FORMAT_H

#include "merge/region.h"
#include "text/encoding.h"

/** The texts to merge, and what to put back on the result. */
typedef struct lcs_format {
    lcs_versions texts;
    bool is_decoded; /**< Some input is UTF-16 or UTF-32, or all have lone-CR line ends. */
    lcs_encoding encoding;
    bool has_cr_line_ends;
    bool has_mark;
    bool lacks_final_newline;
    lcs_buffer converted[LCS_SIDE_COUNT];
} lcs_format;

/**
 * What every merge needs: UTF-16 and UTF-32 decoded, and lone-CR line ends made LF.
 * Dispose of `out` whatever the status.
 */
lcs_status lcs_format_decode(lcs_format *out, lcs_versions inputs, lcs_error *error);

/**
 * What goes beyond Git: take off the marks, end the last lines, and follow a side that converted
 * all its line ends. `*changed` says whether any text changed; if so the old ones are gone.
 */
lcs_status lcs_format_unify(lcs_format *format, bool *changed, bool leaves_marks);

/** Put the traits back on `result`. A result that ends in a marker keeps its final newline. */
lcs_status lcs_format_restore(const lcs_format *format, lcs_buffer *result, bool ends_in_marker);

void lcs_format_dispose(lcs_format *format);

#endif
