/* The parts of a text that get syntax colours. Unlike an outline, they need no well-formed text. */
#ifndef LCS_SYNTAX_TINTS_H
#define LCS_SYNTAX_TINTS_H

#include "syntax/tinter.h"
#include "util/text.h"

typedef enum lcs_tint_kind {
    LCS_TINT_COMMENT,
    LCS_TINT_STRING,
    LCS_TINT_LONG_STRING, /**< Of several lines. */
    LCS_TINT_KEYWORD,
    LCS_TINT_NUMBER,
} lcs_tint_kind;

typedef struct lcs_tint {
    uint32_t start;
    uint32_t end;
    lcs_tint_kind kind;
} lcs_tint;

/** In order; none is empty. Release `items` with free(). */
typedef struct lcs_tints {
    lcs_tint *items;
    size_t count;
    size_t capacity;
} lcs_tints;

typedef struct lcs_tint_request {
    const lcs_language *language; /**< NULL gives no tints. */
    lcs_text text;
    bool is_excerpt;         /**< Lines are missing above it, so it may start within a comment. */
    const lcs_range *wanted; /**< Whole lines, in order. Other lines may get no tints. */
    size_t wanted_count;
} lcs_tint_request;

/**
 * Fill `out`, which is empty. `pool` may be NULL. Fails only for want of memory: a text that is
 * too large or too hard for the patterns gets fewer tints, or none.
 */
lcs_status lcs_tints_find(lcs_tints *out, lcs_tinter_pool *pool, const lcs_tint_request *request);

/** Those of `tints` that end after `offset`, as a borrowed list. */
lcs_tints lcs_tints_from(const lcs_tints *tints, size_t offset);

#endif
