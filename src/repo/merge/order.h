/* Git's order of the entries in a tree, in which a folder's name ends in a slash. */
#ifndef LCS_REPO_MERGE_ORDER_H
#define LCS_REPO_MERGE_ORDER_H

#include "repo/tree.h"

static inline int entry_byte_at(const repo_entry *entry, size_t offset)
{
    if (offset < entry->name.size)
        return (unsigned char)entry->name.data[offset];
    return entry->mode == MODE_TREE ? '/' : 0;
}

/** No entry comes after all others. */
static inline int entry_compare(const repo_entry *a, const repo_entry *b)
{
    if (a->mode == MODE_ABSENT || b->mode == MODE_ABSENT)
        return (a->mode == MODE_ABSENT) - (b->mode == MODE_ABSENT);
    const size_t size = lcs_min(a->name.size, b->name.size);
    const int order = memcmp(a->name.data, b->name.data, size);
    return order ? order : entry_byte_at(a, size) - entry_byte_at(b, size);
}

#endif
