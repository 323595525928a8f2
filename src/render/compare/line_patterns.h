/* The POSIX patterns of -G and -I, which Git matches against changed lines. */
#ifndef LCS_RENDER_COMPARE_LINE_PATTERNS_H
#define LCS_RENDER_COMPARE_LINE_PATTERNS_H

#include <regex.h>

#include "util/text.h"

/** Whether any of `lines` matches. */
lcs_status lines_match(bool *out, const regex_t *pattern, lcs_text lines);

/** Whether each of `lines` matches one of the patterns. */
lcs_status lines_all_match(bool *out, const regex_t *patterns, size_t count, lcs_text lines);

#endif
