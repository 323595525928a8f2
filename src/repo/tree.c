#include "repo/tree.h"

#include <sys/stat.h>

#include "util/error.h"

lcs_status repo_tree_open(repo_tree *out, repo *repository, const repo_id *id, lcs_error *error)
{
    *out = (repo_tree){0};
    if (!id)
        return LCS_OK;
    out->id = *id;
    const lcs_status status = repo_object_read(&out->object, repository, id, REPO_TREE, error);
    out->rest = out->object.content;
    return status;
}

unsigned repo_usual_mode(unsigned mode)
{
    if (S_ISREG(mode))
        return mode & S_IXUSR ? MODE_EXECUTABLE : MODE_FILE;
    if (S_ISLNK(mode))
        return MODE_SYMLINK;
    return S_ISDIR(mode) ? MODE_TREE : MODE_SUBMODULE;
}

/* An entry is "<octal mode> <name>\0<id>". Returns 0 if there is no whole one. */
static size_t next_entry_size(const repo_tree *tree)
{
    const char *end = tree->rest.size ? memchr(tree->rest.data, '\0', tree->rest.size) : NULL;
    const size_t size = end ? (size_t)(end - tree->rest.data) + 1 + tree->id.size : 0;
    return size <= tree->rest.size ? size : 0;
}

static bool parse_entry(repo_entry *out, lcs_text bytes, size_t id_size)
{
    out->name = lcs_text_take(&bytes, '\0');
    const lcs_text digits = lcs_text_take(&out->name, ' ');
    unsigned mode = 0;
    for (size_t i = 0; i < digits.size; i++) {
        if (digits.data[i] < '0' || digits.data[i] > '7')
            return false;
        mode = mode * 8 + (unsigned)(digits.data[i] - '0');
    }
    out->mode = repo_usual_mode(mode);
    out->id = repo_id_from_bytes(bytes.data, id_size);
    return digits.size && out->name.size;
}

lcs_status repo_tree_next(repo_entry *out, repo_tree *tree, lcs_error *error)
{
    *out = (repo_entry){0};
    if (tree->rest.size == 0)
        return LCS_OK;
    const size_t size = next_entry_size(tree);
    if (size == 0 || !parse_entry(out, lcs_text_slice(tree->rest, 0, size), tree->id.size))
        return lcs_fail(error, LCS_EIO, "tree %s is corrupt", repo_id_hex(&tree->id).digits);
    tree->rest = lcs_text_slice(tree->rest, size, tree->rest.size);
    return LCS_OK;
}

void repo_tree_skip_common(repo_tree *first, repo_tree *second)
{
    for (size_t size; (size = next_entry_size(first)) && size <= second->rest.size &&
                      memcmp(first->rest.data, second->rest.data, size) == 0;) {
        first->rest = lcs_text_slice(first->rest, size, first->rest.size);
        second->rest = lcs_text_slice(second->rest, size, second->rest.size);
    }
}

void repo_tree_close(repo_tree *tree)
{
    repo_object_dispose(&tree->object);
    *tree = (repo_tree){0};
}

lcs_status repo_tree_seek(repo_entry *out, repo_tree *tree, lcs_text name, lcs_error *error)
{
    lcs_status status;
    do
        status = repo_tree_next(out, tree, error);
    while (status == LCS_OK && out->mode != MODE_ABSENT && !lcs_text_equal(out->name, name));
    out->name = (lcs_text){0};
    return status;
}

static lcs_status find_child(repo_entry *entry, repo *repository, lcs_text name, lcs_error *error)
{
    repo_tree tree;
    lcs_status status = repo_tree_open(&tree, repository, &entry->id, error);
    if (status == LCS_OK)
        status = repo_tree_seek(entry, &tree, name, error);
    repo_tree_close(&tree);
    return status;
}

lcs_status repo_tree_find(repo_entry *out, repo *repository, const repo_id *tree, lcs_text path,
                          lcs_error *error)
{
    *out = (repo_entry){.mode = MODE_TREE, .id = *tree};
    lcs_status status = LCS_OK;
    while (status == LCS_OK && path.size && out->mode == MODE_TREE)
        status = find_child(out, repository, lcs_text_take(&path, '/'), error);
    if (status != LCS_OK || path.size)
        *out = (repo_entry){0};
    return status;
}
