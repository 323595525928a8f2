/* Bring the versions of each renamed file together under its new path. */
#include "repo/merge/run.h"

static void copy_stage(merge_entry *to, const merge_entry *from, lcs_side side)
{
    to->file.stages[side] = from->file.stages[side];
    to->origins[side] = from->origins[side];
}

static void move_stage(merge_entry *to, merge_entry *from, lcs_side side)
{
    copy_stage(to, from, side);
    from->file.stages[side] = (merge_version){0};
}

static unsigned type_of(const merge_entry *entry, lcs_side side)
{
    return entry->file.stages[side].mode & MODE_TYPE_MASK;
}

/* Each new path gets the merged content, and a person picks one. */
static void rename_apart(merge_run *run, merge_entry *source)
{
    merge_entry *ours = source->renamed_to[LCS_OURS];
    merge_entry *theirs = source->renamed_to[LCS_THEIRS];
    merge_entry joined = {.file.path = source->file.path};
    copy_stage(&joined, source, LCS_BASE);
    copy_stage(&joined, ours, LCS_OURS);
    copy_stage(&joined, theirs, LCS_THEIRS);
    const bool is_clean = merge_versions(run, &joined, true);
    lcs_merge_dispose(&joined.file.outcome.merged);
    /* What cannot be merged comes back as our version, which must not displace theirs. */
    if (is_clean || !merge_version_equal(joined.file.result, ours->file.stages[LCS_OURS]))
        ours->file.stages[LCS_OURS] = theirs->file.stages[LCS_THEIRS] = joined.file.result;
    source->is_contested = ours->is_contested = theirs->is_contested = true;
    merge_add_note(run, NOTE_RENAME_RENAME,
                   (const char *[]){source->file.path, ours->file.path, theirs->file.path, NULL},
                   "CONFLICT (rename/rename): %s became %s in %s, but %s in %s.", source->file.path,
                   ours->file.path, run->labels[LCS_OURS], theirs->file.path,
                   run->labels[LCS_THEIRS]);
}

static void rename_deleted(merge_run *run, merge_entry *source, lcs_side side)
{
    merge_entry *target = source->renamed_to[side];
    const lcs_side other = lcs_other_side(side);
    if (!merge_has(target, other))
        move_stage(target, source, LCS_BASE);
    target->is_contested = true;
    merge_add_note(run, NOTE_RENAME_DELETE,
                   (const char *[]){target->file.path, source->file.path, NULL},
                   "CONFLICT (rename/delete): %s became %s in %s, but %s deleted it.",
                   source->file.path, target->file.path, run->labels[side], run->labels[other]);
}

/* The other side has a file of its own at the new path: that meets the merged content later. */
static void rename_onto_file(merge_run *run, merge_entry *source, lcs_side side)
{
    merge_entry *target = source->renamed_to[side];
    merge_entry joined = {.file.path = source->file.path};
    move_stage(&joined, source, LCS_BASE);
    move_stage(&joined, source, lcs_other_side(side));
    copy_stage(&joined, target, side);
    if (!merge_versions(run, &joined, true)) {
        target->is_contested = true;
        merge_add_note(run, NOTE_RENAME_COLLISION,
                       (const char *[]){target->file.path, source->file.path, NULL},
                       "CONFLICT (rename involved in collision): %s has conflicts, and its new "
                       "path %s is taken, so markers may stand within markers.",
                       source->file.path, target->file.path);
    }
    lcs_merge_dispose(&joined.file.outcome.merged);
    target->file.stages[side] = joined.file.result;
}

static bool have_one_name(const merge_entry *a, const merge_entry *b)
{
    return strcmp(lcs_file_name(a->file.path), lcs_file_name(b->file.path)) == 0;
}

/* Whether `rival` could stand for `chosen` in its pair with `partner`. A kept name breaks a tie. */
static bool is_twin(const merge_entry *rival, const merge_entry *chosen, const merge_entry *partner,
                    lcs_side stage)
{
    return rival != chosen &&
           repo_id_equal(&rival->file.stages[stage].id, &chosen->file.stages[stage].id) &&
           have_one_name(rival, partner) >= have_one_name(chosen, partner);
}

static bool has_twins(const merge_run *run, const merge_entry *source, lcs_side side)
{
    const merge_entry *target = source->renamed_to[side];
    for (size_t i = 0; i < run->files.count; i++) {
        const merge_entry *rival = run->files.items[i];
        if ((merge_was_removed(rival, side) && is_twin(rival, source, target, LCS_BASE)) ||
            (merge_was_added(rival, side) && is_twin(rival, target, source, side)))
            return true;
    }
    return false;
}

/* Among identical files Git pairs by an order of its own, and the edit may go to any of them. */
static void doubt_twins(merge_run *run, const merge_entry *source, lcs_side side)
{
    const lcs_side other = lcs_other_side(side);
    merge_entry *target = source->renamed_to[side];
    if (!target || !merge_has(source, other) ||
        merge_version_equal(source->file.stages[LCS_BASE], source->file.stages[other]) ||
        !has_twins(run, source, side))
        return;
    target->is_contested = true;
    merge_add_note(run, NOTE_RENAME_TWINS,
                   (const char *[]){target->file.path, source->file.path, NULL},
                   "CONFLICT (ambiguous rename): the change to %s went to %s, but %s moved other "
                   "files just like it.",
                   source->file.path, target->file.path, run->labels[side]);
}

static void rename_on_one_side(merge_run *run, merge_entry *source, lcs_side side)
{
    merge_entry *target = source->renamed_to[side];
    const lcs_side other = lcs_other_side(side);
    if (!merge_has(source, other)) {
        rename_deleted(run, source, side);
    } else if (type_of(source, other) != type_of(target, side)) {
        /* What the other side has at the old path is a new thing, and stays there. */
        move_stage(target, source, LCS_BASE);
    } else if (merge_has(target, other)) {
        rename_onto_file(run, source, side);
    } else {
        move_stage(target, source, LCS_BASE);
        move_stage(target, source, other);
    }
}

void merge_follow_renames(merge_run *run)
{
    for (size_t i = 0; run->policy.doubts_twins && i < run->files.count; i++) {
        doubt_twins(run, run->files.items[i], LCS_OURS);
        doubt_twins(run, run->files.items[i], LCS_THEIRS);
    }
    for (size_t i = 0; run->status == LCS_OK && i < run->files.count; i++) {
        merge_entry *source = run->files.items[i];
        merge_entry *ours = source->renamed_to[LCS_OURS];
        const merge_entry *theirs = source->renamed_to[LCS_THEIRS];
        if (ours && ours == theirs)
            ours->file.stages[LCS_BASE] = source->file.stages[LCS_BASE];
        else if (ours && theirs)
            rename_apart(run, source);
        else if (ours || theirs)
            rename_on_one_side(run, source, ours ? LCS_OURS : LCS_THEIRS);
    }
}
