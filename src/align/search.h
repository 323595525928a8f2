/*
 * What the methods of alignment share.
 *
 * An alignment is a path through a grid with `before` across and `after` down. A move right drops
 * a symbol, a move down adds one, and a diagonal move matches two. Its distance is the number of
 * moves that are not diagonal.
 *
 *         a   b   c
 *       +---+
 *     b       \
 *               +---+
 *     d             |
 *
 * Each method appends the matches of one box of the grid to the search. One that returns bool
 * returns false, having added nothing, if it would take more steps than it may. Any other failure
 * is kept in the list of matches.
 */
#ifndef LCS_ALIGN_SEARCH_H
#define LCS_ALIGN_SEARCH_H

#include "align/matches.h"
#include "util/text.h"

/** A step is 64 cells of a bit-parallel row. Other work is weighed against that. */
enum {
    LCS_STEPS_PER_CELL = 2,
    LCS_STEPS_PER_DIAGONAL = 8,
    LCS_STEPS_PER_PAIR = 32,
};

typedef struct lcs_box {
    lcs_range before;
    lcs_range after;
} lcs_box;

typedef struct lcs_search lcs_search;

typedef void (*lcs_method)(lcs_search *search, lcs_box box);

/** Settings and accounts, shared by the searches that serve one call. */
typedef struct lcs_effort {
    uint64_t steps_left;
    bool over_budget;
    lcs_method fallback; /**< Takes what is left when a method meets the budget half way. */
    bool length_only;    /**< A method may add to the matches' length without listing them. */
    bool use_threads;
    lcs_vector vector;
} lcs_effort;

struct lcs_search {
    const lcs_symbol *before;
    const lcs_symbol *after;
    size_t alphabet; /**< Once the symbols are renumbered, a bound on them; until then 0. */
    lcs_effort *effort;
    lcs_match_list matches;
};

static inline size_t lcs_box_size(lcs_box box)
{
    return lcs_range_size(box.before) + lcs_range_size(box.after);
}

static inline uint64_t lcs_box_area(lcs_box box)
{
    return (uint64_t)lcs_range_size(box.before) * lcs_range_size(box.after);
}

static inline size_t lcs_box_short_side(lcs_box box)
{
    return lcs_min(lcs_range_size(box.before), lcs_range_size(box.after));
}

static inline size_t lcs_box_long_side(lcs_box box)
{
    return lcs_max(lcs_range_size(box.before), lcs_range_size(box.after));
}

/** The part of `box` that comes before `match`. */
static inline lcs_box lcs_box_until(lcs_box box, lcs_match match)
{
    return (lcs_box){{box.before.start, match.before}, {box.after.start, match.after}};
}

/** The part of `box` that comes after `match`. */
static inline lcs_box lcs_box_past(lcs_box box, lcs_match match)
{
    return (lcs_box){{match.before + match.length, box.before.end},
                     {match.after + match.length, box.after.end}};
}

static inline void lcs_search_add(lcs_search *search, lcs_match match)
{
    lcs_match_list_add(&search->matches, match);
}

static inline bool lcs_search_failed(const lcs_search *search)
{
    return search->matches.status != LCS_OK;
}

/** Keep `status` if it is the first failure. True if the search can go on. */
static inline bool lcs_search_check(lcs_search *search, lcs_status status)
{
    if (search->matches.status == LCS_OK)
        search->matches.status = status;
    return search->matches.status == LCS_OK;
}

/** Take `steps` from the budget. False, and nothing is taken, if it has too few. */
static inline bool lcs_search_spend(lcs_search *search, uint64_t steps)
{
    if (steps > search->effort->steps_left)
        return false;
    search->effort->steps_left -= steps;
    return true;
}

/** Remove from `box`, and return, the run of matches at its start. It may be empty. */
lcs_match lcs_take_head(const lcs_search *search, lcs_box *box);

/** The same at its end. */
lcs_match lcs_take_tail(const lcs_search *search, lcs_box *box);

/** Match the common ends of `box`, and leave the rest to `method` if both sides have any. */
void lcs_align_trimmed(lcs_search *search, lcs_box box, lcs_method method);

#endif
