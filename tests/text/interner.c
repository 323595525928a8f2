#include "text/interner.h"

#include "lcs/tokens.h"
#include "support/text.h"

Test(interner, numbers_texts_in_order_of_first_appearance)
{
    enum {
        COUNT = 300000 /* Enough for some 32-bit hashes to collide. */
    };
    static uint32_t keys[COUNT];
    lcs_interner interner;
    cr_assert_eq(lcs_interner_init(&interner, 0), LCS_OK);
    size_t right = 0;
    for (size_t i = 0; i < 2 * (size_t)COUNT; i++) {
        lcs_symbol symbol = 0;
        keys[i % COUNT] = (uint32_t)(i % COUNT);
        const lcs_text text = {(const char *)&keys[i % COUNT], sizeof *keys};
        right += lcs_interner_find(&symbol, &interner, text) == (i >= COUNT) &&
                 lcs_interner_add(&symbol, &interner, text) == LCS_OK && symbol == i % COUNT;
    }
    cr_assert_eq(right, 2 * (size_t)COUNT);
    cr_assert_eq(interner.count, COUNT);
    lcs_interner_dispose(&interner);
}

Test(interner, shares_symbols_among_inputs)
{
    lcs_tokens inputs[2];
    cr_assert_eq(lcs_tokenize(&inputs[0], lcs_text_of("aba"), LCS_BY_CHAR, NULL), LCS_OK);
    cr_assert_eq(lcs_tokenize(&inputs[1], lcs_text_of("cba"), LCS_BY_CHAR, NULL), LCS_OK);
    lcs_symbol symbols[6];
    cr_assert_eq(lcs_intern((lcs_symbol *[]){symbols, symbols + 3}, inputs, 2), LCS_OK);
    cr_assert_arr_eq(symbols, ((lcs_symbol[]){0, 1, 0, 2, 1, 0}), sizeof symbols);
    lcs_tokens_dispose(&inputs[0]);
    lcs_tokens_dispose(&inputs[1]);
}
