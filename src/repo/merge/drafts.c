#include "repo/merge/drafts.h"

#include <search.h>

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/array.h"
#include "util/error.h"
#include "util/search_tree.h"

typedef struct draft {
    repo_id id; /* First, as the search tree takes a draft for its id. */
    repo_kind kind;
    struct draft *next;
    size_t size;
    char content[];
} draft;

static int compare_ids(const void *a, const void *b)
{
    return repo_id_compare(a, b);
}

lcs_status drafts_add(repo_id *out, repo_drafts *drafts, repo_kind kind, lcs_text content,
                      lcs_error *error)
{
    *out = repo_object_id(drafts->repository, kind, content);
    if (drafts_find(drafts, out).data)
        return LCS_OK;
    draft *added = lcs_array_new(sizeof *added + content.size, 1);
    if (!added)
        return lcs_explain(error, LCS_ENOMEM);
    *added = (draft){.id = *out, .kind = kind, .size = content.size};
    if (content.size)
        memcpy(added->content, content.data, content.size);
    if (!tsearch(added, &drafts->by_id, compare_ids)) {
        free(added);
        return lcs_explain(error, LCS_ENOMEM);
    }
    *(drafts->newest ? &drafts->newest->next : &drafts->oldest) = added;
    drafts->newest = added;
    return LCS_OK;
}

lcs_text drafts_find(const repo_drafts *drafts, const repo_id *id)
{
    draft **found = tfind(id, &drafts->by_id, compare_ids);
    return found ? (lcs_text){(*found)->content, (*found)->size} : (lcs_text){0};
}

lcs_status drafts_read_blob(repo_object *out, const repo_drafts *drafts, const repo_id *id,
                            lcs_error *error)
{
    *out = (repo_object){.kind = REPO_BLOB, .content = drafts_find(drafts, id)};
    if (out->content.data || !id->size)
        return LCS_OK;
    return repo_object_read(out, drafts->repository, id, REPO_BLOB, error);
}

lcs_status drafts_open_tree(repo_tree *out, const repo_drafts *drafts, const repo_id *id,
                            lcs_error *error)
{
    *out = (repo_tree){.id = *id, .rest = drafts_find(drafts, id)};
    if (out->rest.data || !id->size)
        return LCS_OK;
    return repo_tree_open(out, drafts->repository, id, error);
}

static lcs_status store_with_libgit2(repo *repository, const draft *object, lcs_error *error)
{
    git_odb *store = NULL;
    const lcs_status status = repo_thread_store(&store, repository, error);
    if (status != LCS_OK)
        return status;
    git_oid written;
    const int code =
        libgit2.odb_write(&written, store, object->content, object->size,
                          object->kind == REPO_TREE ? GIT_OBJECT_TREE : GIT_OBJECT_BLOB);
    return code < 0 ? libgit2_fail(error, code, "write an object") : LCS_OK;
}

static lcs_status store_with_git(const draft *object, lcs_error *error)
{
    const char *argv[] = {"git",     "hash-object", "-w", "-t", repo_kind_name(object->kind),
                          "--stdin", NULL};
    lcs_buffer answer = {0};
    int exit_code = 0;
    lcs_status status = os_process_run(&answer, &exit_code, &(os_command){.argv = argv},
                                       (lcs_text){object->content, object->size}, error);
    const repo_hex hex = repo_id_hex(&object->id);
    if (status == LCS_OK &&
        (exit_code != 0 || !lcs_text_starts_with(lcs_buffer_text(&answer), hex.digits)))
        status = lcs_fail(error, LCS_EIO, "cannot write %s %s", repo_kind_name(object->kind),
                          hex.digits);
    lcs_buffer_dispose(&answer);
    return status;
}

/* libgit2 does not give new objects the permissions that a shared repository asks for. */
static bool needs_git(const repo *repository)
{
    return !libgit2_has_objects(repository) ||
           (repository->layout.has_git &&
            config_find(repository->settings, "core.sharedRepository"));
}

lcs_status drafts_store(const repo_drafts *drafts, lcs_error *error)
{
    const bool uses_git = needs_git(drafts->repository);
    lcs_status status = LCS_OK;
    for (const draft *object = drafts->oldest; status == LCS_OK && object; object = object->next)
        status = uses_git ? store_with_git(object, error)
                          : store_with_libgit2(drafts->repository, object, error);
    return status;
}

void drafts_dispose(repo_drafts *drafts)
{
    lcs_search_tree_free(drafts->by_id);
    *drafts = (repo_drafts){.repository = drafts->repository};
}
