#include "align/bit_row.h"

uint64_t lcs_advance_portable(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    uint64_t carries = 0;
    for (size_t y = 0; y < batch->count; y++) {
        const uint64_t *mask = batch->masks[batch->mask_of[batch->symbols[y]]].words;
        uint64_t carry = batch->carries >> y & 1;
#pragma GCC unroll 8
        for (size_t i = 0; i < LCS_STRIP_WORDS; i++) {
            const uint64_t old = row->words[i];
            const uint64_t matched = old & mask[i];
            const uint64_t sum = old + matched;
            const uint64_t total = sum + carry;
            carry = (uint64_t)(sum < old) + (total < sum);
            row->words[i] = total | (old ^ matched);
        }
        carries |= carry << y;
        if (batch->history)
            batch->history[y] = *row;
    }
    return carries;
}
