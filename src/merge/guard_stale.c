/* One side wrote new text on the model of a line that the other side has corrected since. */
#include "merge/guards.h"
#include "util/array.h"

enum {
    /* Phrases are compared each with each, so a long edit is read only this far. */
    MOST_WORDS_COMPARED = 512
};

static bool is_revision(const lcs_edit *edit)
{
    return edit && (edit->kind == LCS_EDIT_REVISE || edit->kind == LCS_EDIT_REFLOW);
}

static bool has_phrase(const lcs_sheet *sheet, lcs_range lines, const lcs_symbol phrase[2])
{
    for (size_t line = lines.start; line < lines.end; line++) {
        const lcs_range words = lcs_sheet_line_words(sheet, line);
        for (size_t word = words.start; word + 1 < words.end; word++) {
            if (sheet->symbols[word] == phrase[0] && sheet->symbols[word + 1] == phrase[1])
                return true;
        }
    }
    return false;
}

/* Whether `insertion` has two words in a row that `revision` took out of its line. */
static bool repeats_old_phrase(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                               const lcs_edit *revision)
{
    if (!revision || revision->kind != LCS_EDIT_REVISE)
        return false;
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    const lcs_range words = lcs_sheet_words(base, revision->before);
    for (size_t word = words.start;
         word + 1 < lcs_min(words.end, words.start + MOST_WORDS_COMPARED); word++) {
        if ((lcs_has_substance(lcs_sheet_word(base, word)) ||
             lcs_has_substance(lcs_sheet_word(base, word + 1))) &&
            !has_phrase(&passage->sheets[lcs_other_side(side)], revision->after,
                        &base->symbols[word]) &&
            has_phrase(&passage->sheets[side], insertion->after, &base->symbols[word]))
            return true;
    }
    return false;
}

lcs_guard lcs_guard_stale_copy(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                               const lcs_script *other)
{
    const size_t place = insertion->before.start;
    const bool is_stale =
        (place &&
         repeats_old_phrase(passage, side, insertion, lcs_script_edit_of(other, place - 1))) ||
        repeats_old_phrase(passage, side, insertion, lcs_script_edit_of(other, place));
    return is_stale ? LCS_GUARD_STALE_COPY : LCS_GUARD_NONE;
}

static bool uses_renamed(int32_t *uses, const lcs_passage *passage, lcs_side renamer,
                         const lcs_script *script)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    const lcs_sheet *user = &passage->sheets[lcs_other_side(renamer)];
    memset(uses, 0, passage->vocabulary.count * sizeof *uses);
    for (size_t word = 0; word < user->word_count; word++)
        uses[user->symbols[word]]++;
    for (size_t word = 0; word < base->word_count; word++)
        uses[base->symbols[word]]--;
    for (size_t word = 0; word < passage->sheets[renamer].word_count; word++)
        uses[passage->sheets[renamer].symbols[word]] = 0;
    for (size_t i = 0; i < script->count; i++) {
        const lcs_range words = lcs_sheet_words(base, script->edits[i].before);
        for (size_t word = words.start; is_revision(&script->edits[i]) && word < words.end;
             word++) {
            if (uses[base->symbols[word]] > 0 && lcs_is_name(lcs_sheet_word(base, word)))
                return true;
        }
    }
    return false;
}

lcs_status lcs_guard_renamed(lcs_proposal *proposal, const lcs_passage *passage,
                             const lcs_script scripts[LCS_SIDE_COUNT])
{
    int32_t *uses = lcs_array_new(passage->vocabulary.count, sizeof *uses);
    if (!uses)
        return LCS_ENOMEM;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        if (uses_renamed(uses, passage, side, &scripts[side]))
            lcs_proposal_refuse(proposal, LCS_GUARD_REMOVED_NAME);
    }
    free(uses);
    return LCS_OK;
}
