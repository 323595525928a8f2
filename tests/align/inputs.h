/* Seeded pairs of sequences, and the checks that every alignment must pass. */
#ifndef LCS_TESTS_ALIGN_INPUTS_H
#define LCS_TESTS_ALIGN_INPUTS_H

#include "lcs/align.h"
#include "support/random.h"

typedef struct test_pair {
    lcs_symbol *before;
    size_t before_count;
    lcs_symbol *after;
    size_t after_count;
} test_pair;

/** Two sequences drawn apart from `alphabet` symbols. */
test_pair pair_unrelated(test_random *random, size_t before_count, size_t after_count,
                         size_t alphabet);

/** A sequence, and a copy with `edits` runs of up to `reach` symbols dropped, added or copied. */
test_pair pair_edited(test_random *random, size_t count, size_t alphabet, size_t edits,
                      size_t reach);

void pair_dispose(test_pair *pair);

/** Align, and assert that the result keeps the contract of lcs_alignment. */
lcs_alignment pair_align(test_pair pair, lcs_align_options options);

/** The length of pair_align(), asserted to be within the budget and to be lcs_align_length()'s. */
size_t pair_length(test_pair pair, lcs_align_options options);

#endif
