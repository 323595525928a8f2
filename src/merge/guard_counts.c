/* What counting shows: a thing added twice, an edit lost, a name used after it was removed. */
#include "merge/guards.h"
#include "util/array.h"

enum {
    MERGED = LCS_SIDE_COUNT, /* A fourth column, for the proposal. */
};

typedef struct tally {
    int64_t in[LCS_SIDE_COUNT + 1];
} tally;

static int64_t gain(const tally *counts, size_t column)
{
    return counts->in[column] - counts->in[LCS_BASE];
}

static bool is_added_twice(const tally *counts)
{
    return gain(counts, LCS_OURS) > 0 && gain(counts, LCS_THEIRS) > 0 &&
           counts->in[MERGED] > counts->in[LCS_OURS] && counts->in[MERGED] > counts->in[LCS_THEIRS];
}

/* Where only one side added a word, or only one removed it, the proposal must show both in full. */
static bool is_unbalanced(const tally *counts)
{
    const int64_t ours = gain(counts, LCS_OURS);
    const int64_t theirs = gain(counts, LCS_THEIRS);
    return ours * theirs <= 0 && gain(counts, MERGED) != ours + theirs;
}

static bool is_name(lcs_text word)
{
    return word.size > 1 && !lcs_is_digit(word.data[0]) && lcs_has_substance(word);
}

static lcs_status count_file(lcs_census *census, lcs_side side, lcs_text file,
                             const lcs_pattern *pattern)
{
    lcs_tokens tokens;
    lcs_status status = lcs_tokenize(&tokens, file, LCS_BY_WORD, pattern);
    for (size_t i = 0; status == LCS_OK && i < tokens.count; i++) {
        if (tokens.is_gap[i] || !is_name(lcs_token_text(&tokens, i)))
            continue;
        const size_t known = census->words.count;
        uint32_t(*counts)[LCS_SIDE_COUNT] =
            lcs_array_grow(census->counts, &census->capacity, known + 1, sizeof *counts);
        lcs_symbol symbol = 0;
        status = counts ? lcs_interner_add(&symbol, &census->words, lcs_token_text(&tokens, i))
                        : LCS_ENOMEM;
        if (counts)
            census->counts = counts;
        if (status == LCS_OK && symbol == known)
            memset(counts[symbol], 0, sizeof *counts);
        if (status == LCS_OK)
            counts[symbol][side]++;
    }
    lcs_tokens_dispose(&tokens);
    return status;
}

static lcs_status take_census(lcs_census *census, const lcs_passage *passage)
{
    lcs_census_dispose(census);
    lcs_status status = lcs_interner_init(&census->words, 0);
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = count_file(census, side, passage->files.of[side], passage->options->pattern);
    census->is_taken = status == LCS_OK;
    return status;
}

void lcs_census_dispose(lcs_census *census)
{
    lcs_interner_dispose(&census->words);
    free(census->counts);
    *census = (lcs_census){0};
}

static bool uses_removed_name(const tally *counts, lcs_text word, const lcs_census *census)
{
    lcs_symbol symbol = 0;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const lcs_side other = lcs_other_side(side);
        if (gain(counts, side) <= 0 || counts->in[other] > 0 || !is_name(word))
            continue;
        if (counts->in[LCS_BASE] > 0)
            return true;
        if (census->is_taken && lcs_interner_find(&symbol, &census->words, word) &&
            census->counts[symbol][LCS_BASE] > 0 && census->counts[symbol][other] == 0)
            return true;
    }
    return false;
}

static lcs_guard judge_word(const tally *counts, lcs_text word, const lcs_proposal *proposal,
                            const lcs_census *census)
{
    if (!lcs_has_substance(word))
        return LCS_GUARD_NONE;
    if (uses_removed_name(counts, word, census))
        return LCS_GUARD_REMOVED_NAME;
    if (is_added_twice(counts) && proposal->rule < LCS_RULE_SORTED_LIST)
        return LCS_GUARD_DUPLICATE;
    return is_unbalanced(counts) ? LCS_GUARD_AMBIGUOUS : LCS_GUARD_NONE;
}

static lcs_status guard_words(lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage, const lcs_census *census)
{
    tally *tallies = lcs_array_zeroed(passage->vocabulary.count, sizeof *tallies);
    if (!tallies)
        return LCS_ENOMEM;
    for (size_t column = 0; column <= MERGED; column++) {
        const lcs_sheet *sheet = column == MERGED ? merged : &passage->sheets[column];
        for (size_t word = 0; word < sheet->word_count; word++)
            tallies[sheet->symbols[word]].in[column]++;
    }
    for (size_t symbol = 0; symbol < passage->vocabulary.count; symbol++)
        lcs_proposal_refuse(
            proposal,
            judge_word(&tallies[symbol], passage->vocabulary.texts[symbol], proposal, census));
    free(tallies);
    return LCS_OK;
}

static lcs_status guard_lines(lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage)
{
    size_t line_count = merged->line_count;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        line_count += passage->sheets[side].line_count;
    tally *tallies = lcs_array_zeroed(line_count, sizeof *tallies);
    lcs_interner lines = {0};
    lcs_status status = tallies ? lcs_interner_init(&lines, line_count) : LCS_ENOMEM;
    for (size_t column = 0; column <= MERGED; column++) {
        const lcs_sheet *sheet = column == MERGED ? merged : &passage->sheets[column];
        for (size_t line = 0; status == LCS_OK && line < sheet->line_count; line++) {
            lcs_symbol symbol = 0;
            status = lcs_interner_add(&symbol, &lines, lcs_text_trim(lcs_sheet_line(sheet, line)));
            tallies[symbol].in[column]++;
        }
    }
    for (size_t symbol = 0; status == LCS_OK && symbol < lines.count; symbol++) {
        if (is_added_twice(&tallies[symbol]) && lcs_has_substance(lines.texts[symbol]))
            lcs_proposal_refuse(proposal, LCS_GUARD_DUPLICATE);
    }
    lcs_interner_dispose(&lines);
    free(tallies);
    return status;
}

lcs_status lcs_guard_counts(lcs_proposal *proposal, lcs_passage *passage, lcs_census *census)
{
    lcs_sheet merged;
    lcs_status status = lcs_sheet_read(&merged, &passage->vocabulary,
                                       lcs_buffer_text(&proposal->text), passage->options->pattern);
    if (status == LCS_OK && !census->is_taken && passage->options->profile == LCS_PROFILE_CODE)
        status = take_census(census, passage);
    if (status == LCS_OK)
        status = guard_lines(proposal, &merged, passage);
    if (status == LCS_OK)
        status = guard_words(proposal, &merged, passage, census);
    lcs_sheet_dispose(&merged);
    return status;
}
