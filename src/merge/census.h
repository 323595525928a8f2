/*
 * How often each side has each name, line and shape of call in the whole file. One that no change
 * touches is as frequent on every side, and may be left out.
 */
#ifndef LCS_MERGE_CENSUS_H
#define LCS_MERGE_CENSUS_H

#include "merge/reading.h"
#include "merge/tally.h"

/** Read-only once it is taken, so threads may share it. */
typedef struct lcs_census {
    lcs_tally names;        /**< In code; in prose, those that are marked up. Qualified too. */
    lcs_tally mentions;     /**< The same, and the words in strings. */
    lcs_tally declarations; /**< Names that an item binds. */
    lcs_tally lines;        /**< By lcs_line_sum(). */
    lcs_tally line_pairs;   /**< By lcs_line_pair_sum() of each line and the next. */
    lcs_tally shapes;       /**< By lcs_shape_kind(), mixed with the arity and with 0. */
} lcs_census;

/** `reading` is that of `regions`. Dispose of `out` whatever the status. */
lcs_status lcs_census_take(lcs_census *out, const lcs_reading *reading, const lcs_regions *regions);
void lcs_census_dispose(lcs_census *census);

/** The names in some lexemes of a text, one after another. Start with the first two set. */
typedef struct lcs_name_walk {
    const lcs_syntax *syntax;
    lcs_range lexemes;
    lcs_text string; /**< What is left of the string being read. */
    lcs_text name;
    uint64_t sum;
    uint64_t qualified_sum; /**< For a member, with the name that it follows; else 0. */
    bool is_quoted;
    bool is_declared;
    bool is_member; /**< It follows a dot or an arrow. */
} lcs_name_walk;

bool lcs_next_name(lcs_name_walk *walk);

uint64_t lcs_line_sum(lcs_text line);

static inline uint64_t lcs_line_pair_sum(lcs_text upper, lcs_text lower)
{
    return lcs_sum_mix(lcs_line_sum(upper), lcs_line_sum(lower));
}

/** One more than the positional items of `list`, if it is a call or a row; else 0. */
size_t lcs_arity_of(const lcs_syntax *syntax, const lcs_node *list);

/** For such a list: its function, or the table that it is a row of. */
uint64_t lcs_shape_kind(const lcs_syntax *syntax, const lcs_node *list);

#endif
