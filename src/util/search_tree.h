/* What POSIX's tsearch() trees lack. */
#ifndef LCS_UTIL_SEARCH_TREE_H
#define LCS_UTIL_SEARCH_TREE_H

/** Release the tree at `root`, which may be NULL, and free() each of its keys. */
void lcs_search_tree_free(void *root);

#endif
