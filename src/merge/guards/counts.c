/* What counting shows: a thing added twice, an edit lost, a name used after it was removed. */
#include "merge/guards/guards.h"
#include "util/array.h"

enum {
    /* Shorter lines, such as `break;`, turn up twice by chance. */
    SHORTEST_TELLING_LINE = 12,
};

/* How often one word or line occurs in the passage. */
typedef struct tally {
    int64_t in[LCS_COLUMN_COUNT];
} tally;

static int64_t gain(const tally *counts, size_t column)
{
    return counts->in[column] - counts->in[LCS_BASE];
}

static bool is_added_twice(const tally *counts)
{
    return gain(counts, LCS_OURS) > 0 && gain(counts, LCS_THEIRS) > 0 &&
           counts->in[LCS_MERGED] > counts->in[LCS_OURS] &&
           counts->in[LCS_MERGED] > counts->in[LCS_THEIRS];
}

/* Unless both sides added a word or both removed it, the proposal must hold both changes. */
static bool is_unbalanced(const tally *counts)
{
    const int64_t ours = gain(counts, LCS_OURS);
    const int64_t theirs = gain(counts, LCS_THEIRS);
    return ours * theirs <= 0 && gain(counts, LCS_MERGED) != ours + theirs;
}

/* The use or the removal is in this passage; the other may be anywhere in the file. */
static bool uses_removed_name(const tally *counts, lcs_text word, lcs_census *census)
{
    for (lcs_side user = LCS_OURS; user < LCS_SIDE_COUNT; user++) {
        const lcs_side remover = lcs_other_side(user);
        const bool is_used = gain(counts, user) > 0 ||
                             (gain(counts, remover) < 0 &&
                              lcs_counts_gain(&census->names, word, user) > gain(counts, user));
        if (is_used && lcs_census_is_removed(census, word, remover))
            return true;
    }
    return false;
}

static lcs_guard judge_word(const tally *counts, lcs_text word, bool may_repeat, lcs_census *census)
{
    if ((gain(counts, LCS_OURS) == 0 && gain(counts, LCS_THEIRS) == 0 &&
         gain(counts, LCS_MERGED) == 0) ||
        !lcs_has_substance(word))
        return LCS_GUARD_NONE;
    if (uses_removed_name(counts, word, census))
        return LCS_GUARD_REMOVED_NAME;
    if (is_added_twice(counts) && !may_repeat)
        return LCS_GUARD_DUPLICATE;
    return is_unbalanced(counts) ? LCS_GUARD_AMBIGUOUS : LCS_GUARD_NONE;
}

static lcs_guard judge_line(const tally *counts, lcs_text line, lcs_census *census)
{
    if (!lcs_has_substance(line))
        return LCS_GUARD_NONE;
    /* Each side removing another of two equal lines meant one to stay. */
    if (is_added_twice(counts) ||
        (counts->in[LCS_MERGED] == 0 && counts->in[LCS_OURS] > 0 && counts->in[LCS_THEIRS] > 0))
        return LCS_GUARD_DUPLICATE;
    for (lcs_side side = LCS_OURS; line.size >= SHORTEST_TELLING_LINE && side < LCS_SIDE_COUNT;
         side++) {
        const lcs_side other = lcs_other_side(side);
        const int64_t own_gain = lcs_counts_gain(&census->lines, line, side);
        const int64_t other_gain = lcs_counts_gain(&census->lines, line, other);
        if (gain(counts, side) > 0 && gain(counts, other) == 0 && own_gain > 0 && other_gain > 0 &&
            !lcs_census_base_has(census, line))
            return LCS_GUARD_DUPLICATE;
        /* One side deleted the line; the other only moved it, so it would live on. */
        if (gain(counts, side) < 0 && gain(counts, other) < 0 && own_gain < 0 && other_gain >= 0)
            return LCS_GUARD_DELETE_EDIT;
    }
    return LCS_GUARD_NONE;
}

