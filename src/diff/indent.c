/*
 * A run of changed lines cuts the text twice, above and below itself. Good cuts are shallow and
 * follow a blank line. The weights are those that Michael Haggerty fitted for Git, so that both
 * programs put a hunk in the same place.
 */
#include "diff/indent.h"

enum {
    TAB_WIDTH = 8,
    DEEPEST = 200,
    MOST_BLANKS = 20,
    HIGHEST_RISE = 100,
    NO_DEPTH = -1, /* Of a blank line, and of what lies outside the text. */

    COST_AT_START = 1,
    COST_AT_END = 21,
    COST_PER_BLANK_ABOVE = -30,
    COST_PER_BLANK_BELOW = -24,
    COST_OF_DEEPER_PLACE = 60,
};

/* How the first line of text below a cut stands to the last one above it. */
typedef enum step {
    STEP_LEVEL,
    STEP_IN,
    STEP_OUT,
    STEP_OUT_AND_IN, /* As at an `else`. */
} step;

/* Without, and with, blank lines at the cut. */
static const int step_costs[][2] = {
    [STEP_LEVEL] = {0, 0},
    [STEP_IN] = {-4, 10},
    [STEP_OUT] = {23, 17},
    [STEP_OUT_AND_IN] = {24, 17},
};

/* The nearest line of text in one direction. */
typedef struct neighbour {
    int blanks; /* How many blank lines come first. */
    int depth;
} neighbour;

typedef struct rating {
    int depth;
    int cost;
} rating;

static int depth_of(const lcs_items *side, size_t index)
{
    if (index >= side->count)
        return NO_DEPTH;
    const lcs_text line = lcs_item_text(side, index);
    int depth = 0;
    for (size_t i = 0; i < line.size && depth < DEEPEST; i++) {
        if (!lcs_is_space(line.data[i]))
            return depth;
        if (line.data[i] == '\t')
            depth += TAB_WIDTH - depth % TAB_WIDTH;
        depth += line.data[i] == ' ';
    }
    return depth < DEEPEST ? NO_DEPTH : DEEPEST;
}

/* Look from line `index` on. Going up past line 0 wraps round, which is outside the text too. */
static neighbour find_neighbour(const lcs_items *side, size_t index, bool upward)
{
    for (int blanks = 0; blanks < MOST_BLANKS; blanks++) {
        const int depth = depth_of(side, index);
        if (depth != NO_DEPTH || index >= side->count)
            return (neighbour){blanks, depth};
        index = upward ? index - 1 : index + 1;
    }
    return (neighbour){MOST_BLANKS, 0};
}

static step classify(int above, int below, int further_below)
{
    if (above == NO_DEPTH || below == NO_DEPTH || above == below)
        return STEP_LEVEL;
    if (below > above)
        return STEP_IN;
    return further_below > below ? STEP_OUT_AND_IN : STEP_OUT;
}

/* Rate the cut just above line `index`. */
static rating rate_cut(const lcs_items *side, size_t index)
{
    const neighbour above = find_neighbour(side, index - 1, true);
    const neighbour further = find_neighbour(side, index + 1, false);
    neighbour below = {0, depth_of(side, index)};
    if (below.depth == NO_DEPTH)
        below = (neighbour){further.blanks + 1, further.depth};

    const step kind = classify(above.depth, below.depth, further.depth);
    const int cost = (index == 0 ? COST_AT_START : 0) + (index == side->count ? COST_AT_END : 0) +
                     above.blanks * COST_PER_BLANK_ABOVE + below.blanks * COST_PER_BLANK_BELOW +
                     step_costs[kind][above.blanks + below.blanks > 0];
    return (rating){below.depth, cost};
}

static rating rate_place(const lcs_items *side, lcs_range lines, size_t rise)
{
    const rating top = rate_cut(side, lines.start - rise);
    const rating bottom = rate_cut(side, lines.end - rise);
    return (rating){top.depth + bottom.depth, top.cost + bottom.cost};
}

static bool is_worse(rating place, rating other)
{
    const int deeper = (place.depth > other.depth) - (place.depth < other.depth);
    return place.cost + deeper * COST_OF_DEEPER_PLACE > other.cost;
}

size_t lcs_indent_best_rise(const lcs_items *side, lcs_range lines, size_t freedom)
{
    /* Past the run's own length, the places only repeat. */
    size_t best_rise = lcs_min(freedom, lcs_min(lcs_range_size(lines) + 1, HIGHEST_RISE));
    rating best = rate_place(side, lines, best_rise);
    for (size_t rise = best_rise; rise-- > 0;) {
        const rating place = rate_place(side, lines, rise);
        if (!is_worse(place, best)) {
            best = place;
            best_rise = rise;
        }
    }
    return best_rise;
}
