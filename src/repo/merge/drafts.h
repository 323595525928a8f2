/* New objects, held in memory, so that a merge can be worked out without writing anything. */
#ifndef LCS_REPO_MERGE_DRAFTS_H
#define LCS_REPO_MERGE_DRAFTS_H

#include "repo/tree.h"

/** Start one as {.repository = ...}. For one thread. */
typedef struct repo_drafts {
    repo *repository;
    void *by_id;          /**< A tsearch() tree. */
    struct draft *oldest; /**< The head of a list, in which a tree follows its entries. */
    struct draft *newest;
} repo_drafts;

/** Keep a copy of a blob or a tree. */
lcs_status drafts_add(repo_id *out, repo_drafts *drafts, repo_kind kind, lcs_text content,
                      lcs_error *error);

/** The content of a draft; `data` is NULL if there is none with this id. */
lcs_text drafts_find(const repo_drafts *drafts, const repo_id *id);

/** As repo_object_read() for a blob, which may be a draft. No id gives an empty one. */
lcs_status drafts_read_blob(repo_object *out, const repo_drafts *drafts, const repo_id *id,
                            lcs_error *error);

/** As repo_tree_open(), for a tree that may be a draft. No id gives the empty tree. */
lcs_status drafts_open_tree(repo_tree *out, const repo_drafts *drafts, const repo_id *id,
                            lcs_error *error);

/** Write all the drafts into the repository. */
lcs_status drafts_store(const repo_drafts *drafts, lcs_error *error);

void drafts_dispose(repo_drafts *drafts);

#endif
