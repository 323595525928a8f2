/* Objects by id. Any thread may call these. */
#ifndef LCS_REPO_OBJECT_H
#define LCS_REPO_OBJECT_H

#include "repo/id.h"
#include "repo/repo.h"

typedef enum repo_kind {
    REPO_ANY = 0,
    REPO_COMMIT,
    REPO_TREE,
    REPO_BLOB,
    REPO_TAG,
} repo_kind;

/** All zeros is an empty object. The thread that read it disposes of it, before repo_close(). */
typedef struct repo_object {
    repo_kind kind;
    lcs_text content;
    struct git_odb_object *from_libgit2;
    char *storage;
} repo_object;

/** Git's word for it, such as "blob". */
const char *repo_kind_name(repo_kind kind);

/** The size of an id in bytes. `repository` may be NULL, for files outside any. */
size_t repo_id_size(const repo *repository);

/** The id that an object would have. `repository` may be NULL. */
repo_id repo_object_id(const repo *repository, repo_kind kind, lcs_text content);

/** Read an object of the kind `wanted`, or of any. On failure `out` is empty. */
lcs_status repo_object_read(repo_object *out, repo *repository, const repo_id *id, repo_kind wanted,
                            lcs_error *error);

void repo_object_dispose(repo_object *object);

/**
 * Follow tags, and a commit to its tree, until `*id` names the kind `*kind`. With REPO_ANY, follow
 * only tags, and set `*kind` to what is found.
 */
lcs_status repo_peel(repo_id *id, repo_kind *kind, repo *repository, lcs_error *error);

/** The value of the first header line `name` of a commit or tag; `data` is NULL if it has none. */
lcs_text repo_object_header(lcs_text content, const char *name);

#endif
