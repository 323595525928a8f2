/*
 * Each word is code, comment, or part of some kind of string. What a side wrote must be the same in
 * the result, and what it removed must have been the same on the other side.
 */
#include "merge/guards/guards.h"
#include "util/array.h"

/* Reads the words of a sheet in rising order. */
typedef struct sheet_walk {
    const lcs_sheet *sheet;
    size_t lexeme; /* No earlier one holds the next word. */
} sheet_walk;

static sheet_walk begin_walk(const lcs_sheet *sheet)
{
    const size_t start = sheet->word_count ? lcs_offset_of(sheet->syntax, sheet->text) : 0;
    return (sheet_walk){sheet, lcs_lexeme_from(sheet->syntax, start)};
}

/* As lcs_sheet_lexeme(), without its search. */
static const lcs_lexeme *walk_to(sheet_walk *walk, size_t word)
{
    const lcs_syntax *file = walk->sheet->syntax;
    const size_t offset = lcs_offset_of(file, lcs_sheet_word(walk->sheet, word));
    for (; walk->lexeme < file->lexeme_count; walk->lexeme++) {
        const lcs_lexeme *lexeme = &file->lexemes[walk->lexeme];
        if (lexeme->end > offset)
            return lexeme->start <= offset ? lexeme : NULL;
    }
    return NULL;
}

/* Where two quotes make the same string, they still differ over what escapes or fills in. */
static uint64_t context_of(sheet_walk *walk, size_t word)
{
    const lcs_sheet *sheet = walk->sheet;
    const lcs_lexeme *lexeme = walk_to(walk, word);
    if (!lexeme || lexeme->kind != LCS_LEXEME_STRING)
        return lexeme && lexeme->kind == LCS_LEXEME_COMMENT ? LCS_LEXEME_COMMENT : LCS_LEXEME_NAME;
    const lcs_text opening =
        lcs_string_opening(lcs_text_slice(sheet->syntax->text, lexeme->start, lexeme->end));
    if (!lcs_syntax_has(sheet->syntax, LCS_QUOTES_ALIKE) || !lcs_has_any(opening, "'\"") ||
        lcs_has_any(lcs_sheet_word(sheet, word), "\\#$"))
        return lcs_text_sum(opening, false);
    lcs_text prefix = opening;
    while (prefix.size && !lcs_is_letter(prefix.data[prefix.size - 1]))
        prefix.size--;
    return lcs_sum_mix(lcs_text_sum(prefix, true), LCS_LEXEME_STRING);
}

static const char *describe(const lcs_sheet *sheet, size_t word)
{
    const lcs_lexeme *lexeme = lcs_sheet_lexeme(sheet, word);
    if (lexeme && lexeme->kind == LCS_LEXEME_COMMENT)
        return "a comment";
    return lexeme && lexeme->kind == LCS_LEXEME_STRING ? "a string of its old kind" : "code";
}

typedef struct word_counts {
    lcs_counts *anywhere; /* By symbol. */
    lcs_tally in_context; /* Of the words that a side added or removed. */
} word_counts;

static bool is_changed(lcs_counts counts)
{
    return lcs_gain(counts, LCS_OURS) || lcs_gain(counts, LCS_THEIRS);
}

static void count_words(word_counts *counts, const lcs_sheet *const sheets[LCS_COLUMN_COUNT])
{
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        for (size_t word = 0; word < sheets[column]->word_count; word++)
            counts->anywhere[sheets[column]->symbols[word]].in[column]++;
    }
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        const lcs_sheet *sheet = sheets[column];
        sheet_walk walk = begin_walk(sheet);
        for (size_t word = 0; word < sheet->word_count; word++) {
            if (is_changed(counts->anywhere[sheet->symbols[word]]))
                lcs_tally_add(&counts->in_context,
                              lcs_sum_mix(context_of(&walk, word), sheet->symbols[word]), column);
        }
    }
}

