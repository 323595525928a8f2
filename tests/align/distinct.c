#include "align/distinct.h"

#include <stdio.h>

#include "align/subsequence.h"
#include "support/random.h"
#include "support/text.h"

enum {
    LONGEST = 11,
    MOST_INPUTS = 4,
    MOST_FOUND = 1 << LONGEST,
};

typedef struct problem {
    lcs_symbol symbols[MOST_INPUTS][LONGEST];
    lcs_sequence inputs[MOST_INPUTS];
    size_t count;
} problem;

typedef struct word {
    char letters[LONGEST + 1];
} word;

/* Half the problems are near copies, for which the band is narrow. */
static void make_problem(problem *out, unsigned seed, size_t count)
{
    test_random random = test_random_seeded(seed);
    const size_t alphabet = 1 + test_random_below(&random, 5);
    out->count = count;
    for (size_t d = 0; d < count; d++) {
        const size_t size = LONGEST - test_random_below(&random, seed % 3 ? 3 : LONGEST + 1);
        const size_t shift = test_random_below(&random, 2);
        for (size_t i = 0; i < LONGEST; i++) {
            const bool copies = d > 0 && seed % 2 && test_random_below(&random, 6) > 0;
            out->symbols[d][i] = copies ? out->symbols[0][(i + shift) % LONGEST]
                                        : (lcs_symbol)('a' + test_random_below(&random, alphabet));
        }
        out->inputs[d] = (lcs_sequence){out->symbols[d], size};
    }
}

static bool is_subsequence(lcs_sequence part, lcs_sequence whole)
{
    size_t found = 0;
    for (size_t i = 0; i < whole.count && found < part.count; i++)
        found += whole.symbols[i] == part.symbols[found];
    return found == part.count;
}

static word spell(lcs_sequence sequence)
{
    word result = {0};
    for (size_t i = 0; i < sequence.count; i++)
        result.letters[i] = (char)sequence.symbols[i];
    return result;
}

static int compare_words(const void *first, const void *second)
{
    return memcmp(first, second, sizeof(word));
}

/* Try every subsequence of the first input. Returns how many longest ones there are. */
static size_t search(word *found, const problem *given)
{
    size_t count = 0;
    for (unsigned chosen = 0; chosen < 1U << given->inputs[0].count; chosen++) {
        lcs_symbol symbols[LONGEST];
        lcs_sequence part = {symbols, 0};
        for (size_t i = 0; i < given->inputs[0].count; i++) {
            if (chosen >> i & 1)
                symbols[part.count++] = given->symbols[0][i];
        }
        bool fits = count == 0 || part.count >= strlen(found[0].letters);
        for (size_t d = 1; d < given->count; d++)
            fits = fits && is_subsequence(part, given->inputs[d]);
        if (fits && count && part.count > strlen(found[0].letters))
            count = 0;
        if (fits)
            found[count++] = spell(part);
    }
    qsort(found, count, sizeof *found, compare_words);
    size_t distinct = 1;
    for (size_t i = 1; i < count; i++) {
        if (compare_words(&found[i], &found[distinct - 1]) != 0)
            found[distinct++] = found[i];
    }
    return distinct;
}

static void assert_count(const lcs_lattice *lattice, const char *expected)
{
    lcs_buffer digits = {0};
    cr_assert_eq(lcs_count_distinct(&digits, lattice), LCS_OK);
    assert_text(lcs_buffer_text(&digits), expected);
    lcs_buffer_dispose(&digits);
}

Test(distinct, lists_and_counts_what_a_search_of_all_subsequences_finds)
{
    static word expected[MOST_FOUND];
    for (unsigned seed = 0; seed < 3000; seed++) {
        problem given;
        make_problem(&given, seed, 2 + seed / 6 % (MOST_INPUTS - 1));
        const size_t count = search(expected, &given);

        lcs_lattice lattice;
        lcs_listing listing;
        cr_assert_eq(lcs_lattice_build(&lattice, given.inputs, given.count), LCS_OK);
        cr_assert_eq(lcs_listing_start(&listing, &lattice), LCS_OK);
        size_t listed = 0;
        for (lcs_sequence next; lcs_listing_next(&next, &listing); listed++) {
            const word actual = spell(next);
            cr_assert(listed < count && compare_words(&actual, &expected[listed]) == 0,
                      "seed %u lists %s", seed, actual.letters);
        }
        cr_assert_eq(listed, count, "seed %u", seed);
        char digits[32];
        snprintf(digits, sizeof digits, "%zu", count);
        assert_count(&lattice, digits);
        lcs_listing_dispose(&listing);
        lcs_lattice_dispose(&lattice);
    }
}

Test(distinct, counts_past_any_machine_word)
{
    /* Each swapped pair doubles the number. */
    lcs_symbol symbols[2][400];
    for (lcs_symbol i = 0; i < 400; i++) {
        symbols[0][i] = i;
        symbols[1][i] = i ^ 1;
    }
    lcs_lattice lattice;
    const lcs_sequence inputs[] = {{symbols[0], 400}, {symbols[1], 400}};
    cr_assert_eq(lcs_lattice_build(&lattice, inputs, 2), LCS_OK);
    assert_count(&lattice, "1606938044258990275541962092341162602522202993782792835301376");
    lcs_lattice_dispose(&lattice);
}

Test(distinct, takes_long_inputs_that_are_alike_and_refuses_those_that_are_not)
{
    enum {
        SIZE = 3000
    };
    static lcs_symbol symbols[SIZE];
    test_random random = test_random_seeded(1);
    for (size_t i = 0; i < SIZE; i++)
        symbols[i] = (lcs_symbol)test_random_below(&random, 26);
    const lcs_sequence alike[] = {
        {symbols, SIZE - 2}, {symbols + 1, SIZE - 2}, {symbols + 2, SIZE - 2}};
    const lcs_sequence unlike[] = {{symbols, 1000}, {symbols + 1000, 1000}, {symbols + 2000, 1000}};

    lcs_lattice lattice;
    cr_assert_eq(lcs_lattice_build(&lattice, alike, 3), LCS_OK);
    cr_assert_eq(lattice.length, SIZE - 4);
    lcs_lattice_dispose(&lattice);
    cr_assert_eq(lcs_lattice_build(&lattice, unlike, 3), LCS_ETOOBIG);
    lcs_lattice_dispose(&lattice);
}

Test(subsequence, the_supersequence_holds_both_inputs_and_the_subsequence_is_in_both)
{
    for (unsigned seed = 0; seed < 500; seed++) {
        problem given;
        make_problem(&given, seed, 2);
        const lcs_sequence before = given.inputs[0];
        const lcs_sequence after = given.inputs[1];
        lcs_alignment alignment;
        cr_assert_eq(lcs_align(&alignment, before, after, NULL), LCS_OK);

        lcs_symbol symbols[2 * LONGEST];
        const lcs_sequence woven = {symbols, before.count + after.count - alignment.length};
        lcs_spell_supersequence(symbols, &alignment, before, after);
        cr_assert(is_subsequence(before, woven) && is_subsequence(after, woven), "seed %u", seed);
        const lcs_sequence common = {symbols, alignment.length};
        lcs_spell_subsequence(symbols, &alignment, before);
        cr_assert(is_subsequence(common, before) && is_subsequence(common, after), "seed %u", seed);
        lcs_alignment_dispose(&alignment);
    }
}
