#include "align/seed.h"

#include <time.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

uint64_t lcs_random_seed(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    /* The stack and the code are each loaded at a random address. */
    const uint64_t entropy[] = {(uint64_t)now.tv_sec, (uint64_t)now.tv_nsec, (uintptr_t)&now,
                                (uintptr_t)&lcs_random_seed};
    return XXH3_64bits(entropy, sizeof entropy);
}
