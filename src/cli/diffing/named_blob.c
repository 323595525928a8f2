#include "cli/diffing/named_blob.h"

#include <stdlib.h>

#include "repo/revision.h"
#include "util/error.h"

/* The colon before the path: not one within braces, as in `main@{10:30}:file`. */
static const char *find_colon(const char *name)
{
    for (int depth = 0; *name; name++) {
        depth += (*name == '{') - (*name == '}' && depth);
        if (*name == ':' && depth == 0)
            return name;
    }
    return NULL;
}

static lcs_status copy_path(char **out, const repo *repository, const char *path, lcs_error *error)
{
    const bool is_relative = strncmp(path, "./", 2) == 0 || strncmp(path, "../", 3) == 0;
    pathspec resolved = {0};
    lcs_status status = is_relative
                            ? pathspec_parse(&resolved, repo_layout_of(repository), &path, 1, error)
                            : LCS_OK;
    if (status == LCS_OK) {
        *out = strdup(is_relative ? resolved.items[0].pattern : path);
        status = *out ? LCS_OK : LCS_ENOMEM;
        lcs_explain(error, status);
    }
    pathspec_dispose(&resolved);
    return status;
}

static lcs_status find_mode(repo_side *side, repo *repository, lcs_text revision, lcs_error *error)
{
    char *name = lcs_text_copy(revision);
    if (!name)
        return lcs_explain(error, LCS_ENOMEM);
    repo_id tree;
    repo_entry entry = {0};
    lcs_status status = repo_resolve(&tree, repository, name, REPO_TREE, error);
    if (status == LCS_OK)
        status = repo_tree_find(&entry, repository, &tree, lcs_text_of(side->path), error);
    side->mode = entry.mode ? entry.mode : side->mode;
    free(name);
    return status;
}

lcs_status named_blob_side(repo_side *out, repo *repository, const char *name, const repo_id *id,
                           lcs_error *error)
{
    *out = (repo_side){.mode = MODE_FILE, .id = *id};
    const char *colon = find_colon(name);
    const char *path = colon ? colon + 1 : name;
    if (*name == ':' && lcs_is_digit(path[0]) && path[1] == ':')
        path += 2;
    const lcs_status status = copy_path(&out->path, repository, path, error);
    if (status != LCS_OK || !colon || colon == name)
        return status;
    return find_mode(out, repository, (lcs_text){name, (size_t)(colon - name)}, error);
}
