/* Two trees walked in step. Subtrees with equal ids are never read, which is most of the speed. */
#include "repo/pairs/pairs.h"

#include "util/error.h"

typedef struct tree_walk {
    repo_pairs *pairs;
    repo *repository;
    const pathspec *paths;
    lcs_buffer path;
    int depth;
    lcs_error *error;
} tree_walk;

static lcs_status compare_trees(tree_walk *walk, const repo_id *before, const repo_id *after);

static lcs_status visit_files(tree_walk *walk, const repo_entry *before, const repo_entry *after)
{
    const bool is_submodule = before->mode == MODE_SUBMODULE || after->mode == MODE_SUBMODULE;
    if (!pathspec_matches(walk->paths, lcs_buffer_string(&walk->path), is_submodule))
        return LCS_OK;
    const lcs_text path = lcs_buffer_text(&walk->path);
    repo_pair *pair = repo_pairs_add(walk->pairs, path, path);
    if (!pair)
        return lcs_explain(walk->error, LCS_ENOMEM);
    pair->before.mode = before->mode;
    pair->before.id = before->id;
    pair->after.mode = after->mode;
    pair->after.id = after->id;
    return LCS_OK;
}

/* The entries have one name and are both trees or both not, unless one is absent. */
static lcs_status visit(tree_walk *walk, const repo_entry *before, const repo_entry *after)
{
    if (before->mode == after->mode && repo_id_equal(&before->id, &after->id))
        return LCS_OK;
    const repo_entry *present = before->mode ? before : after;
    const size_t folder_size = walk->path.size;
    lcs_buffer_add(&walk->path, present->name);
    if (present->mode == MODE_TREE)
        lcs_buffer_add_byte(&walk->path, '/');
    lcs_status status = lcs_explain(walk->error, walk->path.status);
    if (status == LCS_OK && present->mode != MODE_TREE)
        status = visit_files(walk, before, after);
    else if (status == LCS_OK && pathspec_reaches(walk->paths, lcs_buffer_text(&walk->path)))
        status =
            compare_trees(walk, before->mode ? &before->id : NULL, after->mode ? &after->id : NULL);
    walk->path.size = folder_size;
    return status;
}

static lcs_status compare_entries(tree_walk *walk, repo_tree *before, repo_tree *after)
{
    static const repo_entry none = {0};
    repo_entry first = {0};
    repo_entry second = {0};
    lcs_status status = LCS_OK;
    for (int order = 0; status == LCS_OK;) {
        if (order == 0)
            repo_tree_skip_common(before, after);
        if (order <= 0)
            status = repo_tree_next(&first, before, walk->error);
        if (order >= 0 && status == LCS_OK)
            status = repo_tree_next(&second, after, walk->error);
        if (status != LCS_OK || (!first.mode && !second.mode))
            break;
        order = repo_entry_compare(&first, &second);
        status = visit(walk, order <= 0 ? &first : &none, order >= 0 ? &second : &none);
    }
    return status;
}

static lcs_status compare_trees(tree_walk *walk, const repo_id *before, const repo_id *after)
{
    if (walk->depth == REPO_DEEPEST_TREE)
        return lcs_fail(walk->error, LCS_ETOOBIG, "trees are nested more than %d deep",
                        REPO_DEEPEST_TREE);
    repo_tree first = {0};
    repo_tree second = {0};
    walk->depth++;
    lcs_status status = repo_tree_open(&first, walk->repository, before, walk->error);
    if (status == LCS_OK)
        status = repo_tree_open(&second, walk->repository, after, walk->error);
    if (status == LCS_OK)
        status = compare_entries(walk, &first, &second);
    walk->depth--;
    repo_tree_close(&first);
    repo_tree_close(&second);
    return status;
}

lcs_status repo_pairs_of_trees(repo_pairs *pairs, repo *repository, const repo_id *before,
                               const repo_id *after, const pathspec *paths, lcs_error *error)
{
    tree_walk walk = {.pairs = pairs, .repository = repository, .paths = paths, .error = error};
    const lcs_status status = compare_trees(&walk, before, after);
    lcs_buffer_dispose(&walk.path);
    return status;
}
