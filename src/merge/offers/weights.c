/*
 * How much each fact speaks for a candidate, in tenths of a natural logarithm of the odds that a
 * person chooses it. contrib/fit-offers measures them on real histories and writes the tables.
 */
#include "merge/offers/slate.h"

/* The columns are the families: one side, both sides, a blend. */
typedef int8_t weights[LCS_FAMILY_COUNT];

#include "merge/offers/weights.inc"

static int weigh(uint32_t bits, const weights *table, lcs_family family)
{
    int sum = 0;
    for (; bits; bits >>= 1, table++)
        sum += bits & 1 ? (*table)[family] : 0;
    return sum;
}

int lcs_candidate_score(const lcs_candidate *candidate, const uint32_t habits[LCS_SIDE_COUNT])
{
    const lcs_family family = candidate->family;
    return weigh(candidate->sources[LCS_OURS] | candidate->sources[LCS_THEIRS], of_source, family) +
           weigh(candidate->signs, of_sign, family) +
           weigh(habits[candidate->side], of_own_habit, family) +
           weigh(habits[lcs_other_side(candidate->side)], of_other_habit, family);
}
