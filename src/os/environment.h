/* The whole environment, as "NAME=value" strings that end in NULL. */
#ifndef LCS_OS_ENVIRONMENT_H
#define LCS_OS_ENVIRONMENT_H

const char *const *os_environment(void);

/**
 * Ours with `changes`, which may be NULL: "NAME=value" sets, and "NAME" unsets. The caller frees
 * the list, whose strings are borrowed. NULL if memory is short.
 */
const char **os_environment_with(const char *const *changes);

/** Use `variables` from now on. For the child of a fork(). */
void os_environment_replace(char **variables);

#endif
