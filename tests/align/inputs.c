#include "inputs.h"

#include <criterion/criterion.h>

#include "util/array.h"
#include "util/text.h"

/* Spread over all 32 bits, from 0 on. */
static lcs_symbol draw(test_random *random, size_t alphabet)
{
    return (lcs_symbol)test_random_below(random, alphabet) * 0x9e3779b1U;
}

static lcs_symbol *draw_many(test_random *random, size_t count, size_t alphabet)
{
    lcs_symbol *symbols = lcs_array_new(count, sizeof *symbols);
    for (size_t i = 0; i < count; i++)
        symbols[i] = draw(random, alphabet);
    return symbols;
}

test_pair pair_unrelated(test_random *random, size_t before_count, size_t after_count,
                         size_t alphabet)
{
    lcs_symbol *before = draw_many(random, before_count, alphabet);
    return (test_pair){before, before_count, draw_many(random, after_count, alphabet), after_count};
}

test_pair pair_edited(test_random *random, size_t count, size_t alphabet, size_t edits,
                      size_t reach)
{
    test_pair pair = {draw_many(random, count, alphabet), count,
                      lcs_array_new(count + edits * reach, sizeof *pair.after), 0};
    for (size_t at = 0; at < count;) {
        if (test_random_below(random, count - at) >= edits) {
            pair.after[pair.after_count++] = pair.before[at++];
            continue;
        }
        edits--;
        /* A copy from close by is what tempts an alignment away from the best path. */
        const size_t source =
            at + count + test_random_below(random, 4 * reach) - lcs_min(2 * reach, count);
        const bool is_copy = test_random_below(random, 2);
        const size_t added = test_random_below(random, reach + 1);
        for (size_t i = 0; i < added; i++)
            pair.after[pair.after_count++] =
                is_copy ? pair.before[(source + i) % count] : draw(random, alphabet);
        at += test_random_below(random, reach + 1);
    }
    return pair;
}

void pair_dispose(test_pair *pair)
{
    free(pair->before);
    free(pair->after);
}

static bool keeps_contract(const lcs_alignment *alignment, test_pair pair)
{
    size_t x = 0;
    size_t y = 0;
    size_t length = 0;
    for (size_t i = 0; i < alignment->count; i++) {
        const lcs_match match = alignment->matches[i];
        if (match.length == 0 || match.before < x || match.after < y ||
            (i > 0 && match.before == x && match.after == y))
            return false;
        x = match.before + match.length;
        y = match.after + match.length;
        length += match.length;
        if (x > pair.before_count || y > pair.after_count ||
            memcmp(pair.before + match.before, pair.after + match.after,
                   match.length * sizeof *pair.before) != 0)
            return false;
    }
    return length == alignment->length;
}

lcs_alignment pair_align(test_pair pair, lcs_align_options options)
{
    lcs_alignment alignment;
    cr_assert_eq(lcs_align(&alignment, (lcs_sequence){pair.before, pair.before_count},
                           (lcs_sequence){pair.after, pair.after_count}, &options),
                 LCS_OK);
    cr_assert(keeps_contract(&alignment, pair), "algorithm %d, %zu by %zu", options.algorithm,
              pair.before_count, pair.after_count);
    return alignment;
}

size_t pair_length(test_pair pair, lcs_align_options options)
{
    lcs_alignment alignment = pair_align(pair, options);
    size_t length = 0;
    cr_assert_eq(lcs_align_length(&length, (lcs_sequence){pair.before, pair.before_count},
                                  (lcs_sequence){pair.after, pair.after_count}, &options),
                 LCS_OK);
    cr_assert_eq(length, alignment.length);
    cr_assert_not(alignment.over_budget);
    lcs_alignment_dispose(&alignment);
    return length;
}
