/* For one pass over a text that is larger than the cache. */
#ifndef LCS_TEXT_READ_AHEAD_H
#define LCS_TEXT_READ_AHEAD_H

#include "lcs/base.h"

/** Fetch what lies a page past `offset`. The processor's own prefetching stops at a page's end. */
static inline void lcs_read_ahead(lcs_text text, size_t offset)
{
    const size_t page_size = 4096;
    if (offset + page_size < text.size)
        __builtin_prefetch(text.data + offset + page_size);
}

#endif
