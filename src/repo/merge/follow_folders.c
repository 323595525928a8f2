/*
 * One side moved a folder, and the other added files to it. The folder went where most of its
 * files went, and the new files follow it: as a conflict, unless merge.directoryRenames is true.
 */
#include "repo/merge/run.h"
#include "util/array.h"

/* A renamed file's evidence that `folder` became `target`. */
typedef struct vote {
    merge_entry *folder;
    lcs_text target;
} vote;

typedef struct ballot {
    vote *items;
    size_t count;
    size_t capacity;
} ballot;

typedef struct file_move {
    merge_entry *from;
    lcs_side side;
    char *to;
} file_move;

typedef struct move_list {
    file_move *items;
    size_t count;
} move_list;

static merge_entry *parent_of(const merge_run *run, const merge_entry *entry)
{
    return merge_table_find(&run->folders, merge_folder_of(lcs_text_of(entry->file.path)));
}

void merge_watch_folders(merge_run *run)
{
    if (run->depth || run->policy.folders == FOLDERS_IGNORE)
        return;
    for (size_t i = 0; i < run->files.count; i++) {
        const merge_entry *file = run->files.items[i];
        merge_entry *folder = merge_has(file, LCS_BASE) ? NULL : parent_of(run, file);
        if (folder &&
            (merge_was_removed(folder, LCS_OURS) || merge_was_removed(folder, LCS_THEIRS)))
            folder->gains_file = true;
    }
    for (size_t i = 0; i < run->folders.count; i++) {
        merge_entry *folder = run->folders.items[i];
        const merge_entry *parent = parent_of(run, folder);
        folder->is_watched = folder->gains_file || (parent && parent->is_watched);
    }
}

static void cast_vote(merge_run *run, ballot *votes, vote cast)
{
    vote *items = lcs_array_grow(votes->items, &votes->capacity, votes->count + 1, sizeof *items);
    if (items) {
        votes->items = items;
        items[votes->count++] = cast;
    }
    merge_check_memory(run, items != NULL);
}

static lcs_text last_name(lcs_text path)
{
    return lcs_text_slice(path, merge_folder_of(path).size, path.size);
}

/* a/b/f to x/b/g speaks for a/b to x/b and, as b kept its name, for a to x. */
static void vote_for_rename(merge_run *run, ballot *votes, const merge_entry *source, lcs_side side)
{
    lcs_text target = merge_folder_of(lcs_text_of(source->renamed_to[side]->file.path));
    merge_entry *folder = parent_of(run, source);
    for (bool is_nearest = true; folder && folder->is_watched; is_nearest = false) {
        if (merge_was_removed(folder, side) && (is_nearest || folder->gains_file))
            cast_vote(run, votes, (vote){folder, target});
        if (!lcs_text_equal(last_name(lcs_text_of(folder->file.path)), last_name(target)))
            break;
        target = merge_folder_of(target);
        folder = parent_of(run, folder);
    }
}

static int compare_votes(const void *a, const void *b)
{
    const vote *first = a;
    const vote *second = b;
    if (first->folder != second->folder)
        return strcmp(first->folder->file.path, second->folder->file.path);
    if (first->target.size != second->target.size)
        return first->target.size < second->target.size ? -1 : 1;
    return memcmp(first->target.data, second->target.data, first->target.size);
}

static void report_split(merge_run *run, const merge_entry *folder, lcs_side side)
{
    char *name = strndup(folder->file.path, strlen(folder->file.path) - 1);
    if (merge_check_memory(run, name != NULL))
        merge_add_note(run, NOTE_FOLDER_SPLIT, (const char *[]){name, NULL},
                       "CONFLICT (directory rename split): %s moved the files of %s to several "
                       "folders in equal numbers, so its new files stay behind.",
                       run->labels[side], name);
    free(name);
}

/* Count the votes for the folder of the vote `first`, and return where they end. */
static size_t count_votes(merge_run *run, const ballot *votes, size_t first, lcs_side side)
{
    merge_entry *folder = votes->items[first].folder;
    size_t most = 0;
    size_t end = first;
    for (size_t start = first; end < votes->count && votes->items[end].folder == folder;
         start = end) {
        while (end < votes->count && compare_votes(&votes->items[start], &votes->items[end]) == 0)
            end++;
        if (end - start >= most)
            folder->new_folder[side] =
                end - start > most ? votes->items[start].target : (lcs_text){0};
        most = lcs_max(most, end - start);
    }
    if (!folder->new_folder[side].data)
        report_split(run, folder, side);
    return end;
}

static void find_new_folders(merge_run *run, lcs_side side)
{
    ballot votes = {0};
    for (size_t i = 0; i < run->files.count; i++) {
        if (run->files.items[i]->renamed_to[side])
            vote_for_rename(run, &votes, run->files.items[i], side);
    }
    if (votes.count)
        qsort(votes.items, votes.count, sizeof *votes.items, compare_votes);
    for (size_t i = 0; i < votes.count;)
        i = count_votes(run, &votes, i, side);
    free(votes.items);
}

