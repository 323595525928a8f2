#include "cli/resolving/question.h"

#include "merge/offers/pieces.h"

static bool is_on_no_side(const marked_file *file)
{
    return !file->unmerged->stages[LCS_OURS].mode && !file->unmerged->stages[LCS_THEIRS].mode;
}

const char *question_obstacle(const marked_file *file)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const unsigned mode = file->unmerged->stages[side].mode;
        if (mode && !repo_mode_is_regular(mode))
            return "it is a symlink or a submodule; choose one, and 'git add' it";
    }
    if (!file->exists && !is_on_no_side(file))
        return "it is missing, or no longer a plain file; 'git rm' or 'git add' it";
    if (!file->docket.count && marked_file_has_markers(file))
        return "it holds markers that make no whole conflict; edit it, and 'git add' it";
    return NULL;
}

static const char *reason_for(const lcs_dispute *dispute)
{
    if (!dispute->region)
        return "it is marked in the file, though the versions in the index merge here";
    return dispute->region->kind == LCS_REGION_CONFLICT
               ? lcs_guard_summary(dispute->region->guard)
               : "Git's merge by line stopped here; git-lcs would have merged it";
}

static lcs_status prepare_marked(question *out, marked_file *file, size_t index)
{
    lcs_docket *docket = &file->docket;
    lcs_dispute *dispute = &docket->disputes[index];
    /* A marker has a line of its own, even after a last line that had no end. */
    const lcs_format format = {.lacks_final_newline = docket->format.lacks_final_newline &&
                                                      lcs_ends_file(docket, dispute) &&
                                                      !dispute->kept_end.size};
    lcs_status status = lcs_choose_standing(docket);
    if (status == LCS_OK)
        status = lcs_piece_of_dispute(&out->piece, &out->first_offer, docket, dispute, &format);
    const lcs_piece *piece = &out->piece;
    out->place = &file->places[index];
    out->reason = reason_for(dispute);
    out->evidence = piece->evidence;
    out->texts = dispute->texts;
    out->sides[LCS_OURS] = (choice){"ours", piece->ours, false};
    out->sides[LCS_THEIRS] = (choice){"theirs", piece->theirs, false};
    for (size_t i = 0; i < piece->offer_count; i++)
        out->choices[out->count++] = (choice){piece->offers[i].label, piece->offers[i].text, false};
    return status;
}

static choice whole_side(const marked_file *file, lcs_side side)
{
    static const char *const labels[][LCS_SIDE_COUNT] = {
        {NULL, "ours: delete the file", "theirs: delete the file"},
        {NULL, "ours: keep the file", "theirs: keep the file"},
        {NULL, "ours: the whole file", "theirs: the whole file"},
    };
    if (!file->unmerged->stages[side].mode)
        return (choice){.label = labels[0][side], .deletes = true};
    /* The one side that has the file has it with the user's edits. */
    if (!file->unmerged->stages[lcs_other_side(side)].mode)
        return (choice){labels[1][side], lcs_buffer_text(&file->bytes), false};
    return (choice){labels[2][side], lcs_buffer_text(&file->stages[side]), false};
}

/* Git takes UTF-16 for binary, and so leaves our side even where the edits merge. */
static lcs_status offer_decoded(question *out, const marked_file *file)
{
    const lcs_merge_input input = marked_file_input(file);
    const lcs_status status = lcs_merge_as(&out->merged, &input, &file->docket.options,
                                           file->merge.settings.language, NULL);
    if (status == LCS_OK && !out->merged.conflict_count)
        out->choices[out->count++] = (choice){"both edits", out->merged.text, false};
    return status;
}

static lcs_status prepare_whole(question *out, const marked_file *file)
{
    const lcs_merge_input input = marked_file_input(file);
    const lcs_text bytes = lcs_buffer_text(&file->bytes);
    const bool is_binary = merge_texts_are_binary(&input);
    const char *obstacle = unmerged_obstacle(file->unmerged);
    lcs_status status = LCS_OK;
    out->is_edited =
        file->exists && !lcs_text_equal(bytes, input.ours) && !lcs_text_equal(bytes, input.theirs);
    if (obstacle)
        out->reason = obstacle;
    else if (is_binary || !file->is_text)
        out->reason = "both sides changed it, and it is binary";
    else
        out->reason = "it is not staged, and has no conflict markers";
    if (obstacle && !is_binary && !is_on_no_side(file))
        out->texts = (lcs_versions){{input.base, input.ours, input.theirs}};
    if (out->is_edited && (!obstacle || is_on_no_side(file)))
        out->choices[out->count++] = (choice){"the file as it stands", bytes, false};
    if (is_binary && file->is_text && file->merge.method == METHOD_LCS)
        status = offer_decoded(out, file);
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
        out->choices[out->count++] = out->sides[side] = whole_side(file, side);
    if (is_on_no_side(file))
        out->choices[--out->count - 1].label = "delete the file";
    return status;
}

lcs_status question_prepare(question *out, marked_file *file, size_t index)
{
    *out = (question){.file = file, .evidence = ""};
    return file->docket.count ? prepare_marked(out, file, index) : prepare_whole(out, file);
}

void question_dispose(question *asked)
{
    lcs_piece_dispose(&asked->piece);
    lcs_buffer_dispose(&asked->first_offer);
    lcs_merge_dispose(&asked->merged);
    *asked = (question){0};
}
