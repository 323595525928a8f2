/* The bytes that Git would store for a work-tree file. */
#ifndef LCS_GIT_CLEAN_FORM_H
#define LCS_GIT_CLEAN_FORM_H

#include "settings/attributes.h"
#include "settings/config.h"

typedef enum line_end_rule {
    LINE_ENDS_KEPT,
    LINE_ENDS_TO_LF,
    LINE_ENDS_GUESSED, /**< Git also keeps those of a file that was staged with CRLF. */
} line_end_rule;

line_end_rule clean_form_line_ends(const conversions *wanted, const config *settings);

/** Whether `rule` changes `text`. */
bool clean_form_drops_crs(lcs_text text, line_end_rule rule);

void clean_form_add_without_crs(lcs_buffer *out, lcs_text text);

/** Whether more than line ends may change. */
bool clean_form_needs_git(const conversions *wanted, const config *settings);

/** Append what Git would store for `file`, and store nothing. `name` is for messages. */
lcs_status clean_form_ask_git(lcs_buffer *out, const char *file, const char *name,
                              lcs_error *error);

#endif
