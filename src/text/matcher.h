/*
 * Run a pattern that anyone may have written, in time linear in the text.
 *
 * PCRE2's own limit is for one starting point, and does not count how far a pattern reads. So an
 * attempt gets a low limit and a short window. One that needs more of either is tried again with
 * more, paid for from an allowance for the whole text.
 */
#ifndef LCS_TEXT_MATCHER_H
#define LCS_TEXT_MATCHER_H

#include <pcre2.h>

#include "text/token_list.h"

typedef struct lcs_matcher {
    pcre2_match_data *data;
    pcre2_match_context *context;
    const size_t *found; /**< The start and end of the last match. */
    uint64_t allowance;
    const pcre2_code *code;
    bool has_jit;
} lcs_matcher;

/** Dispose of `*out` either way. */
lcs_status lcs_matcher_init(lcs_matcher *out, size_t text_size);

/** Match with `code` from now on. */
void lcs_matcher_use(lcs_matcher *matcher, const pcre2_code *code);

/** Add the matches in `line`, which is valid UTF-8 and stands at `offset` in the list's text. */
lcs_status lcs_matcher_add_words(lcs_matcher *matcher, lcs_token_list *list, lcs_text line,
                                 size_t offset);

/** For a trusted pattern that matches at `at`: find the match's end, under no limit. */
lcs_status lcs_matcher_find_end(size_t *out, lcs_matcher *matcher, lcs_text line, size_t at);

/** Accepts all zeros. */
void lcs_matcher_dispose(lcs_matcher *matcher);

#endif
