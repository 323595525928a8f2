/* The names and addresses that .mailmap puts in place of those in commits. */
#ifndef LCS_REPO_HISTORY_MAILMAP_H
#define LCS_REPO_HISTORY_MAILMAP_H

#include "repo/commit.h"
#include "util/buffer.h"

/** All zeros maps nobody. */
typedef struct repo_mailmap {
    lcs_buffer text;
    struct mailmap_rule *rules;
    size_t count;
} repo_mailmap;

/** Read .mailmap, mailmap.blob and mailmap.file, where they exist. Dispose of `out` either way. */
lcs_status repo_mailmap_load(repo_mailmap *out, repo *repository, lcs_error *error);

/** The result borrows from `person` and from `map`. */
commit_person repo_mailmap_apply(const repo_mailmap *map, commit_person person);

void repo_mailmap_dispose(repo_mailmap *map);

#endif
