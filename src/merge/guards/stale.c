/* One side wrote new text on the model of a line that the other side has corrected since. */
#include "merge/guards/guards.h"
#include "merge/values.h"

enum {
    /* Phrases are compared each with each, so a long edit is read only this far. */
    MOST_WORDS_COMPARED = 512
};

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

static size_t count_cells(lcs_text line)
{
    const lcs_text text = lcs_text_trim(line);
    size_t count = 1;
    for (size_t i = 0; i + 1 < text.size; i++)
        count += ((text.data[i] == ',' || text.data[i] == ';') && text.data[i + 1] != ' ') ||
                 text.data[i] == '&' || text.data[i] == '|' || text.data[i] == '\t';
    return count;
}

static bool has_same_bytes(lcs_text a, lcs_text b)
{
    ptrdiff_t surplus[UINT8_MAX + 1] = {0};
    for (size_t i = 0; a.size == b.size && i < a.size; i++) {
        surplus[(uint8_t)a.data[i]]++;
        surplus[(uint8_t)b.data[i]]--;
    }
    return a.size == b.size && memcmp(surplus, (ptrdiff_t[UINT8_MAX + 1]){0}, sizeof surplus) == 0;
}

/*
 * Whether `insertion` is a row with the columns that its neighbour had before `revision` put them
 * in another order; or changed their number, where the language is not known and has no cells to
 * count.
 */
static bool has_old_columns(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                            const lcs_edit *revision)
{
    if (!revision || lcs_range_size(revision->before) != lcs_range_size(revision->after))
        return false;
    const lcs_text row = lcs_sheet_line(&passage->sheets[side], insertion->after.start);
    const lcs_text before = lcs_sheet_line(&passage->sheets[LCS_BASE], revision->before.start);
    const lcs_text after =
        lcs_sheet_line(&passage->sheets[lcs_other_side(side)], revision->after.start);
    return count_cells(row) > 1 && count_cells(row) == count_cells(before) &&
           !lcs_text_has(row, '(') &&
           (has_same_bytes(before, after) ||
            (count_cells(before) != count_cells(after) &&
             lcs_syntax_has(passage->sheets[side].syntax, LCS_GUESSED)));
}

/* Two settings are both `false`, or both 0, by chance. */
static bool is_telling(lcs_text word)
{
    return lcs_has_substance(word) && !lcs_is_truth_value(word) &&
           !(word.size == 1 && lcs_is_digit(word.data[0]));
}

/* Where lists are merged by item, the last one gives its closing bracket to a new one. */
static bool is_telling_phrase(const lcs_trial *trial, size_t word)
{
    const lcs_sheet *base = &trial->passage->sheets[LCS_BASE];
    const lcs_lexeme *second = lcs_sheet_lexeme(base, word + 1);
    return (is_telling(lcs_sheet_word(base, word)) || is_telling(lcs_sheet_word(base, word + 1))) &&
           !(trial->is_by_structure && second && second->kind == LCS_LEXEME_CLOSE);
}

/* Whether `insertion` has two words in a row that `revision` took out of its line. */
static bool repeats_old_phrase(const lcs_trial *trial, lcs_side side, const lcs_edit *insertion,
                               const lcs_edit *revision)
{
    if (!revision || revision->kind != LCS_EDIT_REVISE)
        return false;
    const lcs_sheet *sheets = trial->passage->sheets;
    const lcs_range words = lcs_sheet_words(&sheets[LCS_BASE], revision->before);
    for (size_t word = words.start;
         word + 1 < lcs_min(words.end, words.start + MOST_WORDS_COMPARED); word++) {
        const lcs_symbol *phrase = &sheets[LCS_BASE].symbols[word];
        if (is_telling_phrase(trial, word) &&
            !has_phrase(&sheets[lcs_other_side(side)], revision->after, phrase) &&
            has_phrase(&sheets[side], insertion->after, phrase))
            return true;
    }
    return false;
}

static bool is_stale(const lcs_trial *trial, lcs_side side, const lcs_edit *insertion,
                     const lcs_edit *neighbour)
{
    return repeats_old_phrase(trial, side, insertion, neighbour) ||
           has_old_columns(trial->passage, side, insertion, neighbour);
}

lcs_status lcs_guard_stale_copy(lcs_verdict *verdict, const lcs_trial *trial)
{
    const lcs_passage *passage = trial->passage;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const lcs_script *own = &trial->scripts[side];
        const lcs_script *other = &trial->scripts[lcs_other_side(side)];
        for (const lcs_edit *edit = own->edits; edit < own->edits + own->count; edit++) {
            const size_t place = edit->before.start;
            if (edit->kind != LCS_EDIT_INSERT)
                continue;
            const lcs_edit *neighbour = place ? lcs_script_edit_of(other, place - 1) : NULL;
            if (!is_stale(trial, side, edit, neighbour))
                neighbour = lcs_script_edit_of(other, place);
            if (is_stale(trial, side, edit, neighbour))
                lcs_refuse_for(
                    verdict, LCS_GUARD_STALE_COPY, "%s is modelled on %s, which %s changed",
                    lcs_cite(lcs_sheet_lines(&passage->sheets[side], edit->after)).text,
                    lcs_cite(lcs_sheet_lines(&passage->sheets[LCS_BASE], neighbour->before)).text,
                    lcs_side_name(lcs_other_side(side)));
        }
    }
    return LCS_OK;
}
