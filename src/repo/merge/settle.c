/* Give each path its result. */
#include "repo/merge/run.h"

/* A file that a rename brought here is news at this path, even if it equals its base. */
static bool is_unchanged(const merge_entry *entry, lcs_side side)
{
    return entry->origins[LCS_BASE] == entry->file.path &&
           merge_version_equal(entry->file.stages[LCS_BASE], entry->file.stages[side]);
}

static bool is_dropped(const merge_entry *entry)
{
    if (merge_has(entry, LCS_OURS))
        return !merge_has(entry, LCS_THEIRS) && is_unchanged(entry, LCS_OURS);
    return !merge_has(entry, LCS_THEIRS) || is_unchanged(entry, LCS_THEIRS);
}

static bool is_taken(merge_run *run, lcs_buffer *path)
{
    if (merge_table_find(&run->files, lcs_buffer_text(path)) ||
        merge_is_blocked(run, lcs_buffer_text(path)))
        return true;
    const size_t size = path->size;
    lcs_buffer_add_byte(path, '/');
    const bool is_folder = merge_table_find(&run->folders, lcs_buffer_text(path)) != NULL;
    path->size = size;
    return is_folder;
}

/* A new entry "<path>~<label>", which comes after `entry`. NULL on failure. */
static merge_entry *add_beside(merge_run *run, const merge_entry *entry, lcs_side side)
{
    lcs_buffer path = {0};
    lcs_buffer_printf(&path, "%s~", entry->file.path);
    for (const char *at = run->labels[side]; *at; at++)
        lcs_buffer_add_byte(&path, (char)(*at == '/' ? '_' : *at));
    const size_t size = path.size;
    for (size_t i = 0; merge_check_memory(run, path.status == LCS_OK) && is_taken(run, &path);
         i++) {
        path.size = size;
        lcs_buffer_printf(&path, "_%zu", i);
    }
    merge_entry *added = merge_check_memory(run, path.status == LCS_OK)
                             ? merge_table_add(run, &run->files, lcs_buffer_text(&path))
                             : NULL;
    lcs_buffer_dispose(&path);
    return added;
}

/* `to` may be `from`. It keeps the base only if that is of the same type. */
static void keep_one_side(merge_entry *to, const merged_path *from, lcs_side side)
{
    const merge_version base = from->stages[LCS_BASE];
    const merge_version kept = from->stages[side];
    const bool is_alike = (base.mode & MODE_TYPE_MASK) == (kept.mode & MODE_TYPE_MASK);
    to->file.stages[LCS_BASE] = is_alike ? base : (merge_version){0};
    to->file.stages[lcs_other_side(side)] = (merge_version){0};
    to->file.stages[side] = to->file.result = kept;
    to->file.is_clean = false;
}

/* A regular file makes way for a symlink or a submodule; of those two, both move. */
static void part_types(merge_run *run, merge_entry *entry)
{
    const merged_path both = entry->file;
    if (run->depth) {
        entry->file.result = both.stages[LCS_BASE];
        return;
    }
    const char *paths[MOST_NOTE_PATHS + 1] = {both.path};
    size_t path_count = 1;
    entry->file = (merged_path){.path = both.path, .is_clean = true};
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const bool stays = repo_mode_is_regular(both.stages[lcs_other_side(side)].mode);
        merge_entry *home = stays ? entry : add_beside(run, entry, side);
        if (!home)
            return;
        keep_one_side(home, &both, side);
        if (!stays)
            paths[path_count++] = home->file.path;
    }
    merge_add_note(run, NOTE_TYPES, paths,
                   "CONFLICT (distinct types): %s is of another type on each side; see also %s.",
                   both.path, paths[1]);
}

/* Returns whether it is clean. */
static bool settle_both(merge_run *run, merge_entry *entry)
{
    merged_path *file = &entry->file;
    const merge_version ours = file->stages[LCS_OURS];
    if (is_unchanged(entry, LCS_OURS) || is_unchanged(entry, LCS_THEIRS)) {
        file->result = is_unchanged(entry, LCS_OURS) ? file->stages[LCS_THEIRS] : ours;
        return true;
    }
    if ((ours.mode & MODE_TYPE_MASK) != (file->stages[LCS_THEIRS].mode & MODE_TYPE_MASK)) {
        part_types(run, entry);
        return file->is_clean;
    }
    if (merge_versions(run, entry, false))
        return true;
    const char *cause = merge_has(entry, LCS_BASE) ? "content" : "add/add";
    merge_add_note(run, NOTE_CONTENT, (const char *[]){file->path, NULL},
                   "CONFLICT (%s): Merge conflict in %s",
                   ours.mode == MODE_SUBMODULE ? "submodule" : cause, file->path);
    return false;
}

