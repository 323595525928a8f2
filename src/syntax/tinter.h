/* The compiled patterns that give a language its tints. */
#ifndef LCS_SYNTAX_TINTER_H
#define LCS_SYNTAX_TINTER_H

#include "syntax/grammar.h"

typedef enum lcs_tinter_pattern {
    LCS_TINTER_WORDS, /**< A number, or as group 1 a keyword. */
    LCS_TINTER_COMMENT_REST,
    LCS_TINTER_STRING_REST,
    LCS_TINTER_PATTERN_COUNT,
} lcs_tinter_pattern;

/** For one thread at a time. */
typedef struct lcs_tinter {
    const lcs_language *language;
    lcs_grammar grammar;
    pcre2_code *codes[LCS_TINTER_PATTERN_COUNT]; /**< NULL where the row has none. */
    pcre2_match_data *match;
    struct lcs_tinter *next; /**< In the pool. */
} lcs_tinter;

/** Keeps compiled patterns for the next text of their language. Threads may share it. */
typedef struct lcs_tinter_pool lcs_tinter_pool;

/** NULL if memory is short. */
lcs_tinter_pool *lcs_tinter_pool_new(void);

/** Accepts NULL. */
void lcs_tinter_pool_free(lcs_tinter_pool *pool);

/** Take one out of `pool`, or compile one. With no pool, it is made for a text of `text_size`. */
lcs_status lcs_tinter_take(lcs_tinter **out, lcs_tinter_pool *pool, const lcs_language *language,
                           size_t text_size);

/** With no pool, or once its grammar has failed, it is freed. */
void lcs_tinter_give_back(lcs_tinter_pool *pool, lcs_tinter *tinter);

#endif
