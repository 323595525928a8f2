/* The rows for busy strips, against the portable row. */
#include <criterion/criterion.h>

#include "align/bit_form.h"
#include "align/bit_vectors.h"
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

/* The row starts with `full_words` of ones, which a carry under the empty mask has to cross. */
static void assert_agrees(lcs_bit_form form, test_random *random, size_t full_words)
{
    lcs_bit_row row;
    lcs_bit_row masks[SYMBOL_COUNT] = {0};
    for (size_t word = 0; word < LCS_STRIP_WORDS; word++) {
        row.words[word] = word < full_words ? UINT64_MAX : draw_word(random);
        for (size_t symbol = 1; symbol < SYMBOL_COUNT; symbol++)
            masks[symbol].words[word] = draw_word(random) | 1U << symbol;
    }
    lcs_symbol symbols[LCS_WORD_BITS] = {0};
    for (size_t y = 1; y < LCS_WORD_BITS; y++)
        symbols[y] = (lcs_symbol)test_random_below(random, SYMBOL_COUNT);
    static const uint16_t mask_of[SYMBOL_COUNT] = {0, 1, 2, 3};
    static lcs_bit_row wanted[LCS_WORD_BITS];
    static lcs_bit_row got[LCS_WORD_BITS];
    lcs_bit_batch batch = {masks, mask_of, symbols, LCS_WORD_BITS, draw_word(random) | 1, wanted};

    lcs_bit_row dealt_row = dealt(&row, form.lanes);
    const uint64_t carries = lcs_bit_form_for(LCS_VECTOR_PORTABLE).for_any_strip(&row, &batch);
    for (size_t symbol = 1; symbol < SYMBOL_COUNT; symbol++)
        masks[symbol] = dealt(&masks[symbol], form.lanes);
    batch.history = got;
    cr_assert_eq(form.for_busy_strip(&dealt_row, &batch), carries);
    for (size_t y = 0; y < LCS_WORD_BITS; y++) {
        row = dealt(&wanted[y], form.lanes);
        cr_assert_arr_eq(&got[y], &row, sizeof row, "%zu lanes, row %zu", form.lanes, y);
    }
    cr_assert_arr_eq(&dealt_row, &row, sizeof row);
}

Test(bit_row, a_busy_strip_gives_the_portable_rows)
{
    static const lcs_vector vectors[] = {LCS_VECTOR_AUTO, LCS_VECTOR_AVX2, LCS_VECTOR_AVX512};
    test_random random = test_random_seeded(1);
    for (size_t i = 0; i < LCS_COUNT_OF(vectors); i++)
        for (size_t full = 0; lcs_vector_is_supported(vectors[i]) && full <= LCS_STRIP_WORDS;
             full++)
            assert_agrees(lcs_bit_form_for(vectors[i]), &random, full);
}
