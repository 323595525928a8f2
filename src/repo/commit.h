/* Commits and annotated tags, taken apart. */
#ifndef LCS_REPO_COMMIT_H
#define LCS_REPO_COMMIT_H

#include "pair/commit_facts.h"
#include "repo/object.h"

/** All zeros is empty. The texts live until repo_commit_dispose(). */
typedef struct repo_commit {
    repo_id id;
    repo_id tree;
    repo_ids parents; /**< As stored; repo_history_next() gives those that a walk follows. */
    bool is_grafted;  /**< A walk has given it no parents in place of its own. */
    commit_person author;
    commit_person committer;
    lcs_text headers;
    lcs_text message; /**< Like the names, in UTF-8 if the commit says what else it is in. */
    repo_object object;
    char *recoded;
} repo_commit;

/** `id` must name a commit: see repo_peel(). On failure `out` is empty. */
lcs_status repo_commit_read(repo_commit *out, repo *repository, const repo_id *id,
                            lcs_error *error);

void repo_commit_dispose(repo_commit *commit);

/** Read "Name <email> 1700000000 +0100". What is malformed stays empty. */
commit_person repo_person_parse(lcs_text line);

/** What follows the headers of a commit or tag. */
lcs_text repo_object_message(lcs_text content);

#endif
