/* A bound on what libgit2 allocates. */
#ifndef LCS_REPO_LIBGIT2_MEMORY_H
#define LCS_REPO_LIBGIT2_MEMORY_H

/**
 * From now on libgit2 gets no block for an object over LCS_MAX_SIZE. A few bytes of a pack can
 * unpack to more than there is memory for, in the object itself or in a base of its delta. Asking
 * for each object's size first would miss the bases, and walk every chain of deltas twice.
 */
void libgit2_limit_allocations(void);

#endif