static lcs_counts counts_in_context(const word_counts *counts, sheet_walk *walk, size_t word)
{
    return lcs_tally_of(&counts->in_context,
                        lcs_sum_mix(context_of(walk, word), walk->sheet->symbols[word]));
}

/* The result has the word, but not where `side` put it. */
static bool is_misplaced(lcs_counts anywhere, lcs_counts here, lcs_side side)
{
    const int64_t other_here = lcs_gain(here, lcs_other_side(side));
    const int64_t other_anywhere = lcs_gain(anywhere, lcs_other_side(side));
    return lcs_gain(anywhere, side) > 0 && lcs_gain(here, side) > 0 && other_here <= 0 &&
           lcs_gain(here, LCS_MERGED) < lcs_gain(here, side) + other_here &&
           lcs_gain(anywhere, LCS_MERGED) >= lcs_gain(anywhere, side) + other_anywhere;
}

/* `side` removed the word, the other only made it another thing, and so it is gone from that. */
static bool is_removed_elsewhere(lcs_counts anywhere, lcs_counts here, lcs_side side)
{
    const lcs_side other = lcs_other_side(side);
    return lcs_gain(anywhere, side) < 0 && lcs_gain(here, side) < 0 &&
           lcs_gain(anywhere, other) >= 0 &&
           lcs_gain(here, LCS_MERGED) > lcs_gain(here, side) + lcs_gain(here, other) &&
           lcs_gain(here, other) < 0 && lcs_gain(anywhere, LCS_MERGED) < lcs_gain(anywhere, other);
}

static void judge_sheet(lcs_verdict *verdict, const word_counts *counts, const lcs_sheet *sheet,
                        lcs_side owner)
{
    sheet_walk walk = begin_walk(sheet);
    for (size_t word = 0; word < sheet->word_count && verdict->guard == LCS_GUARD_NONE; word++) {
        const lcs_counts anywhere = counts->anywhere[sheet->symbols[word]];
        if (!is_changed(anywhere))
            continue;
        const lcs_counts here = counts_in_context(counts, &walk, word);
        for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
            if (owner == LCS_BASE ? is_removed_elsewhere(anywhere, here, side) &&
                                        lcs_has_substance(lcs_sheet_word(sheet, word))
                                  : owner == side && is_misplaced(anywhere, here, side))
                lcs_refuse_for(verdict, LCS_GUARD_CONTEXT, "%s %s %s, where %s no longer has %s",
                               lcs_side_name(side), owner == LCS_BASE ? "removed" : "added",
                               lcs_cite(lcs_sheet_word(sheet, word)).text,
                               lcs_side_name(lcs_other_side(side)), describe(sheet, word));
        }
    }
}

lcs_status lcs_guard_context(lcs_verdict *verdict, const lcs_outcome *outcome)
{
    lcs_passage passage;
    lcs_sheet merged = {0};
    word_counts counts = {0};
    lcs_status status =
        lcs_passage_read(&passage, outcome->of[LCS_BASE], outcome->bytes, outcome->options);
    if (status == LCS_OK)
        status = lcs_sheet_read(&merged, &passage, lcs_outcome_text(outcome, LCS_MERGED));
    merged.syntax = outcome->of[LCS_MERGED];
    counts.anywhere = lcs_array_zeroed(passage.vocabulary.count, sizeof *counts.anywhere);
    if (!counts.anywhere)
        status = LCS_ENOMEM;
    const lcs_sheet *sheets = passage.sheets;
    if (status == LCS_OK)
        count_words(&counts, (const lcs_sheet *[]){&sheets[LCS_BASE], &sheets[LCS_OURS],
                                                   &sheets[LCS_THEIRS], &merged});
    for (lcs_side side = LCS_SIDE_COUNT; status == LCS_OK && side-- > LCS_BASE;)
        judge_sheet(verdict, &counts, &passage.sheets[side], side);
    free(counts.anywhere);
    if (lcs_tally_dispose(&counts.in_context) != LCS_OK)
        status = LCS_ENOMEM;
    lcs_sheet_dispose(&merged);
    lcs_passage_dispose(&passage);
    return status;
}