/* Items of one list share words by nature, and so do edits that each replace one thing by one. */
static bool words_may_repeat(const lcs_proposal *proposal, const lcs_passage *passage)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    const lcs_sheet *ours = &passage->sheets[LCS_OURS];
    const lcs_sheet *theirs = &passage->sheets[LCS_THEIRS];
    if (proposal->rule == LCS_RULE_TOUCHING_LINES)
        return ours->line_count == base->line_count && theirs->line_count == base->line_count;
    return proposal->rule == LCS_RULE_SORTED_LIST || proposal->rule == LCS_RULE_BOTH_INSERTIONS ||
           (ours->word_count == base->word_count && theirs->word_count == base->word_count);
}

static lcs_status guard_words(lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage, lcs_census *census)
{
    const bool may_repeat = words_may_repeat(proposal, passage);
    tally *tallies = lcs_array_zeroed(passage->vocabulary.count, sizeof *tallies);
    if (!tallies)
        return LCS_ENOMEM;
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        const lcs_sheet *sheet = lcs_column_sheet(passage, merged, column);
        for (size_t word = 0; word < sheet->word_count; word++)
            tallies[sheet->symbols[word]].in[column]++;
    }
    for (size_t symbol = 0; symbol < passage->vocabulary.count; symbol++)
        lcs_proposal_refuse(
            proposal,
            judge_word(&tallies[symbol], passage->vocabulary.texts[symbol], may_repeat, census));
    free(tallies);
    return LCS_OK;
}

static lcs_guard judge_declaration(const tally *counts, lcs_text name, lcs_census *census)
{
    (void)census;
    return name.size && is_added_twice(counts) ? LCS_GUARD_DUPLICATE : LCS_GUARD_NONE;
}

/* What to count in each line, and how to judge the counts. */
typedef struct line_check {
    lcs_text (*part_of)(lcs_text line);
    lcs_guard (*judge)(const tally *counts, lcs_text part, lcs_census *census);
} line_check;

static lcs_status guard_lines(line_check what, lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage, lcs_census *census)
{
    size_t line_count = merged->line_count;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        line_count += passage->sheets[side].line_count;
    tally *tallies = lcs_array_zeroed(line_count, sizeof *tallies);
    lcs_interner lines = {0};
    lcs_status status = tallies ? lcs_interner_init(&lines, line_count) : LCS_ENOMEM;
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        const lcs_sheet *sheet = lcs_column_sheet(passage, merged, column);
        for (size_t line = 0; status == LCS_OK && line < sheet->line_count; line++) {
            lcs_symbol symbol = 0;
            status = lcs_interner_add(&symbol, &lines, what.part_of(lcs_sheet_line(sheet, line)));
            tallies[symbol].in[column]++;
        }
    }
    for (size_t symbol = 0; status == LCS_OK && symbol < lines.count; symbol++)
        lcs_proposal_refuse(proposal, what.judge(&tallies[symbol], lines.texts[symbol], census));
    lcs_interner_dispose(&lines);
    free(tallies);
    return status;
}

lcs_status lcs_guard_counts(lcs_proposal *proposal, const lcs_sheet *merged,
                            const lcs_passage *passage, lcs_census *census)
{
    lcs_status status = lcs_census_take(census, passage->options);
    /* Whole items that both sides added were kept once; lines within two items may well repeat. */
    if (status == LCS_OK && proposal->rule != LCS_RULE_BOTH_INSERTIONS)
        status =
            guard_lines((line_check){lcs_text_trim, judge_line}, proposal, merged, passage, census);
    if (status == LCS_OK && !passage->is_prose && proposal->rule != LCS_RULE_BOTH_INSERTIONS)
        status = guard_lines((line_check){lcs_declared_name, judge_declaration}, proposal, merged,
                             passage, census);
    return status == LCS_OK ? guard_words(proposal, merged, passage, census) : status;
}
