#include "support/random.h"

#include <stdlib.h>

test_random test_random_seeded(unsigned seed)
{
    test_random random = {{0x330e, (unsigned short)seed, (unsigned short)(seed >> 16)}};
    /* Neighbouring seeds start out alike. */
    for (int i = 0; i < 4; i++)
        nrand48(random.state);
    return random;
}

size_t test_random_below(test_random *random, size_t bound)
{
    return (size_t)(erand48(random->state) * (double)bound);
}
