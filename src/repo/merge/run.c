/* What the steps of a merge share: its status, its notes and its tables. */
#include "repo/merge/run.h"

#include <stdarg.h>
#include <stdio.h>

#include "util/array.h"

void merge_add_note(merge_run *run, merge_note_kind kind, const char *const *paths,
                    const char *format, ...)
{
    if (run->depth)
        return;
    tree_merge *out = run->out;
    out->is_clean = out->is_clean && kind < NOTE_CONTENT;
    merge_note *notes =
        lcs_array_grow(out->notes, &out->note_capacity, out->note_count + 1, sizeof *notes);
    if (!notes) {
        merge_check_memory(run, false);
        return;
    }
    out->notes = notes;
    merge_note *note = &notes[out->note_count++];
    *note = (merge_note){.kind = kind};
    for (size_t i = 0; i < MOST_NOTE_PATHS && paths[i]; i++)
        merge_check_memory(run, (note->paths[i] = strdup(paths[i])) != NULL);
    va_list arguments;
    va_start(arguments, format);
    if (vasprintf(&note->text, format, arguments) < 0)
        note->text = NULL;
    va_end(arguments);
    merge_check_memory(run, note->text != NULL);
}

static int compare_path(const char *path, lcs_text wanted)
{
    const int order = wanted.size ? strncmp(path, wanted.data, wanted.size) : 0;
    return order ? order : path[wanted.size] != '\0';
}

static int compare_with_path(const void *entry, const void *path)
{
    return compare_path((*(merge_entry *const *)entry)->file.path, *(const lcs_text *)path);
}

size_t merge_table_seek(const merge_table *table, lcs_text path)
{
    return lcs_array_seek(&path, table->items, table->count, sizeof(merge_entry *),
                          compare_with_path);
}

merge_entry *merge_table_find(const merge_table *table, lcs_text path)
{
    const size_t index = merge_table_seek(table, path);
    const bool is_there =
        index < table->count && compare_path(table->items[index]->file.path, path) == 0;
    return is_there ? table->items[index] : NULL;
}

merge_entry *merge_table_add(merge_run *run, merge_table *table, lcs_text path)
{
    merge_entry **items =
        lcs_array_grow(table->items, &table->capacity, table->count + 1, sizeof(merge_entry *));
    table->items = items ? items : table->items;
    merge_entry *entry = lcs_array_zeroed(1, sizeof *entry);
    char *copy = lcs_text_copy(path);
    if (!items || !entry || !copy) {
        merge_check_memory(run, false);
        free(entry);
        free(copy);
        return NULL;
    }
    entry->file.path = copy;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        entry->origins[side] = copy;
    const size_t index = merge_table_seek(table, path);
    memmove(items + index + 1, items + index, (table->count++ - index) * sizeof(merge_entry *));
    return items[index] = entry;
}

void merge_path_free(merged_path *file)
{
    lcs_merge_dispose(&file->outcome.merged);
    free(file->path);
    free(file);
}

void merge_table_dispose(merge_table *table)
{
    for (size_t i = 0; i < table->count; i++)
        merge_path_free(&table->items[i]->file);
    free(table->items);
    *table = (merge_table){0};
}

static repo_entry find_child(merge_run *run, const repo_id *folder, lcs_text name)
{
    repo_tree tree;
    repo_entry entry = {0};
    if (merge_check(run, drafts_open_tree(&tree, run->drafts, folder, run->error)))
        merge_check(run, repo_tree_seek(&entry, &tree, name, run->error));
    repo_tree_close(&tree);
    return run->status == LCS_OK ? entry : (repo_entry){0};
}

bool merge_is_blocked(merge_run *run, lcs_text path)
{
    repo_entry entry = {.mode = MODE_TREE, .id = run->trees[LCS_OURS]};
    lcs_text rest = path;
    while (rest.size && entry.mode == MODE_TREE)
        entry = find_child(run, &entry.id, lcs_text_take(&rest, '/'));
    if (entry.mode == MODE_ABSENT)
        return false;
    const size_t reached = path.size - (rest.size ? rest.size + 1 : 0);
    return !merge_table_find(&run->files, lcs_text_slice(path, 0, reached));
}

lcs_text merge_folder_of(lcs_text path)
{
    const lcs_text inner = lcs_text_slice(path, 0, path.size ? path.size - 1 : 0);
    return lcs_text_slice(path, 0, lcs_past_last(inner, '/'));
}
