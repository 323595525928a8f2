/* Each vector form that this processor runs, against the portable row. */
#include <criterion/criterion.h>

#include "align/bit_form.h"
#include "support/random.h"
#include "util/text.h"

enum {
    SYMBOL_COUNT = 4
};

static uint64_t draw_word(test_random *random)
{
    uint64_t word = 0;
    for (size_t byte = 0; byte < sizeof word; byte++)
        word = word << 8 | test_random_below(random, 256);
    return word;
}

static lcs_bit_row dealt(const lcs_bit_row *plain, size_t lanes)
{
    lcs_bit_row row;
    for (size_t word = 0; word < LCS_STRIP_WORDS; word++)
        row.words[lcs_dealt_place(word, lanes)] = plain->words[word];
    return row;
}

/* What a batch is made of. Each figure is a chance in 64. */
typedef struct recipe {
    size_t words_of_ones;
    size_t empty_words;
    size_t empty_masks;
    size_t carries;
} recipe;

static bool happens(test_random *random, size_t chance)
{
    return test_random_below(random, 64) < chance;
}

/* Few zeros, so that a word may come to be all ones in the course of a batch. */
static uint64_t draw_row_word(test_random *random, const recipe *mix)
{
    if (happens(random, mix->words_of_ones))
        return UINT64_MAX;
    return happens(random, 8) ? ~((uint64_t)1 << test_random_below(random, LCS_WORD_BITS))
                              : draw_word(random);
}

static void assert_agrees(lcs_bit_form form, test_random *random, const recipe *mix)
{
    lcs_bit_row row;
    lcs_bit_row masks[SYMBOL_COUNT] = {0};
    for (size_t word = 0; word < LCS_STRIP_WORDS; word++) {
        row.words[word] = draw_row_word(random, mix);
        for (size_t symbol = 1; symbol < SYMBOL_COUNT; symbol++)
            if (!happens(random, mix->empty_words))
                masks[symbol].words[word] = draw_word(random) | 1U << symbol;
    }
    static const uint16_t mask_of[SYMBOL_COUNT] = {0, 1, 2, 3};
    static lcs_bit_row wanted[LCS_WORD_BITS];
    static lcs_bit_row got[LCS_WORD_BITS];
    lcs_symbol symbols[LCS_WORD_BITS] = {0};
    lcs_bit_batch batch = {.masks = masks,
                           .mask_of = mask_of,
                           .symbols = symbols,
                           .count = lcs_min(1 + test_random_below(random, 128), LCS_WORD_BITS),
                           .history = wanted,
                           .is_busy = mix->empty_words == 0 && happens(random, 32)};
    for (size_t y = 0; y < LCS_WORD_BITS; y++) {
        if (!happens(random, mix->empty_masks))
            symbols[y] = 1 + (lcs_symbol)test_random_below(random, SYMBOL_COUNT - 1);
        batch.carries |= (uint64_t)happens(random, mix->carries) << y;
    }

    lcs_bit_row ends[] = {dealt(&row, form.lanes), dealt(&row, form.lanes)};
    const uint64_t carries = lcs_advance_portable(&row, &batch);
    for (size_t symbol = 1; symbol < SYMBOL_COUNT; symbol++)
        masks[symbol] = dealt(&masks[symbol], form.lanes);
    batch.history = NULL;
    cr_assert_eq(form.advance(&ends[0], &batch), carries);
    batch.history = got;
    cr_assert_eq(form.advance(&ends[1], &batch), carries);
    for (size_t y = 0; y < batch.count; y++) {
        row = dealt(&wanted[y], form.lanes);
        cr_assert_eq(memcmp(&got[y], &row, sizeof row), 0, "%zu lanes, row %zu", form.lanes, y);
    }
    for (size_t i = 0; i < LCS_COUNT_OF(ends); i++)
        cr_assert_eq(memcmp(&ends[i], &row, sizeof row), 0, "%zu lanes", form.lanes);
}

Test(bit_row, every_form_gives_the_portable_rows)
{
    static const size_t chances[] = {0, 0, 2, 32, 62, 64};
    const size_t count = LCS_COUNT_OF(chances);
    test_random random = test_random_seeded(1);
    for (int vector = LCS_VECTOR_AVX2; vector <= LCS_VECTOR_NEON; vector++) {
        for (size_t i = 0; lcs_vector_is_supported(vector) && i < count * count * count * count;
             i++) {
            const recipe mix = {chances[i % count], chances[i / count % count],
                                chances[i / count / count % count],
                                chances[i / count / count / count]};
            assert_agrees(lcs_bit_form_for(vector), &random, &mix);
        }
    }
}

#ifdef __aarch64__
Test(bit_row, arm64_chooses_neon)
{
    cr_assert_eq(lcs_bit_form_for(LCS_VECTOR_AUTO).advance, lcs_advance_neon);
}
#endif
