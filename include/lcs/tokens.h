/* Cut text into lines, words or characters, and number the pieces. The locale plays no part. */
#ifndef LCS_TOKENS_H
#define LCS_TOKENS_H

#include "lcs/align.h"
#include "lcs/base.h"

typedef enum lcs_unit {
    LCS_BY_LINE = 0, /**< A line holds its LF. */
    LCS_BY_WORD,     /**< The matches of a pattern, and the gaps between them. */
    LCS_BY_CHAR,     /**< Characters as a reader sees them; a byte that is not UTF-8 is one. */
} lcs_unit;

/** A compiled PCRE2 word pattern. Immutable, so threads may share it. */
typedef struct lcs_pattern lcs_pattern;

/**
 * Compile `regex`, or the default word pattern if it is NULL. On LCS_EPATTERN, `error` (which may
 * be NULL) gives the cause and its position. The caller frees `*out` with lcs_pattern_free().
 */
LCS_API lcs_status lcs_pattern_compile(lcs_pattern **out, const char *regex, lcs_error *error);

/** Accepts NULL. */
LCS_API void lcs_pattern_free(lcs_pattern *pattern);

/**
 * Tokens that together are exactly `text`, which they borrow. None is empty.
 * By word, a word never holds an LF, and all the text between two words is one gap.
 */
typedef struct lcs_tokens {
    lcs_text text;
    uint32_t *starts; /**< `count` + 1 offsets: token i is starts[i] up to starts[i + 1]. */
    bool *is_gap;     /**< By word, whether token i lies between words; otherwise NULL. */
    size_t count;
} lcs_tokens;

/**
 * Split `text`. `pattern` is read only by word; NULL compiles the default for this call.
 * On success the caller releases `*out` with lcs_tokens_dispose(); on failure it is empty.
 */
LCS_API lcs_status lcs_tokenize(lcs_tokens *out, lcs_text text, lcs_unit unit,
                                const lcs_pattern *pattern);

/** Release the offsets and leave `tokens` empty. */
LCS_API void lcs_tokens_dispose(lcs_tokens *tokens);

static inline lcs_text lcs_token_text(const lcs_tokens *tokens, size_t index)
{
    const lcs_text text = {tokens->text.data + tokens->starts[index],
                           tokens->starts[index + 1] - tokens->starts[index]};
    return text;
}

/**
 * Number the tokens of `input_count` inputs from 0, in order of first appearance, so that two get
 * the same symbol exactly when their bytes are equal. The caller provides `symbols[i]`, with room
 * for `inputs[i].count` symbols.
 */
LCS_API lcs_status lcs_intern(lcs_symbol *const *symbols, const lcs_tokens *inputs,
                              size_t input_count);

#endif
