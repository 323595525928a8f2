/* A row's patterns, compiled. For one thread at a time. */
#ifndef LCS_SYNTAX_GRAMMAR_H
#define LCS_SYNTAX_GRAMMAR_H

#include <pcre2.h>

#include "syntax/languages.h"

typedef struct lcs_grammar {
    const lcs_language *language;
    /** The lexer's forms are one pattern, in the place of the first. */
    pcre2_code *codes[LCS_FORM_COUNT];
    bool is_machine_code[LCS_FORM_COUNT];
    pcre2_match_data *match;
    /** Stays failed. LCS_EMATCHLIMIT if a pattern met one of PCRE2's limits. */
    lcs_status status;
} lcs_grammar;

/** Offsets in the text. A group that took no part has `is_set` false. */
typedef struct lcs_found {
    lcs_range whole;
    lcs_range groups[2];
    bool is_set[2];
} lcs_found;

/** `text_size` says whether machine code pays. Dispose of `out` whatever the status. */
lcs_status lcs_grammar_compile(lcs_grammar *out, const lcs_language *language, size_t text_size);
void lcs_grammar_dispose(lcs_grammar *grammar);

/** The next comment, quoted list, string or unclosed one from `at` on; else LCS_FORM_COUNT. */
lcs_form lcs_grammar_search(lcs_range *out, lcs_grammar *grammar, lcs_text text, size_t at);

/** Whether `form` matches in `bytes` of `text`. Only their start is read, or for a set their end.
 */
bool lcs_grammar_match(lcs_found *out, lcs_grammar *grammar, lcs_form form, lcs_text text,
                       lcs_range bytes);

#endif
