/* Merge the mode and the content of one file. */
#include "repo/merge/run.h"

/* Labels name the paths too, once a rename has made them differ. */
static void make_labels(merge_run *run, lcs_buffer *labels, text_job *job, const merge_entry *entry)
{
    const char *const *origins = entry->origins;
    const bool has_moved = strcmp(origins[LCS_BASE], origins[LCS_OURS]) != 0 ||
                           strcmp(origins[LCS_BASE], origins[LCS_THEIRS]) != 0;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        lcs_buffer_add_string(&labels[side], run->labels[side]);
        if (has_moved)
            lcs_buffer_printf(&labels[side], ":%s", origins[side]);
        job->labels[side] = lcs_buffer_string(&labels[side]);
        merge_check_memory(run, labels[side].status == LCS_OK);
    }
}

static void run_merger(merge_run *run, text_outcome *out, const merge_entry *entry, bool is_nested)
{
    if (run->status != LCS_OK)
        return;
    merge_blobs blobs;
    lcs_buffer labels[LCS_SIDE_COUNT] = {0};
    run->status = merge_blobs_read(&blobs, run->drafts, entry->file.stages, run->error);
    text_job job = {
        .path = entry->file.path,
        .texts = blobs.texts,
        .extra_marker_size = 2 * run->depth + is_nested,
        .is_for_base = run->depth > 0,
    };
    make_labels(run, labels, &job, entry);
    if (run->status == LCS_OK)
        run->status = run->policy.merger.merge(out, run->policy.merger.context, &job, run->error);
    merge_blobs_dispose(&blobs);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_buffer_dispose(&labels[side]);
}

/* A base takes neither side's part, so that the merge built on it still sees both changes. */
static void give_up(merge_run *run, merged_path *file)
{
    const merge_version base = file->stages[LCS_BASE];
    if (run->depth == 0)
        file->result.id = file->stages[LCS_OURS].id;
    else if (repo_mode_is_regular(base.mode) && repo_mode_is_regular(file->result.mode))
        file->result.id = base.id;
    else if (repo_mode_is_regular(file->result.mode))
        merge_check(
            run, drafts_add(&file->result.id, run->drafts, REPO_BLOB, (lcs_text){0}, run->error));
    else
        file->result = base;
}

static bool merge_texts(merge_run *run, merge_entry *entry, bool is_nested)
{
    merged_path *file = &entry->file;
    const char *const paths[] = {file->path, NULL};
    text_outcome outcome = {0};
    run_merger(run, &outcome, entry, is_nested);
    if (run->status == LCS_OK && outcome.is_refused) {
        merge_add_note(run, NOTE_BINARY, paths, "warning: cannot merge %s: %s", file->path,
                       run->error->message);
        give_up(run, file);
    } else if (run->status == LCS_OK) {
        run->status =
            drafts_add(&file->result.id, run->drafts, REPO_BLOB, outcome.merged.text, run->error);
    }
    merge_add_note(run, NOTE_MERGING, paths, "Auto-merging %s", file->path);
    const bool is_clean =
        !outcome.is_refused && !outcome.awaits_confirmation && !outcome.merged.conflict_count;
    if (!outcome.merged.place_count)
        lcs_merge_dispose(&outcome.merged);
    file->outcome = outcome;
    return is_clean;
}

static bool merge_contents(merge_run *run, merge_entry *entry, bool is_nested)
{
    merged_path *file = &entry->file;
    const repo_id *base = &file->stages[LCS_BASE].id;
    const repo_id *ours = &file->stages[LCS_OURS].id;
    const repo_id *theirs = &file->stages[LCS_THEIRS].id;
    if (repo_id_equal(ours, base) || repo_id_equal(theirs, base) || repo_id_equal(ours, theirs)) {
        file->result.id = repo_id_equal(ours, base) ? *theirs : *ours;
        return true;
    }
    if (repo_mode_is_regular(file->result.mode))
        return merge_texts(run, entry, is_nested);
    if (file->result.mode == MODE_SUBMODULE)
        merge_add_note(run, NOTE_SUBMODULE, (const char *[]){file->path, NULL},
                       "Both sides moved the submodule %s, whose history is not looked into.",
                       file->path);
    give_up(run, file);
    return false;
}

bool merge_versions(merge_run *run, merge_entry *entry, bool is_nested)
{
    const unsigned base = entry->file.stages[LCS_BASE].mode;
    const unsigned ours = entry->file.stages[LCS_OURS].mode;
    const unsigned theirs = entry->file.stages[LCS_THEIRS].mode;
    entry->file.result.mode = ours == base ? theirs : ours;
    const bool modes_agree = ours == base || theirs == base || ours == theirs;
    return merge_contents(run, entry, is_nested) && modes_agree;
}
