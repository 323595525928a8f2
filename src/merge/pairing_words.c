#include "merge/pairing.h"

#include "util/array.h"

/* Move each match to the first equal word that it can reach without passing another match. */
static void pull_matches_early(size_t *partners, lcs_sequence before, lcs_sequence after)
{
    size_t free_before = 0;
    size_t free_after = 0;
    for (size_t word = 0; word < before.count; word++) {
        size_t partner = partners[word];
        if (partner == LCS_UNPAIRED)
            continue;
        size_t moved = word;
        if (partner == free_after && before.symbols[free_before] == before.symbols[word])
            moved = free_before;
        else if (word == free_before && after.symbols[free_after] == after.symbols[partner])
            partner = free_after;
        partners[word] = LCS_UNPAIRED;
        partners[moved] = partner;
        free_before = moved + 1;
        free_after = partner + 1;
    }
}

static lcs_status pair_early(size_t *partners, lcs_sequence before, lcs_sequence after)
{
    lcs_alignment alignment;
    const lcs_status status = lcs_align(&alignment, before, after, NULL);
    for (size_t word = 0; word < before.count; word++)
        partners[word] = LCS_UNPAIRED;
    for (size_t i = 0; i < alignment.count; i++) {
        for (size_t step = 0; step < alignment.matches[i].length; step++)
            partners[alignment.matches[i].before + step] = alignment.matches[i].after + step;
    }
    lcs_alignment_dispose(&alignment);
    pull_matches_early(partners, before, after);
    return status;
}

static lcs_sequence reverse_into(lcs_symbol *room, lcs_sequence sequence)
{
    for (size_t i = 0; i < sequence.count; i++)
        room[i] = sequence.symbols[sequence.count - 1 - i];
    return (lcs_sequence){room, sequence.count};
}

/* Early, read from the end. */
static lcs_status pair_late(size_t *partners, lcs_sequence before, lcs_sequence after)
{
    lcs_symbol *room = lcs_array_new(before.count + after.count, sizeof *room);
    size_t *reversed = lcs_array_new(before.count, sizeof *reversed);
    const lcs_status status = room && reversed
                                  ? pair_early(reversed, reverse_into(room, before),
                                               reverse_into(room + before.count, after))
                                  : LCS_ENOMEM;
    for (size_t word = 0; status == LCS_OK && word < before.count; word++) {
        const size_t partner = reversed[before.count - 1 - word];
        partners[word] = partner == LCS_UNPAIRED ? partner : after.count - 1 - partner;
    }
    free(room);
    free(reversed);
    return status;
}

lcs_status lcs_pair_words(size_t *partners, lcs_sequence before, lcs_sequence after, lcs_bias bias)
{
    return bias == LCS_BIAS_EARLY ? pair_early(partners, before, after)
                                  : pair_late(partners, before, after);
}
