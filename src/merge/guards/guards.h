/*
 * The guards: signs that a merge which can be made should not be. All treat both sides alike, and
 * ask syntax/ what a name, a comment or a bracket is. A new one is a file and a row in table.c.
 */
#ifndef LCS_MERGE_GUARDS_H
#define LCS_MERGE_GUARDS_H

#include "merge/census.h"
#include "merge/chunk.h"
#include "merge/script.h"

/* While a rule works. */

/** What a merge by word has met so far. All zeros to start with. */
typedef struct lcs_word_watch {
    struct lcs_side_watch {
        bool has_reworded;
        size_t reworded_until;  /**< The base word after this side's last own edit. */
        bool ends_in_operand;   /**< The last word that this edit replaced is no operator. */
        bool is_operator;       /**< This edit is to a negation, a comparison or a sign. */
        bool is_similar_name;   /**< This edit gives one word for one like it. */
        bool is_annotation;     /**< This edit adds a type after a colon. */
        bool has_changed_value; /**< A number, a unit or, in code, a comparison or a truth value. */
        size_t value_until;
        bool has_added_words;
        bool has_moved_break;
        bool has_rewrapped; /**< It moved one between unchanged words; the other side did not. */
        bool has_new_break;
        bool has_changed_scope; /**< It added or removed a mark that reaches to a line's end. */
    } sides[LCS_SIDE_COUNT];
    bool has_shared_number; /**< Both sides changed one number alike. */
} lcs_word_watch;

/** Judge the next chunk that a side changed, against those before it. */
void lcs_word_watch_see(lcs_verdict *verdict, lcs_word_watch *watch, const lcs_passage *passage,
                        const lcs_chunk *chunk);

/** Judge what only the whole span shows. */
void lcs_word_watch_finish(lcs_verdict *verdict, const lcs_word_watch *watch,
                           const lcs_passage *passage, const lcs_line_span *span);

/** Judge the place of an `edit` by `side`, given what the `other` side did around it. */
void lcs_guard_surroundings(lcs_verdict *verdict, const lcs_passage *passage, lcs_side side,
                            const lcs_edit *edit, const lcs_script *other);

/* Once a rule has proposed a text for a passage. */

typedef struct lcs_trial {
    const lcs_passage *passage;
    const lcs_sheet *merged;   /**< The proposal's text, read with the passage's vocabulary. */
    const lcs_script *scripts; /**< By side. */
    const lcs_census *census;
    lcs_rule rule;
    bool is_by_structure;
} lcs_trial;

static inline const lcs_sheet *lcs_trial_sheet(const lcs_trial *trial, size_t column)
{
    return column == LCS_MERGED ? trial->merged : &trial->passage->sheets[column];
}

/** Put a proposal before each guard in the table. `is_by_structure` says what made it. */
lcs_status lcs_judge_proposal(lcs_proposal *proposal, lcs_passage *passage,
                              const lcs_census *census, bool is_by_structure);

typedef lcs_status lcs_passage_guard(lcs_verdict *verdict, const lcs_trial *trial);

lcs_passage_guard lcs_guard_split_value, lcs_guard_removed_name, lcs_guard_arity,
    lcs_guard_stale_copy, lcs_guard_doubled, lcs_guard_line_counts, lcs_guard_word_counts,
    lcs_guard_faithful, lcs_guard_nesting;

/* Once the whole result has been put together and read. */

typedef struct lcs_outcome {
    const lcs_syntax *of[LCS_COLUMN_COUNT]; /**< The three sides lie in one array. */
    lcs_range bytes[LCS_COLUMN_COUNT];      /**< The place that is judged, if it is not all. */
    const lcs_merge_options *options;
} lcs_outcome;

static inline lcs_text lcs_outcome_text(const lcs_outcome *outcome, size_t column)
{
    return lcs_text_range(outcome->of[column]->text, outcome->bytes[column]);
}

/** Put the whole result, or one finely merged place in it, before each guard in the table. */
lcs_status lcs_judge_file(lcs_verdict *verdict, const lcs_outcome *outcome);
lcs_status lcs_judge_place(lcs_verdict *verdict, const lcs_outcome *outcome);

typedef lcs_status lcs_outcome_guard(lcs_verdict *verdict, const lcs_outcome *outcome);

lcs_outcome_guard lcs_guard_malformed, lcs_guard_keys, lcs_guard_context, lcs_guard_declarations;

/**
 * Last of all, refuse the clean regions that would mix UTF-8 and a code page in one file.
 * `has_mark` says that the result will start with a byte-order mark, which the texts lack.
 */
void lcs_guard_charsets(lcs_regions *regions, bool has_mark);

#endif
