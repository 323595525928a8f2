#include <stdlib.h>

#include "lcs/merge.h"
#include "support/random.h"
#include "support/text.h"
#include "util/buffer.h"

enum {
    ROUNDS = 4000,
    MOST_WORDS = 96,
    /* Words are numbered from here by each side, so that every word has one origin. */
    FIRST_OURS = 100,
    FIRST_THEIRS = 200,
    WORD_LIMIT = 300,
};

typedef struct document {
    int words[MOST_WORDS];
    const char *gaps[MOST_WORDS]; /* After each word. */
    size_t count;
} document;

static const char *random_gap(test_random *random)
{
    static const char *const gaps[] = {" ", " ", " ", " ", ", ", "\n", "\n", "\n  ", "\n\n", ";\n"};
    return gaps[test_random_below(random, LCS_COUNT_OF(gaps))];
}

static void splice(document *text, size_t at, size_t removed, size_t added)
{
    const size_t rest = text->count - at - removed;
    memmove(text->words + at + added, text->words + at + removed, rest * sizeof *text->words);
    memmove(text->gaps + at + added, text->gaps + at + removed, rest * sizeof *text->gaps);
    text->count = text->count + added - removed;
}

static document edited(test_random *random, document text, int next_word)
{
    for (size_t edits = 1 + test_random_below(random, 3); edits > 0 && text.count; edits--) {
        const size_t at = test_random_below(random, text.count);
        const size_t removed = lcs_min(test_random_below(random, 3), text.count - at);
        const size_t added = test_random_below(random, 3);
        splice(&text, at, removed, added);
        for (size_t i = at; i < at + added; i++) {
            text.words[i] = next_word++;
            text.gaps[i] = random_gap(random);
        }
        if (!removed && !added)
            text.gaps[at] = random_gap(random);
    }
    return text;
}

typedef struct trial {
    document documents[3];
    lcs_buffer buffers[3];
    lcs_merge_input input;
    lcs_merge_options options;
} trial;

/* With a small `vocabulary`, words repeat and alignments tie. */
static trial make_trial(unsigned seed, int vocabulary)
{
    test_random random = test_random_seeded(seed);
    trial made = {.options.profile = seed % 2 ? LCS_PROFILE_PROSE : LCS_PROFILE_CODE};
    document *base = &made.documents[0];
    for (base->count = 0; base->count < 4 + seed % 30; base->count++) {
        base->words[base->count] = (int)base->count;
        base->gaps[base->count] = random_gap(&random);
    }
    made.documents[1] = edited(&random, *base, FIRST_OURS);
    made.documents[2] = edited(&random, *base, FIRST_THEIRS);
    for (size_t side = 0; side < 3; side++) {
        const document *text = &made.documents[side];
        for (size_t i = 0; i < text->count; i++)
            lcs_buffer_printf(&made.buffers[side], "w%d%s", text->words[i] % vocabulary,
                              text->gaps[i]);
    }
    made.input =
        (lcs_merge_input){lcs_buffer_text(&made.buffers[0]), lcs_buffer_text(&made.buffers[1]),
                          lcs_buffer_text(&made.buffers[2])};
    return made;
}

static void dispose_trial(trial *made)
{
    for (size_t side = 0; side < 3; side++)
        lcs_buffer_dispose(&made->buffers[side]);
}

static lcs_merge_result merged(lcs_text base, lcs_text ours, lcs_text theirs,
                               const lcs_merge_options *options)
{
    lcs_merge_result result;
    cr_assert_eq(lcs_merge(&result, &(lcs_merge_input){base, ours, theirs}, options, NULL), LCS_OK);
    return result;
}

/* Whether the merge was clean and took a rule. */
static bool check_laws(lcs_merge_input input, const lcs_merge_options *options, unsigned seed)
{
    lcs_merge_result results[] = {
        merged(input.base, input.ours, input.theirs, options),
        merged(input.base, input.theirs, input.ours, options),
        merged(input.base, input.ours, input.base, options),
        merged(input.base, input.base, input.ours, options),
        merged(input.base, input.ours, input.ours, options),
    };
    const bool is_clean = results[0].conflict_count == 0;
    cr_assert_eq(results[1].conflict_count == 0, is_clean, "seed %u", seed);
    cr_assert(!is_clean || lcs_text_equal(results[0].text, results[1].text), "seed %u", seed);
    for (size_t i = 2; i < LCS_COUNT_OF(results); i++)
        cr_assert(!results[i].conflict_count && !results[i].place_count &&
                      lcs_text_equal(results[i].text, input.ours),
                  "seed %u", seed);
    const bool is_finer = is_clean && results[0].place_count;
    for (size_t i = 0; i < LCS_COUNT_OF(results); i++)
        lcs_merge_dispose(&results[i]);
    return is_finer;
}

