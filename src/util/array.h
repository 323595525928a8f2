/* Arrays on the heap, with their size arithmetic checked. Release them with free(). */
#ifndef LCS_UTIL_ARRAY_H
#define LCS_UTIL_ARRAY_H

#include <stddef.h>
#include <stdlib.h>

/** Uninitialised room for `count` items. NULL only if memory is short, even for no items. */
void *lcs_array_new(size_t count, size_t item_size);

/** As lcs_array_new(), filled with zeros. */
void *lcs_array_zeroed(size_t count, size_t item_size);

/**
 * Return `items`, moved if need be, with room for `needed` items, and update `*capacity`.
 * If memory is short, return NULL and leave `items` valid.
 */
void *lcs_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/** In sorted `items`, the index of the first that does not come before `key`; or `count`. */
size_t lcs_array_seek(const void *key, const void *items, size_t count, size_t item_size,
                      int (*compare)(const void *item, const void *key));

#endif
