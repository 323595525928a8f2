/* What counting shows: a thing added twice, an edit lost, a block copied and changed apart. */
#include "merge/guards/guards.h"
#include "merge/rules/rules.h"
#include "util/array.h"

enum {
    /* Shorter lines, such as `break;`, turn up twice by chance. */
    SHORTEST_TELLING_LINE = 12,
};

static bool is_added_twice(lcs_counts counts)
{
    return lcs_gain(counts, LCS_OURS) > 0 && lcs_gain(counts, LCS_THEIRS) > 0 &&
           counts.in[LCS_MERGED] > counts.in[LCS_OURS] &&
           counts.in[LCS_MERGED] > counts.in[LCS_THEIRS];
}

/* Unless both sides added a word or both removed it, the proposal must hold both changes. */
static bool is_unbalanced(lcs_counts counts)
{
    const int64_t ours = lcs_gain(counts, LCS_OURS);
    const int64_t theirs = lcs_gain(counts, LCS_THEIRS);
    return ours * theirs <= 0 && lcs_gain(counts, LCS_MERGED) != ours + theirs;
}

/* Items of one list share words by nature, and so do edits that each replace one thing by one. */
static bool words_may_repeat(const lcs_trial *trial)
{
    const lcs_sheet *base = &trial->passage->sheets[LCS_BASE];
    const lcs_sheet *ours = &trial->passage->sheets[LCS_OURS];
    const lcs_sheet *theirs = &trial->passage->sheets[LCS_THEIRS];
    if (trial->rule == LCS_RULE_TOUCHING_LINES)
        return ours->line_count == base->line_count && theirs->line_count == base->line_count;
    return trial->is_by_structure || lcs_rule_keeps_both(trial->rule) ||
           (ours->word_count == base->word_count && theirs->word_count == base->word_count);
}

/*
 * In prose, one word that each side put in another paragraph is chance. Sets `*is_telling` if such
 * a word stands twice in a paragraph, or has a neighbour with which both added it.
 */
static lcs_status weigh_repeats(bool *is_telling, const lcs_trial *trial, const lcs_counts *counts)
{
    lcs_tally phrases = {0};
    lcs_tally in_paragraphs = {0};
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        const lcs_sheet *sheet = lcs_trial_sheet(trial, column);
        for (size_t word = 1; word < sheet->word_count; word++) {
            const lcs_symbol *pair = &sheet->symbols[word - 1];
            if (!is_added_twice(counts[pair[0]]) || !is_added_twice(counts[pair[1]]))
                continue;
            const uint64_t sum = lcs_sum_mix(pair[0], pair[1]);
            lcs_tally_add(&phrases, sum, column);
            *is_telling |= is_added_twice(lcs_tally_of(&phrases, sum));
        }
    }
    const lcs_sheet *merged = trial->merged;
    for (size_t line = 0, paragraph = 0; line < merged->line_count; line++) {
        const lcs_range words = lcs_sheet_line_words(merged, line);
        paragraph += !lcs_range_size(words);
        for (size_t word = words.start; word < words.end; word++) {
            const lcs_symbol symbol = merged->symbols[word];
            if (is_added_twice(counts[symbol]) && lcs_has_substance(lcs_sheet_word(merged, word)))
                *is_telling |=
                    lcs_tally_add(&in_paragraphs, lcs_sum_mix(paragraph, symbol), LCS_MERGED) > 1;
        }
    }
    return (lcs_tally_dispose(&phrases) | lcs_tally_dispose(&in_paragraphs)) == LCS_OK ? LCS_OK
                                                                                       : LCS_ENOMEM;
}

lcs_status lcs_guard_word_counts(lcs_verdict *verdict, const lcs_trial *trial)
{
    const lcs_interner *vocabulary = &trial->passage->vocabulary;
    const bool may_repeat = words_may_repeat(trial);
    lcs_counts *counts = lcs_array_zeroed(vocabulary->count, sizeof *counts);
    if (!counts)
        return LCS_ENOMEM;
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        const lcs_sheet *sheet = lcs_trial_sheet(trial, column);
        for (size_t word = 0; word < sheet->word_count; word++)
            counts[sheet->symbols[word]].in[column]++;
    }
    bool is_telling = !may_repeat && !trial->passage->is_prose;
    const lcs_status status =
        may_repeat || is_telling ? LCS_OK : weigh_repeats(&is_telling, trial, counts);
    for (size_t symbol = 0; symbol < vocabulary->count; symbol++) {
        const lcs_text word = vocabulary->texts[symbol];
        if (is_telling && is_added_twice(counts[symbol]) && lcs_has_substance(word))
            lcs_refuse_for(verdict, LCS_GUARD_DUPLICATE, "both added %s", lcs_cite(word).text);
        if (is_unbalanced(counts[symbol]) && lcs_has_substance(word))
            lcs_refuse_for(verdict, LCS_GUARD_AMBIGUOUS, "a change to %s would be lost",
                           lcs_cite(word).text);
    }
    free(counts);
    return status;
}

