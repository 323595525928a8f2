/* Where the running program is. */
#ifndef LCS_OS_SELF_H
#define LCS_OS_SELF_H

#include <limits.h>
#include <stdbool.h>

/**
 * Its full path, with links followed. Where the system does not tell, this is the first program
 * called `name` on the PATH, which is the one that Git would have started.
 */
bool os_own_program(char out[PATH_MAX], const char *name);

#endif
