/* The diff, by every algorithm and option. Input: before and after. */
#include "lcs/diff.h"

#include "fuzz/support/input.h"

typedef struct text_pair {
    lcs_text before;
    lcs_text after;
} text_pair;

static lcs_diff_options choose_options(fuzz_input *input)
{
    lcs_diff_options options = {.pattern = fuzz_default_pattern()};
    options.unit = fuzz_choose(input, LCS_BY_CHAR + 1);
    options.ignore_gaps = fuzz_flag(input) && options.unit == LCS_BY_WORD;
    const lcs_whitespace whitespace = fuzz_choose(input, LCS_WHITESPACE_IGNORE_ALL + 1);
    options.whitespace = options.unit == LCS_BY_LINE ? whitespace : LCS_WHITESPACE_EXACT;
    options.slide = fuzz_choose(input, LCS_SLIDE_DOWN + 1);
    options.align.algorithm = fuzz_choose(input, LCS_ALGORITHM_HISTOGRAM + 1);
    options.align.minimal = fuzz_flag(input);
    const unsigned budget_bits = fuzz_choose(input, 32);
    options.align.max_steps = budget_bits >= 16 ? 1U << (budget_bits - 16) : 0;
    return options;
}

static void add_without(lcs_buffer *out, lcs_text text, const char *unwanted)
{
    for (size_t i = 0; i < text.size; i++)
        if (!text.data[i] || !strchr(unwanted, text.data[i]))
            lcs_buffer_add_byte(out, text.data[i]);
}

/* Equal in all that the options do not overlook. */
static void check_alike(lcs_text one, lcs_text other, const lcs_diff_options *options)
{
    const char *overlooked = options->whitespace == LCS_WHITESPACE_IGNORE_CR_AT_EOL ? "\r\n"
                             : options->whitespace == LCS_WHITESPACE_EXACT          ? ""
                                                                                    : " \t\r\n";
    lcs_buffer left[2] = {0};
    add_without(&left[0], one, overlooked);
    add_without(&left[1], other, overlooked);
    fuzz_assert(lcs_text_equal(lcs_buffer_text(&left[0]), lcs_buffer_text(&left[1])));
    lcs_buffer_dispose(&left[0]);
    lcs_buffer_dispose(&left[1]);
}

/* The first token from `at` on that the diff counts. */
static size_t next_item(const lcs_tokens *tokens, size_t at, const lcs_diff_options *options)
{
    return at + (options->ignore_gaps && at < tokens->count && tokens->is_gap[at]);
}

typedef struct walk {
    lcs_tokens tokens;
    size_t token;
    size_t item;
} walk;

static lcs_text take_item(walk *side, const lcs_diff_options *options)
{
    side->token = next_item(&side->tokens, side->token, options);
    fuzz_assert(side->token < side->tokens.count);
    side->item++;
    return lcs_token_text(&side->tokens, side->token++);
}

static void pass_change(walk *side, lcs_range items, lcs_range bytes,
                        const lcs_diff_options *options)
{
    fuzz_assert(side->item == items.start && items.start <= items.end);
    const bool is_empty = items.start == items.end;
    const size_t first = is_empty ? side->token : next_item(&side->tokens, side->token, options);
    while (side->item < items.end)
        take_item(side, options);
    fuzz_assert(bytes.start == side->tokens.starts[first]);
    fuzz_assert(bytes.end == side->tokens.starts[side->token]);
}

/* Outside the changes the texts are alike, so applying the changes gives the other side. */
static void check_applies(const lcs_diff *diff, text_pair texts, const lcs_diff_options *options)
{
    walk before = {0};
    walk after = {0};
    fuzz_assert(lcs_tokenize(&before.tokens, texts.before, options->unit, options->pattern) ==
                LCS_OK);
    fuzz_assert(lcs_tokenize(&after.tokens, texts.after, options->unit, options->pattern) ==
                LCS_OK);
    for (size_t i = 0; i < diff->count; i++) {
        const lcs_change *change = &diff->changes[i];
        fuzz_assert(i == 0 || change->before.start > before.item);
        fuzz_assert(lcs_range_size(change->before) || lcs_range_size(change->after));
        while (before.item < change->before.start)
            check_alike(take_item(&before, options), take_item(&after, options), options);
        pass_change(&before, change->before, change->before_bytes, options);
        pass_change(&after, change->after, change->after_bytes, options);
    }
    while (next_item(&before.tokens, before.token, options) < before.tokens.count)
        check_alike(take_item(&before, options), take_item(&after, options), options);
    fuzz_assert(next_item(&after.tokens, after.token, options) == after.tokens.count);
    lcs_tokens_dispose(&before.tokens);
    lcs_tokens_dispose(&after.tokens);
}

