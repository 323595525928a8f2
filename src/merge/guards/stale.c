/* One side wrote new text on the model of a line that the other side has corrected since. */
#include "merge/guards/guards.h"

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
        count += (text.data[i] == ',' && text.data[i + 1] != ' ') || text.data[i] == '|' ||
                 text.data[i] == '\t';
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

/* Whether `insertion` is a row with the columns that its neighbour had before `revision`. */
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
           (count_cells(before) != count_cells(after) || has_same_bytes(before, after));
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
    const lcs_edit *neighbours[] = {place ? lcs_script_edit_of(other, place - 1) : NULL,
                                    lcs_script_edit_of(other, place)};
    for (size_t i = 0; i < LCS_COUNT_OF(neighbours); i++) {
        if (repeats_old_phrase(passage, side, insertion, neighbours[i]) ||
            has_old_columns(passage, side, insertion, neighbours[i]))
            return LCS_GUARD_STALE_COPY;
    }
    return LCS_GUARD_NONE;
}
