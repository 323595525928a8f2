#include "merge/tally.h"

#include "align/seed.h"
#include "util/array.h"

enum {
    FEWEST_SLOTS = 64
};

static bool is_free(const lcs_counts *slot)
{
    return !(slot->in[LCS_BASE] | slot->in[LCS_OURS] | slot->in[LCS_THEIRS] | slot->in[LCS_MERGED]);
}

/* The seed is random, so no file can crowd one slot. */
static lcs_counts *find(const lcs_tally *tally, uint64_t sum)
{
    const size_t mask = tally->slot_count - 1;
    size_t at = (size_t)((sum ^ sum >> 32) * tally->seed >> 32) & mask;
    while (!is_free(&tally->slots[at]) && tally->slots[at].sum != sum)
        at = (at + 1) & mask;
    return &tally->slots[at];
}

static void grow(lcs_tally *tally)
{
    lcs_tally grown = {.slot_count = lcs_max(4 * tally->slot_count, FEWEST_SLOTS),
                       .count = tally->count,
                       .seed = tally->seed ? tally->seed : lcs_random_seed() | 1};
    grown.slots = lcs_array_zeroed(grown.slot_count, sizeof *grown.slots);
    if (!grown.slots) {
        tally->status = LCS_ENOMEM;
        return;
    }
    for (size_t i = 0; i < tally->slot_count; i++) {
        if (!is_free(&tally->slots[i]))
            *find(&grown, tally->slots[i].sum) = tally->slots[i];
    }
    free(tally->slots);
    *tally = grown;
}

uint32_t lcs_tally_add(lcs_tally *tally, uint64_t sum, size_t column)
{
    if (tally->status == LCS_OK && 3 * tally->count >= 2 * tally->slot_count)
        grow(tally);
    if (tally->status != LCS_OK)
        return 0;
    lcs_counts *slot = find(tally, sum);
    tally->count += is_free(slot);
    slot->sum = sum;
    return ++slot->in[column];
}

bool lcs_tally_raise(lcs_tally *tally, uint64_t sum)
{
    lcs_counts *slot = tally->slots ? find(tally, sum) : NULL;
    if (!slot || is_free(slot))
        return false;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        slot->in[side]++;
    return true;
}

lcs_counts lcs_tally_of(const lcs_tally *tally, uint64_t sum)
{
    return tally->slots ? *find(tally, sum) : (lcs_counts){0};
}

lcs_status lcs_tally_dispose(lcs_tally *tally)
{
    const lcs_status status = tally->status;
    free(tally->slots);
    *tally = (lcs_tally){0};
    return status;
}
