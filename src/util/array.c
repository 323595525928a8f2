#include "util/array.h"

#include "util/text.h"

enum {
    SMALLEST_CAPACITY = 16,
    /* While an array is small, moving it costs more than spare room does. */
    FAST_GROWTH_BYTES = 1 << 12,
};

void *lcs_array_new(size_t count, size_t item_size)
{
    size_t size = 0;
    return __builtin_mul_overflow(count, item_size, &size) ? NULL : malloc(size ? size : 1);
}

void *lcs_array_zeroed(size_t count, size_t item_size)
{
    return calloc(count ? count : 1, item_size);
}

void *lcs_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity)
        return items;
    const size_t added = *capacity * item_size < FAST_GROWTH_BYTES ? 2 * *capacity : *capacity / 2;
    const size_t wanted = lcs_max(lcs_max(needed, SMALLEST_CAPACITY), *capacity + added);
    size_t size = 0;
    void *grown = __builtin_mul_overflow(wanted, item_size, &size) ? NULL : realloc(items, size);
    if (grown)
        *capacity = wanted;
    return grown;
}

size_t lcs_array_seek(const void *key, const void *items, size_t count, size_t item_size,
                      int (*compare)(const void *item, const void *key))
{
    lcs_range range = {0, count};
    while (range.start < range.end) {
        const size_t middle = range.start + lcs_range_size(range) / 2;
        if (compare((const char *)items + middle * item_size, key) < 0)
            range.start = middle + 1;
        else
            range.end = middle;
    }
    return range.start;
}
