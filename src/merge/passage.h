/* One conflict, cut into lines and words, for the rules and guards to read. */
#ifndef LCS_MERGE_PASSAGE_H
#define LCS_MERGE_PASSAGE_H

#include "merge/region.h"
#include "syntax/lines.h"
#include "text/interner.h"

/**
 * A text as lines and words. All that lies between words is white space, whatever the pattern.
 * Gap i is the white space before word i.
 */
typedef struct lcs_sheet {
    lcs_text text;
    const lcs_syntax *syntax; /**< Of the file that it lies within; NULL for a proposal. */
    size_t word_count;
    lcs_symbol *symbols;
    lcs_range *word_bytes;
    size_t line_count;
    size_t *line_starts; /**< Offsets: `line_count` + 1 of them. */
    size_t *first_words; /**< The first word of each line: `line_count` + 1 of them. */
} lcs_sheet;

typedef struct lcs_passage {
    const lcs_merge_options *options; /**< With a pattern that is not NULL. */
    bool is_prose;                    /**< By the profile, or as all of it is a comment. */
    lcs_text comment_sign; /**< What every line starts with; it then counts as white space. */
    lcs_sheet sheets[LCS_SIDE_COUNT];
    lcs_interner vocabulary;
} lcs_passage;

/** Some lines of a passage, on each side. */
typedef struct lcs_line_span {
    lcs_range lines[LCS_SIDE_COUNT];
} lcs_line_span;

/** Where several alignments are as good, whether matches go as early or as late as they can. */
typedef enum lcs_bias {
    LCS_BIAS_EARLY,
    LCS_BIAS_LATE,
} lcs_bias;

/** What the rules make of a passage. Once a guard has refused, the rest means nothing. */
typedef struct lcs_proposal {
    lcs_buffer text;
    lcs_rule rule;
    lcs_verdict verdict;
} lcs_proposal;

/** In an array that gives each line or word of the base its partner on a side: it has none. */
#define LCS_UNPAIRED SIZE_MAX

/** Read `text` as the passage's own sheets are read. Dispose of `out` whatever the status. */
lcs_status lcs_sheet_read(lcs_sheet *out, lcs_passage *passage, lcs_text text);
void lcs_sheet_dispose(lcs_sheet *sheet);

/** Dispose of `out` whatever the status. */
lcs_status lcs_passage_read(lcs_passage *out, const lcs_syntax files[LCS_SIDE_COUNT],
                            const lcs_range bytes[LCS_SIDE_COUNT],
                            const lcs_merge_options *options);
void lcs_passage_dispose(lcs_passage *passage);

static inline lcs_text lcs_sheet_lines(const lcs_sheet *sheet, lcs_range lines)
{
    return lcs_text_slice(sheet->text, sheet->line_starts[lines.start],
                          sheet->line_starts[lines.end]);
}

static inline lcs_text lcs_sheet_line(const lcs_sheet *sheet, size_t line)
{
    return lcs_sheet_lines(sheet, (lcs_range){line, line + 1});
}

static inline lcs_range lcs_sheet_words(const lcs_sheet *sheet, lcs_range lines)
{
    return (lcs_range){sheet->first_words[lines.start], sheet->first_words[lines.end]};
}

static inline lcs_range lcs_sheet_line_words(const lcs_sheet *sheet, size_t line)
{
    return lcs_sheet_words(sheet, (lcs_range){line, line + 1});
}

static inline lcs_text lcs_sheet_word(const lcs_sheet *sheet, size_t word)
{
    return lcs_text_range(sheet->text, sheet->word_bytes[word]);
}

static inline lcs_text lcs_span_text(const lcs_passage *passage, const lcs_line_span *span,
                                     lcs_side side)
{
    return lcs_sheet_lines(&passage->sheets[side], span->lines[side]);
}

static inline lcs_text lcs_sheet_text(const lcs_sheet *sheet, lcs_range words)
{
    return lcs_range_size(words) ? lcs_text_slice(sheet->text, sheet->word_bytes[words.start].start,
                                                  sheet->word_bytes[words.end - 1].end)
                                 : (lcs_text){0};
}

/** The lexeme that a word starts in, or NULL if it is a continuation. Not for a proposal. */
const lcs_lexeme *lcs_sheet_lexeme(const lcs_sheet *sheet, size_t word);

static inline bool lcs_is_refused(const lcs_proposal *proposal)
{
    return proposal->verdict.guard != LCS_GUARD_NONE;
}

/** Whether two runs of words are the same, whatever lies between them. */
bool lcs_words_equal(const lcs_sheet *a, lcs_range a_words, const lcs_sheet *b, lcs_range b_words);

#endif