Test(merge_properties, sides_swap_and_an_unchanged_or_equal_side_yields_the_other)
{
    size_t finer = 0;
    for (unsigned seed = 0; seed < ROUNDS; seed++) {
        trial made = make_trial(seed, seed % 3 ? 7 : WORD_LIMIT);
        finer += check_laws(made.input, &made.options, seed);
        dispose_trial(&made);
    }
    cr_assert_gt(finer, ROUNDS / 20);
}

Test(merge_properties, the_laws_hold_on_awkward_bytes)
{
    static const char *const pieces[] = {"a",    "b",        "1",    " ",  "\t",
                                         "\n",   "\n",       "\r\n", "\r", "\xef\xbb\xbf",
                                         "\xe9", "\xc3\xa9", "(",    ",",  "=======\n"};
    size_t finer = 0;
    for (unsigned seed = 0; seed < ROUNDS; seed++) {
        test_random random = test_random_seeded(seed);
        lcs_buffer buffers[3] = {0};
        for (size_t count = test_random_below(&random, 12); count > 0; count--) {
            const char *shared = pieces[test_random_below(&random, LCS_COUNT_OF(pieces))];
            for (size_t side = 0; side < 3; side++) {
                const size_t own = test_random_below(&random, 8 * LCS_COUNT_OF(pieces));
                lcs_buffer_add_string(&buffers[side],
                                      own < LCS_COUNT_OF(pieces) ? pieces[own] : shared);
            }
        }
        const lcs_merge_input input = {lcs_buffer_text(&buffers[0]), lcs_buffer_text(&buffers[1]),
                                       lcs_buffer_text(&buffers[2])};
        finer += check_laws(input, NULL, seed);
        for (size_t side = 0; side < 3; side++)
            lcs_buffer_dispose(&buffers[side]);
    }
    cr_assert_gt(finer, ROUNDS / 100);
}

/* Fills `places`, by word, with its rank in the text from 1. No word of a clean text repeats. */
static void locate_words(size_t places[WORD_LIMIT], lcs_text text, bool is_clean, unsigned seed)
{
    char *copy = lcs_text_copy(text);
    size_t rank = 0;
    for (char *at = copy; (at = strchr(at, 'w')) != NULL;) {
        const long word = strtol(at + 1, &at, 10);
        cr_assert(word < WORD_LIMIT && (!is_clean || places[word] == 0), "seed %u", seed);
        places[word] = ++rank;
    }
    free(copy);
}

static bool has_word(const document *text, int word)
{
    size_t i = 0;
    while (i < text->count && text->words[i] != word)
        i++;
    return i < text->count;
}

Test(merge_properties, no_word_is_lost_invented_or_put_out_of_order)
{
    for (unsigned seed = 0; seed < ROUNDS; seed++) {
        trial made = make_trial(seed, WORD_LIMIT);
        made.options.keep_both_insertions = seed % 5 == 0;
        lcs_merge_result result =
            merged(made.input.base, made.input.ours, made.input.theirs, &made.options);
        const bool is_clean = result.conflict_count == 0;
        size_t places[WORD_LIMIT] = {0};
        locate_words(places, result.text, is_clean, seed);
        for (int word = 0; word < WORD_LIMIT; word++) {
            const int sides =
                has_word(&made.documents[1], word) + has_word(&made.documents[2], word);
            const bool is_wanted = sides == (word < FIRST_OURS ? 2 : 1);
            /* By line, as in Git, a word that one side deleted lives on if the other moved it. */
            const bool may_stay = !is_clean || (sides > 0 && result.place_count == 0);
            cr_assert(is_wanted ? places[word] : may_stay || !places[word], "seed %u, w%d", seed,
                      word);
        }
        for (size_t side = 1; is_clean && side < 3; side++) {
            size_t last = 0;
            for (size_t i = 0; i < made.documents[side].count; i++) {
                const size_t place = places[made.documents[side].words[i]];
                cr_assert(place == 0 || place > last, "seed %u", seed);
                last = lcs_max(last, place);
            }
        }
        lcs_merge_dispose(&result);
        dispose_trial(&made);
    }
}

Test(merge_properties, by_line_takes_no_rule_and_what_it_merges_is_final)
{
    for (unsigned seed = 0; seed < ROUNDS; seed++) {
        trial made = make_trial(seed, seed % 3 ? 7 : WORD_LIMIT);
        lcs_merge_result finer =
            merged(made.input.base, made.input.ours, made.input.theirs, &made.options);
        made.options.profile = LCS_PROFILE_LINES;
        lcs_merge_result by_line =
            merged(made.input.base, made.input.ours, made.input.theirs, &made.options);
        for (size_t i = 0; i < by_line.place_count; i++)
            cr_assert_eq(by_line.places[i].rule, LCS_RULE_NONE, "seed %u", seed);
        if (by_line.conflict_count)
            cr_assert_gt(finer.place_count, 0, "seed %u", seed);
        else
            cr_assert(!finer.place_count && lcs_text_equal(finer.text, by_line.text), "seed %u",
                      seed);
        lcs_merge_dispose(&finer);
        lcs_merge_dispose(&by_line);
        dispose_trial(&made);
    }
}
