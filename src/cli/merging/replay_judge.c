#include "cli/merging/replay_judge.h"

#include "cli/merging/marked_text.h"
#include "cli/merging/texts.h"
#include "lcs/offers.h"
#include "util/array.h"
#include "util/error.h"

enum {
    /* Longer than any marker that a file is likely to hold as content. */
    UNUSUAL_MARKER_SIZE = 61
};

/* All that is known of one file. */
typedef struct evidence {
    const merged_path *file;
    repo_object result;
    repo_object committed;
    lcs_merge_result by_git;
} evidence;

static lcs_text take_word(lcs_text *rest)
{
    *rest = lcs_text_trim(*rest);
    size_t size = 0;
    while (size < rest->size && !lcs_is_space(rest->data[size]))
        size++;
    const lcs_text word = lcs_text_slice(*rest, 0, size);
    *rest = lcs_text_slice(*rest, size, rest->size);
    return word;
}

static bool have_same_words(lcs_text a, lcs_text b)
{
    while (a.size || b.size) {
        if (!lcs_text_equal(take_word(&a), take_word(&b)))
            return false;
    }
    return true;
}

static lcs_status merge_like_git(lcs_merge_result *out, const repo_drafts *drafts,
                                 const merged_path *file, lcs_error *error)
{
    merge_blobs blobs;
    lcs_merge_options options = options_like_git(LCS_STYLE_DIFF3);
    options.marker_size = UNUSUAL_MARKER_SIZE;
    lcs_status status = merge_blobs_read(&blobs, drafts, file->stages, error);
    if (status == LCS_OK)
        status = lcs_merge(out, &blobs.texts, &options, error);
    merge_blobs_dispose(&blobs);
    return status;
}

static lcs_status gather(evidence *facts, replayed_file *judged, const repo_drafts *drafts,
                         const repo_commit *commit, lcs_error *error)
{
    const merged_path *file = facts->file;
    repo_entry entry;
    lcs_status status =
        repo_tree_find(&entry, drafts->repository, &commit->tree, lcs_text_of(file->path), error);
    if (repo_mode_is_regular(entry.mode))
        judged->committed = (merge_version){entry.mode, entry.id};
    if (status == LCS_OK)
        status = drafts_read_blob(&facts->committed, drafts, &judged->committed.id, error);
    if (status == LCS_OK)
        status = drafts_read_blob(&facts->result, drafts, &file->result.id, error);
    return status == LCS_OK ? merge_like_git(&facts->by_git, drafts, file, error) : status;
}

/* VERDICT_COUNT for a file that is no conflict, either to Git or to us. */
static replay_verdict decide(const evidence *facts, const replayed_file *judged)
{
    const merged_path *file = facts->file;
    if (!facts->by_git.conflict_count && !file->outcome.was_decoded) {
        if (file->outcome.merged.conflict_count)
            return VERDICT_NEW_CONFLICT;
        return file->is_clean ? VERDICT_COUNT : VERDICT_NOT_TEXT;
    }
    if (!file->is_clean)
        return VERDICT_CONFLICT;
    if (repo_id_equal(&file->result.id, &judged->committed.id))
        return VERDICT_SAME;
    return have_same_words(facts->result.content, facts->committed.content) ? VERDICT_SPACING
                                                                            : VERDICT_DIFFERENT;
}

static lcs_status judge_text(replayed_file *judged, const merged_path *file,
                             const repo_drafts *drafts, const repo_commit *commit, lcs_error *error)
{
    evidence facts = {.file = file};
    const lcs_status status = gather(&facts, judged, drafts, commit, error);
    if (status == LCS_OK) {
        judged->verdict = decide(&facts, judged);
        judged->was_edited_elsewhere =
            !file->outcome.was_decoded &&
            !marked_text_fits(facts.by_git.text, UNUSUAL_MARKER_SIZE, facts.committed.content);
    }
    if (replayed_file_differs(judged))
        lcs_buffer_add(&judged->text, facts.result.content);
    repo_object_dispose(&facts.result);
    repo_object_dispose(&facts.committed);
    lcs_merge_dispose(&facts.by_git);
    return status == LCS_OK ? lcs_explain(error, judged->text.status) : status;
}

