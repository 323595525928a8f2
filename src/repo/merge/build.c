/* Draft the merged tree: our tree, with the result of each path that differs put in. */
#include "repo/merge/run.h"
#include "util/error.h"

typedef struct builder {
    repo_drafts *drafts;
    merged_path *const *paths;
    size_t count;
    size_t next;
    lcs_error *error;
} builder;

static lcs_status build_folder(repo_entry *folder, builder *state, lcs_text path);

/* The file or the subfolder of `folder` that the next path is or lies in; none past its end. */
static repo_entry upcoming(const builder *state, lcs_text folder)
{
    if (state->next == state->count)
        return (repo_entry){0};
    const char *path = state->paths[state->next]->path;
    if (strncmp(path, folder.data, folder.size) != 0)
        return (repo_entry){0};
    const lcs_text name = {path + folder.size, strcspn(path + folder.size, "/")};
    return (repo_entry){.mode = name.data[name.size] ? MODE_TREE : MODE_FILE, .name = name};
}

/* `entry` has the id of our folder of that name, if there is one. */
static lcs_status take_result(repo_entry *entry, builder *state, lcs_text folder)
{
    const merged_path *file = state->paths[state->next];
    if (entry->mode == MODE_TREE)
        return build_folder(entry, state,
                            (lcs_text){file->path, folder.size + entry->name.size + 1});
    state->next++;
    entry->mode = file->result.mode;
    entry->id = file->result.id;
    return LCS_OK;
}

static void add_entry(lcs_buffer *content, const repo_entry *entry)
{
    if (entry->mode == MODE_ABSENT)
        return;
    lcs_buffer_printf(content, "%o ", entry->mode);
    lcs_buffer_add(content, entry->name);
    lcs_buffer_add_byte(content, '\0');
    lcs_buffer_add(content, (lcs_text){(const char *)entry->id.bytes, entry->id.size});
}

static lcs_status add_entries(lcs_buffer *content, builder *state, repo_tree *tree, lcs_text folder)
{
    repo_entry kept;
    lcs_status status = repo_tree_next(&kept, tree, state->error);
    while (status == LCS_OK) {
        repo_entry changed = upcoming(state, folder);
        if (kept.mode == MODE_ABSENT && changed.mode == MODE_ABSENT)
            break;
        const int order = repo_entry_compare(&kept, &changed);
        if (order == 0)
            changed.id = kept.id;
        if (order >= 0)
            status = take_result(&changed, state, folder);
        add_entry(content, order < 0 ? &kept : &changed);
        if (order <= 0 && status == LCS_OK)
            status = repo_tree_next(&kept, tree, state->error);
    }
    return status == LCS_OK ? lcs_explain(state->error, content->status) : status;
}

/* Only the top folder may be empty. */
static lcs_status build_folder(repo_entry *folder, builder *state, lcs_text path)
{
    repo_tree tree;
    lcs_buffer content = {0};
    lcs_status status = drafts_open_tree(&tree, state->drafts, &folder->id, state->error);
    if (status == LCS_OK)
        status = add_entries(&content, state, &tree, path);
    if (content.size == 0 && path.size)
        folder->mode = MODE_ABSENT;
    else if (status == LCS_OK && !lcs_text_equal(lcs_buffer_text(&content), tree.object.content))
        status = drafts_add(&folder->id, state->drafts, REPO_TREE, lcs_buffer_text(&content),
                            state->error);
    repo_tree_close(&tree);
    lcs_buffer_dispose(&content);
    return status;
}

lcs_status merge_build(repo_id *out, repo_drafts *drafts, const repo_id *start,
                       merged_path *const *paths, size_t count, lcs_error *error)
{
    builder state = {.drafts = drafts, .paths = paths, .count = count, .error = error};
    repo_entry top = {.mode = MODE_TREE, .id = *start};
    const lcs_status status = build_folder(&top, &state, lcs_text_of(""));
    *out = top.id;
    if (status == LCS_OK && !out->size)
        return drafts_add(out, drafts, REPO_TREE, (lcs_text){0}, error);
    return status;
}