static size_t changed_tokens(const lcs_diff *diff)
{
    size_t count = 0;
    for (size_t i = 0; i < diff->count; i++)
        count += lcs_range_size(diff->changes[i].before) + lcs_range_size(diff->changes[i].after);
    return count;
}

static bool is_exact(lcs_algorithm algorithm)
{
    return algorithm != LCS_ALGORITHM_PATIENCE && algorithm != LCS_ALGORITHM_HISTOGRAM;
}

static void check_diff(fuzz_input *input, text_pair texts, lcs_diff_options options)
{
    lcs_diff diff;
    lcs_diff shortest;
    fuzz_assert(lcs_diff_compute(&diff, texts.before, texts.after, &options) == LCS_OK);
    check_applies(&diff, texts, &options);
    fuzz_assert(!diff.over_budget || !options.align.minimal);
    const bool is_shortest = is_exact(options.align.algorithm) && !diff.over_budget;

    options.align =
        (lcs_align_options){fuzz_choose(input, LCS_ALGORITHM_PATIENCE), .minimal = true};
    fuzz_assert(lcs_diff_compute(&shortest, texts.after, texts.before, &options) == LCS_OK);
    fuzz_assert(changed_tokens(&diff) >= changed_tokens(&shortest));
    fuzz_assert(!is_shortest || changed_tokens(&diff) == changed_tokens(&shortest));
    lcs_diff_dispose(&shortest);
    lcs_diff_dispose(&diff);
}

/*
 * Each byte stands for a run of `length` symbols, so that a short input reaches the methods that
 * only long sequences call for.
 */
static lcs_sequence stretch(fuzz_input *input, lcs_text text, unsigned length, lcs_symbol spread)
{
    lcs_buffer room = {0};
    for (size_t i = 0; i < text.size; i++) {
        const unsigned byte = (unsigned char)text.data[i];
        for (unsigned step = 0; step < (byte % 2 ? length : 1); step++) {
            const lcs_symbol symbol = (byte + step * UINT8_MAX) * spread;
            lcs_buffer_add(&room, (lcs_text){(const char *)&symbol, sizeof symbol});
        }
    }
    const lcs_text kept = fuzz_keep_buffer(input, room);
    return (lcs_sequence){(const lcs_symbol *)kept.data, kept.size / sizeof(lcs_symbol)};
}

static void check_matches(const lcs_alignment *found, lcs_sequence before, lcs_sequence after)
{
    lcs_match end = {0};
    for (size_t i = 0; i < found->count; i++) {
        const lcs_match match = found->matches[i];
        fuzz_assert(match.length && match.before >= end.before && match.after >= end.after);
        fuzz_assert(i == 0 || match.before > end.before || match.after > end.after);
        end = (lcs_match){match.before + match.length, match.after + match.length,
                          end.length + match.length};
        fuzz_assert(end.before <= before.count && end.after <= after.count);
        fuzz_assert(memcmp(before.symbols + match.before, after.symbols + match.after,
                           match.length * sizeof(lcs_symbol)) == 0);
    }
    fuzz_assert(end.length == found->length);
}

static void check_alignment(fuzz_input *input, text_pair texts, lcs_align_options options)
{
    static const lcs_symbol spreads[] = {1, 1U << 23, 0x9e3779b1};
    const bool is_quadratic = options.algorithm >= LCS_ALGORITHM_HIRSCHBERG;
    const unsigned length = 1 + fuzz_choose(input, 24) * !is_quadratic;
    const lcs_symbol spread = spreads[fuzz_choose(input, LCS_COUNT_OF(spreads))];
    const lcs_sequence before = stretch(input, texts.before, length, spread);
    const lcs_sequence after = stretch(input, texts.after, length, spread);

    size_t longest;
    const lcs_align_options rows = {LCS_ALGORITHM_BIT_PARALLEL, LCS_VECTOR_PORTABLE};
    fuzz_assert(lcs_align_length(&longest, after, before, &rows) == LCS_OK);
    lcs_alignment found;
    fuzz_assert(lcs_align(&found, before, after, &options) == LCS_OK);
    check_matches(&found, before, after);
    fuzz_assert(found.length <= longest);
    fuzz_assert(found.length == longest || found.over_budget || !is_exact(options.algorithm));
    lcs_alignment_dispose(&found);
}

void fuzz_target(fuzz_input *input)
{
    const bool is_of_symbols = fuzz_choose(input, 3) == 1;
    lcs_diff_options options = choose_options(input);
    const lcs_vector vector = fuzz_choose(input, LCS_VECTOR_AVX512 + 1);
    options.align.vector = lcs_vector_is_supported(vector) ? vector : LCS_VECTOR_AUTO;
    const lcs_text before = fuzz_text(input);
    const text_pair texts = {before, fuzz_text(input)};
    if (is_of_symbols)
        check_alignment(input, texts, options.align);
    else
        check_diff(input, texts, options);
}
