#include "util/spelling.h"

enum {
    LONGEST_NAME = 40,
    SHORTEST_START = 3,
    LETTERS_PER_SLIP = 3,
};

/* The fewest insertions, deletions, replacements and swaps of neighbours. */
static size_t count_slips(lcs_text a, lcs_text b)
{
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a.size; i++) {
        for (size_t k = 0; k <= b.size; k++) {
            size_t least = i + k;
            if (i && k)
                least = lcs_min(lcs_min(cost[i - 1][k], cost[i][k - 1]) + 1,
                                cost[i - 1][k - 1] + (a.data[i - 1] != b.data[k - 1]));
            if (i > 1 && k > 1 && a.data[i - 1] == b.data[k - 2] && a.data[i - 2] == b.data[k - 1])
                least = lcs_min(least, cost[i - 2][k - 2] + 1);
            cost[i][k] = least;
        }
    }
    return cost[a.size][b.size];
}

void lcs_spelling_offer(lcs_spelling *spelling, const char *name)
{
    const lcs_text typed = spelling->typed;
    const lcs_text known = lcs_text_of(name);
    if (typed.size > LONGEST_NAME || known.size > LONGEST_NAME)
        return;
    const size_t distance = count_slips(typed, known);
    const bool is_start =
        typed.size >= SHORTEST_START && lcs_common_prefix(typed, known) == typed.size;
    if ((is_start || distance * LETTERS_PER_SLIP <= typed.size + 1) &&
        (!spelling->nearest || distance < spelling->distance))
        *spelling = (lcs_spelling){typed, name, distance};
}