/* Only `side` has the file. Returns whether it is clean. */
static bool settle_one(merge_run *run, merge_entry *entry, lcs_side side)
{
    merged_path *file = &entry->file;
    const bool was_deleted = merge_has(entry, LCS_BASE);
    file->result = file->stages[was_deleted && run->depth ? LCS_BASE : side];
    const bool is_only_renamed =
        entry->is_contested && repo_id_equal(&file->stages[LCS_BASE].id, &file->stages[side].id);
    if (was_deleted && !is_only_renamed)
        merge_add_note(run, NOTE_MODIFY_DELETE, (const char *[]){file->path, NULL},
                       "CONFLICT (modify/delete): %s changed %s, but %s deleted it; the changed "
                       "version stays.",
                       run->labels[side], file->path, run->labels[lcs_other_side(side)]);
    return !was_deleted;
}

static void settle_file(merge_run *run, merge_entry *entry)
{
    bool is_clean;
    if (merge_has(entry, LCS_OURS) && merge_has(entry, LCS_THEIRS))
        is_clean = settle_both(run, entry);
    else
        is_clean = settle_one(run, entry, merge_has(entry, LCS_OURS) ? LCS_OURS : LCS_THEIRS);
    entry->file.is_clean = is_clean && !entry->is_contested;
}

/* Whether any file remains below `folder`, which ends in a slash. They are all settled by now. */
static bool holds_files(const merge_run *run, const char *folder)
{
    const merge_table *files = &run->files;
    for (size_t i = merge_table_seek(files, lcs_text_of(folder));
         i < files->count && lcs_text_starts_with(lcs_text_of(files->items[i]->file.path), folder);
         i++) {
        if (files->items[i]->file.result.mode != MODE_ABSENT)
            return true;
    }
    return false;
}

static void make_way(merge_run *run, merge_entry *entry, const merge_entry *folder)
{
    const bool is_theirs = folder ? merge_has(folder, LCS_OURS) : !merge_has(entry, LCS_OURS);
    const lcs_side side = is_theirs ? LCS_THEIRS : LCS_OURS;
    merge_entry *moved = add_beside(run, entry, side);
    if (!moved)
        return;
    memcpy(moved->file.stages, entry->file.stages, sizeof moved->file.stages);
    memcpy(moved->origins, entry->origins, sizeof moved->origins);
    moved->is_contested = entry->is_contested;
    entry->file = (merged_path){.path = entry->file.path, .is_clean = true};
    merge_add_note(run, NOTE_FILE_FOLDER,
                   (const char *[]){moved->file.path, entry->file.path, NULL},
                   "CONFLICT (file/directory): %s is a folder too, so the file of %s is now %s.",
                   entry->file.path, run->labels[side], moved->file.path);
    settle_file(run, moved);
    if (moved->file.is_clean) {
        memset(moved->file.stages, 0, sizeof moved->file.stages);
        moved->file.stages[side] = moved->file.result;
    }
    moved->file.is_clean = false;
}

static void settle_path(merge_run *run, merge_entry *entry, lcs_buffer *as_folder)
{
    as_folder->size = 0;
    lcs_buffer_add_string(as_folder, entry->file.path);
    lcs_buffer_add_byte(as_folder, '/');
    const char *folder = lcs_buffer_string(as_folder);
    if (!merge_check_memory(run, as_folder->status == LCS_OK))
        return;
    if (is_dropped(entry))
        entry->file.is_clean = !entry->is_contested;
    else if (holds_files(run, folder))
        make_way(run, entry, merge_table_find(&run->folders, lcs_text_of(folder)));
    else
        settle_file(run, entry);
}

/* Last to first: a folder's files come after a file of its name, and so do the added entries. */
void merge_settle(merge_run *run)
{
    lcs_buffer as_folder = {0};
    for (size_t i = run->files.count; run->status == LCS_OK && i-- > 0;)
        settle_path(run, run->files.items[i], &as_folder);
    lcs_buffer_dispose(&as_folder);
}
