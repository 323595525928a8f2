/* The two sides of a change as numbered words, and how much any parts of them have in common. */
#ifndef LCS_DIFF_WORDING_H
#define LCS_DIFF_WORDING_H

#include "diff/spans.h"
#include "lcs/tokens.h"

/** Similarities run from 0 to this. */
enum {
    LCS_ALIKE = 1000
};

typedef struct lcs_wording_word {
    uint32_t start; /**< In the whole text, as is `end`. */
    uint32_t end;
    uint32_t line;
} lcs_wording_word;

typedef struct lcs_wording_line {
    size_t start;
    size_t first_word;
    size_t bulk_above; /**< The bulk of all the words of the lines above. */
} lcs_wording_line;

/** The margins of lines hold no words, so a comment that is rewrapped keeps its sequence. */
typedef struct lcs_wording_side {
    lcs_wording_word *words;
    lcs_symbol *symbols;
    size_t word_count;
    lcs_wording_line *lines; /**< `line_count` + 1 of them: the last marks the end. */
    size_t line_count;
} lcs_wording_side;

typedef struct lcs_wording {
    lcs_wording_side before;
    lcs_wording_side after;
    uint32_t *sizes;   /**< Of each symbol's word, in bytes. */
    uint32_t *tallies; /**< Scratch, by symbol: all zeros between calls. */
} lcs_wording;

/** Read the whole lines `bytes` of the two texts. Dispose of `*out` whatever the result. */
lcs_status lcs_wording_read(lcs_wording *out, lcs_text before, lcs_text after, lcs_span bytes,
                            const lcs_pattern *pattern);

void lcs_wording_dispose(lcs_wording *wording);

lcs_span lcs_wording_words(const lcs_wording *wording, lcs_span lines);
lcs_span lcs_wording_bytes(const lcs_wording *wording, lcs_span lines);

/** How alike `lines` are as bags of words; 0 if that is plainly less than `least`. */
size_t lcs_wording_similarity(lcs_wording *wording, lcs_span lines, size_t least);

/** How alike `lines` are by `matches`, an alignment of their words. */
size_t lcs_wording_similarity_of(const lcs_wording *wording, lcs_span lines,
                                 const lcs_alignment *matches);

/** Align the words of `lines`, in the longest runs. Positions count from the change's start. */
lcs_status lcs_wording_align(lcs_alignment *out, const lcs_wording *wording, lcs_span lines);

#endif
