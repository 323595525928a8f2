/* The line above a hunk that tells the reader which function or section it is in. */
#ifndef LCS_RENDER_COMPARE_HEADINGS_H
#define LCS_RENDER_COMPARE_HEADINGS_H

#include "render/compare/hunks.h"
#include "render/path_style.h"

/**
 * Compile PCRE2 patterns, one a line, as diff.<driver>.xfuncname lists them: the first to match a
 * line decides; one that starts with "!" rejects it; group 1, if it took part, is the heading.
 */
lcs_status heading_rules_compile(heading_rules **out, const char *patterns, lcs_error *error);

/** Accepts NULL. */
void heading_rules_free(heading_rules *rules);

/** Git's rule where there are no patterns: the line starts with a letter, `_` or `$`. */
bool is_plain_heading(lcs_text line);

/** One thread's means to try lines against `rules`, which may be NULL. */
typedef struct heading_search {
    const heading_rules *rules;
    void *match; /**< PCRE2's match data. */
    lcs_status status;
} heading_search;

/** On failure there is nothing to end. */
lcs_status heading_search_begin(heading_search *out, const heading_rules *rules);

/** Whether `line`, which has no LF, is a heading. If so, narrow it to the part to show. */
bool heading_search_try(heading_search *search, lcs_text *line);

/** Release the search, and return its first failure. */
lcs_status heading_search_end(heading_search *search);

/** Give each hunk its heading, reading no line of `before` twice. `rules` may be NULL. */
lcs_status headings_find(hunk_list *hunks, lcs_text before, const heading_rules *rules);

#endif
