/* The bytes of one side of a pair. Any thread may call these. */
#ifndef LCS_REPO_PAIRS_CONTENT_H
#define LCS_REPO_PAIRS_CONTENT_H

#include "repo/pairs/pairs.h"

/** All zeros is empty. It may borrow from its side. */
typedef struct repo_content {
    lcs_text text;
    repo_object object;
    os_file file;
} repo_content;

/**
 * An absent side is empty, a symlink is its target, and a submodule "Subproject commit <id>\n".
 * `repository` may be NULL for a side on disk. On failure `out` is empty.
 */
lcs_status repo_content_load(repo_content *out, repo *repository, const repo_side *side,
                             lcs_error *error);

void repo_content_dispose(repo_content *content);

#endif