/* A folder that both sides moved tells nothing. */
static bool was_moved_by(const merge_entry *folder, lcs_side side)
{
    return folder->new_folder[side].data && !folder->new_folder[lcs_other_side(side)].data;
}

/* Where the other side's moves take a file that `side` added; NULL if it stays. */
static char *destination_of(merge_run *run, const merge_entry *file, lcs_side side)
{
    const lcs_side mover = lcs_other_side(side);
    const merge_entry *folder = parent_of(run, file);
    while (folder && !was_moved_by(folder, mover))
        folder = parent_of(run, folder);
    if (!folder)
        return NULL;
    const lcs_text target = folder->new_folder[mover];
    const merge_entry *onward = merge_table_find(&run->folders, target);
    if (onward && was_moved_by(onward, side))
        return NULL;
    lcs_buffer path = {0};
    lcs_buffer_add(&path, target);
    lcs_buffer_add_string(&path, file->file.path + strlen(folder->file.path));
    lcs_buffer_string(&path);
    if (!merge_check_memory(run, path.status == LCS_OK))
        lcs_buffer_dispose(&path);
    return path.data;
}

static int compare_moves(const void *a, const void *b)
{
    const file_move *first = a;
    const file_move *second = b;
    const int order = strcmp(first->to, second->to);
    return order ? order : (int)first->side - (int)second->side;
}

static bool has_room(merge_run *run, const move_list *moves, size_t index)
{
    const file_move *move = &moves->items[index];
    if ((index > 0 && compare_moves(move - 1, move) == 0) ||
        (index + 1 < moves->count && compare_moves(move, move + 1) == 0))
        return false;
    const merge_entry *there = merge_table_find(&run->files, lcs_text_of(move->to));
    if (there)
        return !merge_has(there, move->side) && !merge_has(there, LCS_BASE);
    return !merge_is_blocked(run, lcs_text_of(move->to));
}

static void carry_out(merge_run *run, const file_move *move)
{
    const lcs_side side = move->side;
    merge_entry *from = move->from;
    merge_entry *to = merge_table_find(&run->files, lcs_text_of(move->to));
    if (!to && !(to = merge_table_add(run, &run->files, lcs_text_of(move->to))))
        return;
    to->file.stages[side] = from->file.stages[side];
    to->origins[side] = from->file.path;
    to->renamed_from[side] = from->renamed_from[side];
    if (to->renamed_from[side])
        to->renamed_from[side]->renamed_to[side] = to;
    from->file.stages[side] = (merge_version){0};
    from->renamed_from[side] = NULL;

    const bool is_conflict = run->policy.folders == FOLDERS_CONFLICT;
    to->is_contested = to->is_contested || is_conflict;
    merge_add_note(run, is_conflict ? NOTE_FOLDER_SUGGESTED : NOTE_FOLLOWED_FOLDER,
                   (const char *[]){move->to, from->file.path, NULL},
                   "%s: %s has %s in a folder that %s moved; it is now %s.",
                   is_conflict ? "CONFLICT (file location)" : "Path updated", run->labels[side],
                   from->file.path, run->labels[lcs_other_side(side)], move->to);
}

static void move_files(merge_run *run, move_list *moves)
{
    qsort(moves->items, moves->count, sizeof *moves->items, compare_moves);
    for (size_t i = 0; run->status == LCS_OK && i < moves->count; i++) {
        const file_move *move = &moves->items[i];
        if (has_room(run, moves, i))
            carry_out(run, move);
        else
            merge_add_note(run, NOTE_FOLDER_BLOCKED,
                           (const char *[]){move->to, move->from->file.path, NULL},
                           "CONFLICT (implicit dir rename): %s cannot follow its folder, as %s is "
                           "taken.",
                           move->from->file.path, move->to);
    }
}

void merge_follow_folders(merge_run *run)
{
    find_new_folders(run, LCS_OURS);
    find_new_folders(run, LCS_THEIRS);
    /* A file follows a folder that one side lacks, so it moves once at most. */
    move_list moves = {lcs_array_new(run->files.count, sizeof *moves.items), 0};
    for (size_t i = 0; merge_check_memory(run, moves.items != NULL) && i < run->files.count; i++) {
        merge_entry *file = run->files.items[i];
        const lcs_side side = merge_has(file, LCS_OURS) ? LCS_OURS : LCS_THEIRS;
        char *to = merge_was_added(file, side) ? destination_of(run, file, side) : NULL;
        if (to)
            moves.items[moves.count++] = (file_move){file, side, to};
    }
    if (moves.count)
        move_files(run, &moves);
    for (size_t i = 0; i < moves.count; i++)
        free(moves.items[i].to);
    free(moves.items);
}
