/* The entries of a tree object. Any thread may call these. */
#ifndef LCS_REPO_TREE_H
#define LCS_REPO_TREE_H

#include "pair/pair.h"
#include "repo/object.h"

enum {
    MODE_TREE = 040000,
    REPO_DEEPEST_TREE = 2048, /**< Walks recurse, so they refuse trees that nest deeper. */
};

/** A `mode` of MODE_ABSENT is no entry. */
typedef struct repo_entry {
    unsigned mode;
    lcs_text name;
    repo_id id;
} repo_entry;

/** A tree being read in order. All zeros is the empty tree. */
typedef struct repo_tree {
    repo_id id;
    repo_object object;
    lcs_text rest;
} repo_tree;

static inline bool repo_mode_is_regular(unsigned mode)
{
    return mode == MODE_FILE || mode == MODE_EXECUTABLE;
}

/** The nearest of Git's five modes. Old trees, like files on disk, have others such as 100664. */
unsigned repo_usual_mode(unsigned mode);

/** `id` names a tree; NULL gives the empty one. Close `out` either way. */
lcs_status repo_tree_open(repo_tree *out, repo *repository, const repo_id *id, lcs_error *error);

/** Read the next entry, whose name lives until the tree is closed; no entry at the end. */
lcs_status repo_tree_next(repo_entry *out, repo_tree *tree, lcs_error *error);

/** Read on to the entry `name`, and give it without that name; no entry if there is none. */
lcs_status repo_tree_seek(repo_entry *out, repo_tree *tree, lcs_text name, lcs_error *error);

/** Pass over the entries that come next in both trees and are the same. */
void repo_tree_skip_common(repo_tree *first, repo_tree *second);

void repo_tree_close(repo_tree *tree);

/** Look up `path` below `tree`. The entry has no name; there is none if the path is absent. */
lcs_status repo_tree_find(repo_entry *out, repo *repository, const repo_id *tree, lcs_text path,
                          lcs_error *error);

static inline int repo_entry_byte_at(const repo_entry *entry, size_t offset)
{
    if (offset < entry->name.size)
        return (unsigned char)entry->name.data[offset];
    return entry->mode == MODE_TREE ? '/' : 0;
}

/** Git's order, in which a folder's name ends in a slash. An absent entry comes last. */
static inline int repo_entry_compare(const repo_entry *a, const repo_entry *b)
{
    if (a->mode == MODE_ABSENT || b->mode == MODE_ABSENT)
        return (a->mode == MODE_ABSENT) - (b->mode == MODE_ABSENT);
    const size_t size = lcs_min(a->name.size, b->name.size);
    const int order = memcmp(a->name.data, b->name.data, size);
    return order ? order : repo_entry_byte_at(a, size) - repo_entry_byte_at(b, size);
}

#endif
