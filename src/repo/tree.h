/* The entries of a tree object. Any thread may call these. */
#ifndef LCS_REPO_TREE_H
#define LCS_REPO_TREE_H

#include "render/pair.h"
#include "repo/object.h"

enum {
    MODE_TREE = 040000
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

/** The nearest of Git's five modes. Old trees, like files on disk, have others such as 100664. */
unsigned repo_usual_mode(unsigned mode);

/** `id` names a tree; NULL gives the empty one. Close `out` either way. */
lcs_status repo_tree_open(repo_tree *out, repo *repository, const repo_id *id, lcs_error *error);

/** Read the next entry, whose name lives until the tree is closed; no entry at the end. */
lcs_status repo_tree_next(repo_entry *out, repo_tree *tree, lcs_error *error);

/** Pass over the entries that come next in both trees and are the same. */
void repo_tree_skip_common(repo_tree *first, repo_tree *second);

void repo_tree_close(repo_tree *tree);

/** Look up `path` below `tree`. The entry has no name; there is none if the path is absent. */
lcs_status repo_tree_find(repo_entry *out, repo *repository, const repo_id *tree, lcs_text path,
                          lcs_error *error);

#endif
