/* The guards: signs that a merge which can be made should not be. All treat both sides alike. */
#ifndef LCS_MERGE_GUARDS_H
#define LCS_MERGE_GUARDS_H

#include "merge/census.h"
#include "merge/chunk.h"
#include "merge/script.h"

/** What a merge by word has met so far. All zeros to start with. */
typedef struct lcs_word_watch {
    struct lcs_side_watch {
        bool has_reworded;
        size_t reworded_until;  /**< The base word after this side's last own edit. */
        bool ends_in_operand;   /**< The last word that this edit replaced is no operator. */
        bool is_operator;       /**< This edit is to a negation, a comparison or a sign. */
        bool has_changed_value; /**< A number, a unit or, in code, a comparison or a truth value. */
        size_t value_until;
        bool has_added_words;
        bool has_touched_quote;
        bool has_swapped_quote; /**< Single for double, or the reverse. */
        bool has_moved_break;
        bool has_rewrapped; /**< It moved one between unchanged words; the other side did not. */
        bool has_new_break;
        bool has_changed_scope; /**< It added or removed a mark that reaches to a line's end. */
    } sides[LCS_SIDE_COUNT];
    bool has_shared_number; /**< Both sides changed one number alike. */
} lcs_word_watch;

/** Judge the next chunk that a side changed, against those before it. */
lcs_guard lcs_word_watch_see(lcs_word_watch *watch, const lcs_passage *passage,
                             const lcs_chunk *chunk);

/** Judge what only the whole span shows. */
lcs_guard lcs_word_watch_finish(const lcs_word_watch *watch, const lcs_passage *passage,
                                const lcs_line_span *span);

/** Judge changes to a version that is written a part to a line, to a count of the lines, or to an
 * expression that is broken over two. */
lcs_guard lcs_guard_split_value(const lcs_passage *passage,
                                const lcs_script scripts[LCS_SIDE_COUNT]);

/** Judge the place of an `edit` by `side`, given what the `other` side did around it. */
lcs_guard lcs_guard_surroundings(const lcs_passage *passage, lcs_side side, const lcs_edit *edit,
                                 const lcs_script *other);

/** Judge whether an `insertion` copies a neighbouring line that the `other` side corrected. */
lcs_guard lcs_guard_stale_copy(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                               const lcs_script *other);

/** Refuse a new use of a name that the other side replaced throughout the passage. */
lcs_status lcs_guard_renamed(lcs_proposal *proposal, const lcs_passage *passage,
                             const lcs_script scripts[LCS_SIDE_COUNT]);

/* For these three, `merged` is the proposal's text, read with the passage's vocabulary. */

/** In a table with a column for each side, a fourth for `merged`. */
enum {
    LCS_MERGED = LCS_SIDE_COUNT,
    LCS_COLUMN_COUNT,
};

static inline const lcs_sheet *lcs_column_sheet(const lcs_passage *passage, const lcs_sheet *merged,
                                                size_t column)
{
    return column == LCS_MERGED ? merged : &passage->sheets[column];
}

/** Judge a proposal by how often each word and line occurs in it and on each side. */
lcs_status lcs_guard_counts(lcs_proposal *proposal, const lcs_sheet *merged,
                            const lcs_passage *passage, lcs_census *census);

/** Judge whether a proposal is each side with the other's change, and nothing else. */
lcs_status lcs_guard_faithful(lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage);

/** Judge whether each line of a proposal is nested as the side that wrote it meant. */
lcs_status lcs_guard_nesting(lcs_proposal *proposal, const lcs_sheet *merged,
                             const lcs_passage *passage);

/**
 * Last of all, refuse the clean regions that would mix UTF-8 and a code page in one file.
 * `has_mark` says that the result will start with a byte-order mark, which the texts lack.
 */
void lcs_guard_charsets(lcs_regions *regions, bool has_mark);

#endif
