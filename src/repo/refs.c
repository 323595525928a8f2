#include "repo/refs.h"

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "repo/object.h"
#include "util/array.h"
#include "util/error.h"

static lcs_status add_ref(repo_refs *refs, lcs_text name, const repo_id *target)
{
    repo_ref *items = lcs_array_grow(refs->items, &refs->capacity, refs->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    refs->items = items;
    char *copy = lcs_text_copy(name);
    if (!copy)
        return LCS_ENOMEM;
    items[refs->count++] = (repo_ref){copy, *target};
    return LCS_OK;
}

/* A ref that leads nowhere, such as an unborn HEAD, is left out. */
static lcs_status add_named(repo_refs *refs, repo *repository, const char *name, lcs_error *error)
{
    git_oid oid;
    const int code = libgit2.reference_name_to_id(&oid, repository->handle, name);
    if (code < 0)
        return code == GIT_ENOTFOUND ? LCS_OK : libgit2_fail(error, code, "list the refs");
    repo_id target = libgit2_id(&oid);
    const lcs_status status = repo_peel(&target, &(repo_kind){REPO_ANY}, repository, error);
    return status == LCS_OK ? lcs_explain(error, add_ref(refs, lcs_text_of(name), &target))
                            : status;
}

static lcs_status list_with_libgit2(repo_refs *refs, repo *repository, lcs_error *error)
{
    git_strarray names = {0};
    git_reference *head = NULL;
    int code = libgit2.reference_list(&names, repository->handle);
    if (code == 0)
        code = libgit2.reference_lookup(&head, repository->handle, "HEAD");
    lcs_status status = code < 0 ? libgit2_fail(error, code, "list the refs") : LCS_OK;
    for (size_t i = 0; status == LCS_OK && i <= names.count; i++)
        status = add_named(refs, repository, i < names.count ? names.strings[i] : "HEAD", error);
    const char *branch = status == LCS_OK ? libgit2.reference_symbolic_target(head) : NULL;
    if (branch) {
        refs->head_branch = strdup(branch);
        status = refs->head_branch ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
    }
    libgit2.reference_free(head);
    libgit2.strarray_dispose(&names);
    return status;
}

static int compare_refs(const void *a, const void *b)
{
    const char *first = ((const repo_ref *)a)->name;
    const char *second = ((const repo_ref *)b)->name;
    const int by_head = (strcmp(first, "HEAD") == 0) - (strcmp(second, "HEAD") == 0);
    return by_head ? by_head : strcmp(first, second);
}

lcs_status repo_refs_list(repo_refs *refs, repo *repository, lcs_error *error)
{
    const lcs_status status = list_with_libgit2(refs, repository, error);
    if (status == LCS_OK && refs->count)
        qsort(refs->items, refs->count, sizeof *refs->items, compare_refs);
    return status;
}

void repo_refs_dispose(repo_refs *refs)
{
    for (size_t i = 0; i < refs->count; i++)
        free(refs->items[i].name);
    free(refs->items);
    free(refs->head_branch);
    *refs = (repo_refs){0};
}
