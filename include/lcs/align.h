/* The longest common subsequence of two integer sequences. No I/O, no shared state. */
#ifndef LCS_ALIGN_H
#define LCS_ALIGN_H

#include "lcs/base.h"

/** Any value will do. Only equality counts. */
typedef uint32_t lcs_symbol;

/** Borrowed symbols. */
typedef struct lcs_sequence {
    const lcs_symbol *symbols;
    size_t count;
} lcs_sequence;

typedef enum lcs_algorithm {
    LCS_ALGORITHM_AUTO = 0, /**< The fastest exact method for the input. */
    LCS_ALGORITHM_MYERS,
    LCS_ALGORITHM_HUNT_SZYMANSKI,
    LCS_ALGORITHM_BIT_PARALLEL,
    LCS_ALGORITHM_HIRSCHBERG,
    LCS_ALGORITHM_TABLE, /**< Quadratic memory: LCS_ETOOBIG on large inputs. */
    LCS_ALGORITHM_FOUR_RUSSIANS,
    LCS_ALGORITHM_PATIENCE,  /**< As Git's: not always the longest. */
    LCS_ALGORITHM_HISTOGRAM, /**< As Git's: not always the longest. */
} lcs_algorithm;

/** The form of the bit-parallel row. All forms give the same result. */
typedef enum lcs_vector {
    LCS_VECTOR_AUTO = 0,
    LCS_VECTOR_PORTABLE,
    LCS_VECTOR_AVX2,
    LCS_VECTOR_AVX512,
    LCS_VECTOR_NEON,
} lcs_vector;

/** All zeros, or a NULL pointer to it, asks for the defaults. */
typedef struct lcs_align_options {
    lcs_algorithm algorithm;
    lcs_vector vector;
    unsigned threads;   /**< How many may work at once; 0 and 1 start none. */
    bool minimal;       /**< Lift the step budget. */
    uint64_t max_steps; /**< The budget, or 0 for the default. */
} lcs_align_options;

/** `length` symbols from position `before` equal those from position `after`. */
typedef struct lcs_match {
    size_t before;
    size_t after;
    size_t length;
} lcs_match;

/** Matches in input order. None is empty, and none continues the one before it. */
typedef struct lcs_alignment {
    lcs_match *matches;
    size_t count;
    size_t length;    /**< The sum of the matches' lengths. */
    bool over_budget; /**< The budget was met: the matches are right, but may not be the most. */
} lcs_alignment;

/**
 * Find a longest common subsequence. The result does not depend on `vector` or `threads`.
 * On success the caller releases `*out` with lcs_alignment_dispose(); on failure it is empty.
 */
LCS_API lcs_status lcs_align(lcs_alignment *out, lcs_sequence before, lcs_sequence after,
                             const lcs_align_options *options);

/** The length alone, which is cheaper. No budget applies. */
LCS_API lcs_status lcs_align_length(size_t *out, lcs_sequence before, lcs_sequence after,
                                    const lcs_align_options *options);

/** Release the matches and leave `alignment` empty. */
LCS_API void lcs_alignment_dispose(lcs_alignment *alignment);

/** Whether this processor runs `vector`. Forcing one that it does not gives LCS_EUNSUPPORTED. */
LCS_API bool lcs_vector_is_supported(lcs_vector vector);

#endif