static void judge_line(lcs_verdict *verdict, const lcs_trial *trial, lcs_counts here, lcs_text line)
{
    const lcs_counts in_file = lcs_tally_of(&trial->census->lines, here.sum);
    /* Whole items that both sides added were kept once; lines within two items may well repeat. */
    const bool may_repeat =
        lcs_rule_keeps_both(trial->rule) ||
        (trial->is_by_structure && (in_file.in[LCS_BASE] || line.size < SHORTEST_TELLING_LINE));
    if (is_added_twice(here) && !may_repeat)
        lcs_refuse_for(verdict, LCS_GUARD_DUPLICATE, "both added %s", lcs_cite(line).text);
    /* Each side removing another of two equal lines meant one to stay. */
    if (!here.in[LCS_MERGED] && here.in[LCS_OURS] && here.in[LCS_THEIRS])
        lcs_refuse_for(verdict, LCS_GUARD_DUPLICATE, "each removed one %s", lcs_cite(line).text);
    for (lcs_side side = LCS_OURS; line.size >= SHORTEST_TELLING_LINE && side < LCS_SIDE_COUNT;
         side++) {
        const lcs_side other = lcs_other_side(side);
        if (lcs_gain(here, side) > 0 && lcs_gain(here, other) == 0 && in_file.in[other] &&
            !in_file.in[LCS_BASE])
            lcs_refuse_for(verdict, LCS_GUARD_DUPLICATE, "%s added %s elsewhere",
                           lcs_side_name(other), lcs_cite(line).text);
        /* One side deleted the line; the other only moved it, so it would live on. */
        if (lcs_gain(here, side) < 0 && lcs_gain(here, other) < 0 && lcs_gain(in_file, side) < 0 &&
            lcs_gain(in_file, other) >= 0)
            lcs_refuse_for(verdict, LCS_GUARD_DELETE_EDIT, "%s deleted %s, and %s moved it",
                           lcs_side_name(side), lcs_cite(line).text, lcs_side_name(other));
    }
}

lcs_status lcs_guard_line_counts(lcs_verdict *verdict, const lcs_trial *trial)
{
    lcs_tally here = {0};
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        for (lcs_text rest = lcs_trial_sheet(trial, column)->text; rest.size;)
            lcs_tally_add(&here, lcs_line_sum(lcs_text_take_line(&rest)), column);
    }
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        for (lcs_text rest = trial->passage->sheets[side].text; rest.size;) {
            const lcs_text line = lcs_text_trim(lcs_text_take_line(&rest));
            if (lcs_has_substance(line))
                judge_line(verdict, trial, lcs_tally_of(&here, lcs_line_sum(line)), line);
        }
    }
    return lcs_tally_dispose(&here);
}

/* Two lines in a row tell a copy from a line that is merely common. */
static bool is_copied(const lcs_census *census, lcs_text upper, lcs_text lower, lcs_side editor)
{
    const lcs_counts counts = lcs_tally_of(&census->line_pairs, lcs_line_pair_sum(upper, lower));
    return lcs_is_gone(counts, editor) && lcs_gain(counts, lcs_other_side(editor)) > 0 &&
           lcs_has_substance(upper) && lcs_has_substance(lower);
}

lcs_status lcs_guard_doubled(lcs_verdict *verdict, const lcs_trial *trial)
{
    const lcs_sheet *base = &trial->passage->sheets[LCS_BASE];
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        for (size_t i = 0; i < base->line_count; i++) {
            const lcs_text line = lcs_sheet_line(base, i);
            const lcs_text above =
                i ? lcs_sheet_line(base, i - 1) : lcs_line_above(base->syntax->text, line);
            if (is_copied(trial->census, above, line, side) ||
                is_copied(trial->census, line, lcs_line_below(base->syntax->text, line), side))
                lcs_refuse_for(
                    verdict, LCS_GUARD_STALE_COPY, "%s copied the block of %s, which %s changed",
                    lcs_side_name(lcs_other_side(side)), lcs_cite(line).text, lcs_side_name(side));
        }
    }
    return LCS_OK;
}