static lcs_status try_first_offers(replayed_file *judged, const workspace *space,
                                   const merged_path *file, const repo_drafts *drafts,
                                   lcs_error *error)
{
    path_merge merge;
    merge_blobs blobs = {0};
    repo_object committed = {0};
    lcs_pieces pieces = {0};
    lcs_status status = path_merge_load(&merge, space, file->path, error);
    merge.settings.options.favor = LCS_FAVOR_NONE;
    if (status == LCS_OK)
        status = merge_blobs_read(&blobs, drafts, file->stages, error);
    if (status == LCS_OK)
        status = drafts_read_blob(&committed, drafts, &judged->committed.id, error);
    if (status == LCS_OK)
        status = lcs_merge_pieces(&pieces, &blobs.texts, &merge.settings.options,
                                  merge.settings.language, error);
    lcs_buffer text = {0};
    for (size_t i = 0; i < pieces.count; i++) {
        const lcs_piece *piece = &pieces.items[i];
        lcs_buffer_add(&text, piece->offer_count ? piece->offers[0].text : piece->text);
    }
    judged->fits_first_offers = have_same_words(lcs_buffer_text(&text), committed.content);
    if (status == LCS_OK)
        status = lcs_explain(error, text.status);
    lcs_buffer_dispose(&text);
    lcs_pieces_dispose(&pieces);
    repo_object_dispose(&committed);
    merge_blobs_dispose(&blobs);
    merge_settings_dispose(&merge.settings);
    return status;
}

static lcs_status judge_file(replayed_merge *merge, const workspace *space, const merged_path *file,
                             const repo_drafts *drafts, lcs_error *error)
{
    replayed_file *files =
        lcs_array_grow(merge->files, &merge->file_capacity, merge->file_count + 1, sizeof *files);
    if (!files)
        return lcs_explain(error, LCS_ENOMEM);
    merge->files = files;
    replayed_file *judged = &files[merge->file_count++];
    *judged = (replayed_file){strdup(file->path), VERDICT_NOT_TEXT, .result = file->result};
    lcs_status status = lcs_explain(error, judged->path ? LCS_OK : LCS_ENOMEM);
    if (status == LCS_OK && (file->outcome.merged.place_count || file->outcome.was_decoded))
        status = judge_text(judged, file, drafts, &merge->commit, error);
    if (status == LCS_OK && judged->verdict == VERDICT_CONFLICT && judged->committed.mode &&
        file->outcome.merged.conflict_count)
        status = try_first_offers(judged, space, file, drafts, error);
    if (judged->verdict == VERDICT_COUNT)
        free(files[--merge->file_count].path);
    return status;
}

static lcs_status judge_files(replayed_merge *merge, const replay_request *request,
                              const repo_operation *operation, repo_ancestry *ancestry,
                              lcs_error *error)
{
    tree_merge redone;
    lcs_status status = study_operation(&redone, request->space, operation, ancestry, error);
    for (size_t i = 0; status == LCS_OK && i < redone.path_count; i++) {
        const merged_path *file = redone.paths[i];
        if ((!file->is_clean || outcome_is_finer(&file->outcome)) &&
            pathspec_matches(&request->paths, file->path, false))
            status = judge_file(merge, request->space, file, &redone.drafts, error);
    }
    tree_merge_dispose(&redone);
    return status;
}

/* As where `git merge --no-ff` made the commit: there is nothing to merge. */
static bool is_fast_forward(const repo_operation *operation)
{
    const repo_id *base = operation->bases.items;
    return repo_id_equal(base, &operation->ours) || repo_id_equal(base, &operation->theirs);
}

lcs_status replay_judge(replayed_merge *merge, const replay_request *request,
                        repo_ancestry *ancestry, lcs_error *error)
{
    const repo_ids *parents = &merge->commit.parents;
    repo_operation operation = {0};
    lcs_status status = LCS_OK;
    if (merge->rewrite.original.size) {
        operation.ours = parents->items[0];
        operation.theirs = merge->rewrite.original;
        status =
            lcs_explain(error, repo_ids_add(&operation.bases, &merge->rewrite.original_parent));
    } else if (parents->count == 2) {
        operation.ours = parents->items[0];
        operation.theirs = parents->items[1];
        status = ancestry_bases(&operation.bases, request->space->repository, ancestry,
                                parents->items, parents->count, error);
    }
    merge->is_skipped = operation.bases.count == 0;
    if (status == LCS_OK && !merge->is_skipped && !is_fast_forward(&operation))
        status = judge_files(merge, request, &operation, ancestry, error);
    free(operation.bases.items);
    return status;
}
