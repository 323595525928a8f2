#include "util/search_tree.h"

#include <search.h>
#include <stdlib.h>

static int match_any(const void *a, const void *b)
{
    (void)a;
    (void)b;
    return 0;
}

void lcs_search_tree_free(void *root)
{
    while (root) {
        /* A node starts with its key, and the root is the first node that a search meets. */
        void *key = *(void **)root;
        tdelete(key, &root, match_any);
        free(key);
    }
}
