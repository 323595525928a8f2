/*
 * The histogram diff that JGit introduced: match a long common run that holds a rare symbol, and
 * do the same on each side of it. A box whose common symbols are all frequent goes to strays.c.
 * The runs are tried in the order that gives Git's hunks, since merges must agree with Git's.
 *
 * Of runs that are as good, the first wins. Evenly spaced edits thus leave nearly the whole box
 * after each run, so that part keeps the counts, and a bound that ends its search early.
 */
#include "align/agenda.h"
#include "align/methods.h"
#include "align/renumber.h"
#include "util/array.h"

enum {
    MOST_OCCURRENCES = 64,
    STEPS_PER_SYMBOL = 2,
};

static const uint32_t NOWHERE = UINT32_MAX;

typedef struct occurrences {
    uint32_t count;
    uint32_t first;
} occurrences;

/* The symbols of the `before` side of the box in hand. */
typedef struct histogram {
    occurrences *of_symbol; /* All counts are 0 between boxes. */
    uint32_t *next;         /* By position: the next with the same symbol. */
} histogram;

/* A common run, and how often its rarest symbol occurs in `before`. */
typedef struct candidate {
    lcs_match run;
    uint32_t rarity;
} candidate;

typedef struct hunt {
    const lcs_search *search;
    const histogram *counts;
    lcs_box box;
    candidate best;
    size_t longest_unique; /* Of the runs seen that hold a symbol which occurs once. */
    bool has_common;
    uint64_t steps;
} hunt;

static void count_symbols(const histogram *counts, const lcs_symbol *symbols, lcs_range range)
{
    for (size_t x = range.end; x-- > range.start;) {
        occurrences *seen = &counts->of_symbol[symbols[x]];
        counts->next[x] = seen->count > 0 ? seen->first : NOWHERE;
        *seen = (occurrences){seen->count + 1, (uint32_t)x};
    }
}

static void forget_symbols(const histogram *counts, const lcs_symbol *symbols, lcs_range range)
{
    for (size_t x = range.start; x < range.end; x++)
        counts->of_symbol[symbols[x]].count = 0;
}

/* Take the first symbols of the box out of the counts. True if one of the rest is now unique. */
static bool drop_symbols(const histogram *counts, const lcs_symbol *symbols, lcs_range range)
{
    for (size_t x = range.start; x < range.end; x++) {
        occurrences *seen = &counts->of_symbol[symbols[x]];
        *seen = (occurrences){seen->count - 1, counts->next[x]};
    }
    bool has_new_unique = false;
    for (size_t x = range.start; x < range.end; x++)
        has_new_unique = has_new_unique || counts->of_symbol[symbols[x]].count == 1;
    return has_new_unique;
}

/* The whole run through the matching cell `seed`. */
static candidate grow(const hunt *state, lcs_match seed)
{
    lcs_box above = lcs_box_until(state->box, seed);
    lcs_box below = lcs_box_past(state->box, seed);
    candidate found = {lcs_take_tail(state->search, &above), UINT32_MAX};
    found.run.length += seed.length + lcs_take_head(state->search, &below).length;
    const lcs_symbol *symbols = state->search->before + found.run.before;
    for (size_t i = 0; i < found.run.length && found.rarity > 1; i++)
        found.rarity = (uint32_t)lcs_min(found.rarity, state->counts->of_symbol[symbols[i]].count);
    return found;
}

/* Try the runs through row `y`, and return the first row that none of them covers. */
static size_t try_row(hunt *state, size_t y)
{
    const occurrences seen = state->counts->of_symbol[state->search->after[y]];
    size_t next_row = y + 1;
    state->has_common = state->has_common || seen.count > 0;
    if (seen.count == 0 || seen.count > state->best.rarity)
        return next_row;
    size_t covered = 0;
    for (uint32_t x = seen.first; x != NOWHERE; x = state->counts->next[x]) {
        if (x < covered)
            continue;
        const candidate found = grow(state, (lcs_match){x, y, 1});
        if (found.run.length > state->best.run.length || found.rarity < state->best.rarity)
            state->best = found;
        if (found.rarity == 1)
            state->longest_unique = lcs_max(state->longest_unique, found.run.length);
        covered = found.run.before + found.run.length;
        next_row = lcs_max(next_row, found.run.after + found.run.length);
        state->steps += found.run.length;
    }
    return next_row;
}

/*
 * Once the best run holds a unique symbol, only a longer one that does too can replace it. None is
 * longer than `*bound`, which a search of the whole box makes exact.
 */
static hunt find_best(lcs_search *search, const histogram *counts, lcs_box box, size_t *bound)
{
    const uint64_t steps_left = search->effort->steps_left;
    hunt state = {search, counts, box, .best.rarity = MOST_OCCURRENCES + 1};
    size_t y = box.after.start;
    while (y < box.after.end && state.steps <= steps_left &&
           (state.best.rarity > 1 || state.best.run.length < *bound))
        y = try_row(&state, y);
    if (y == box.after.end)
        *bound = state.longest_unique;
    state.steps += (y - box.after.start) * STEPS_PER_SYMBOL;
    return state;
}

static void divide(void *context, lcs_agenda *agenda, lcs_box box)
{
    lcs_search *search = agenda->search;
    const histogram *counts = context;
    const size_t first_part = agenda->count;
    uint64_t unpaid_steps = (uint64_t)lcs_range_size(box.before) * STEPS_PER_SYMBOL;
    size_t bound = SIZE_MAX;
    count_symbols(counts, search->before, box.before);
    while (lcs_box_short_side(box) > 0) {
        const hunt state = find_best(search, counts, box, &bound);
        const bool is_paid = lcs_search_spend(search, unpaid_steps + state.steps);
        unpaid_steps = 0;
        if (!is_paid)
            search->effort->steps_left = 0;
        if (!is_paid || state.best.rarity > MOST_OCCURRENCES) {
            /* Matches are added in order, so the rest must wait for the parts before it. */
            if (agenda->count > first_part)
                lcs_agenda_push(agenda, box, (lcs_match){0});
            else if (!is_paid)
                lcs_approximate_align(search, box);
            else if (state.has_common)
                lcs_align_without_strays(search, box);
            break;
        }
        lcs_agenda_push(agenda, lcs_box_until(box, state.best.run), state.best.run);
        const lcs_box rest = lcs_box_past(box, state.best.run);
        if (drop_symbols(counts, search->before, (lcs_range){box.before.start, rest.before.start}))
            bound = SIZE_MAX;
        box = rest;
    }
    forget_symbols(counts, search->before, box.before);
    lcs_agenda_reverse(agenda, first_part);
}

void lcs_histogram_align(lcs_search *search, lcs_box box)
{
    lcs_renumbered copy;
    if (lcs_box_short_side(box) == 0 || !lcs_renumber(&copy, search, box))
        return;
    histogram counts = {lcs_array_zeroed(copy.search.alphabet, sizeof *counts.of_symbol),
                        lcs_array_new(copy.box.before.end, sizeof *counts.next)};
    if (counts.of_symbol && counts.next)
        lcs_agenda_run(&copy.search, copy.box, divide, &counts);
    else
        lcs_search_check(&copy.search, LCS_ENOMEM);
    free(counts.of_symbol);
    free(counts.next);
    lcs_renumbered_finish(&copy, search);
}
