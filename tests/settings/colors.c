#include "settings/colors.h"

#include "support/text.h"

Test(colors, words_become_gits_escape_sequences)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"normal", ""},
        {"reset", "\033[m"},
        {"reset green", "\033[;32m"},
        {"red bold", "\033[1;31m"},
        {"normal red", "\033[41m"},
        {"brightblue default", "\033[94;49m"},
        {"9 254", "\033[91;48;5;254m"},
        {"#ff0080 #0f0", "\033[38;2;255;0;128;48;2;0;255;0m"},
        {"nobold no-dim ul reverse", "\033[4;7;22m"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(cases); i++) {
        char sequence[COLOR_CAPACITY];
        cr_assert(color_parse(sequence, cases[i][0]), "%s", cases[i][0]);
        assert_text(lcs_text_of(sequence), cases[i][1]);
    }
}

Test(colors, the_longest_one_fits)
{
    char sequence[COLOR_CAPACITY];
    cr_assert(color_parse(sequence, "reset #fff #fff bold dim italic ul blink reverse strike "
                                    "nobold noitalic noul noblink noreverse nostrike"));
    cr_assert(lcs_text_ends_with(lcs_text_of(sequence), ";48;2;255;255;255m"));
}

Test(colors, bad_words_are_refused)
{
    static const char *const cases[] = {"plaid", "red green blue", "256",
                                        "#12",   "#12345g",        "bright"};
    for (size_t i = 0; i < LCS_COUNT_OF(cases); i++) {
        char sequence[COLOR_CAPACITY];
        cr_assert_not(color_parse(sequence, cases[i]), "%s", cases[i]);
    }
}
