/* Seeded random numbers for property tests, the same on every machine. */
#ifndef LCS_TESTS_RANDOM_H
#define LCS_TESTS_RANDOM_H

#include <stddef.h>

typedef struct test_random {
    unsigned short state[3];
} test_random;

test_random test_random_seeded(unsigned seed);

/** A number from 0 up to, but without, `bound`. */
size_t test_random_below(test_random *random, size_t bound);

#endif
