/* The two protocols that Git speaks. Each gets the arguments after its name, ending in NULL. */
#ifndef LCS_DRIVER_DRIVER_H
#define LCS_DRIVER_DRIVER_H

#include <stddef.h>

/** Git ends a whole diff on any code but 0, and from 2.42 a whole merge on one above 128. */
enum {
    DRIVER_EXIT_USAGE = 2
};

int driver_diff(const char *const *arguments, size_t count);
int driver_merge(const char *const *arguments, size_t count);

#endif
