/* How the lines of a text end. */
#ifndef LCS_TEXT_LINE_ENDS_H
#define LCS_TEXT_LINE_ENDS_H

#include "util/buffer.h"

typedef enum lcs_line_ends {
    LCS_ENDS_NONE, /**< There is no CR and no LF. */
    LCS_ENDS_LF,
    LCS_ENDS_CRLF,
    LCS_ENDS_CR,    /**< There is no LF. Where there is one, a lone CR is content. */
    LCS_ENDS_MIXED, /**< Both LF and CRLF. */
} lcs_line_ends;

lcs_line_ends lcs_line_ends_of(lcs_text text);

/** Append `text`, whose line ends are `from`, with each made `to`: an LF, a CRLF or a CR. */
void lcs_add_with_line_ends(lcs_buffer *out, lcs_text text, lcs_line_ends from, lcs_line_ends to);

#endif
