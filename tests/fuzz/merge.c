/* The laws of the merge. Input: base, ours, theirs and a path. */
#include "lcs/merge.h"

#include "fuzz/support/input.h"
#include "text/encoding.h"

/* What the input may not hold, so that markers can be told from content. */
#define OURS_LABEL "our-own-label"
#define THEIRS_LABEL "their-own-label"

/* That of the input being run; NULL for none. */
static const lcs_language *language;

static lcs_merge_options choose_options(fuzz_input *input)
{
    lcs_merge_options options = {
        .pattern = fuzz_default_pattern(), .ours_label = OURS_LABEL, .theirs_label = THEIRS_LABEL};
    options.profile = fuzz_choose(input, LCS_PROFILE_LINES + 1);
    options.style = fuzz_choose(input, LCS_STYLE_ZDIFF3 + 1);
    options.keep_both_insertions = fuzz_choose(input, 4) == 1;
    options.join_across_punctuation = fuzz_flag(input);
    options.marker_size = fuzz_choose(input, 10);
    options.align.algorithm = fuzz_choose(input, LCS_ALGORITHM_HISTOGRAM + 1);
    return options;
}

/* Random bytes are hardly ever UTF-16, so some inputs are encoded here. */
static lcs_text take_side(fuzz_input *input, lcs_encoding encoding)
{
    lcs_text text = fuzz_text(input);
    lcs_buffer encoded = {0};
    if (encoding != LCS_ENCODING_BYTES &&
        lcs_encoding_encode(&encoded, encoding, lcs_text_of(LCS_UTF8_MARK)) == LCS_OK &&
        lcs_encoding_encode(&encoded, encoding, text) == LCS_OK)
        text = fuzz_keep(input, lcs_buffer_text(&encoded));
    lcs_buffer_dispose(&encoded);
    return text;
}

static lcs_merge_input take_sides(fuzz_input *input)
{
    const bool is_encoded = fuzz_choose(input, 4) == 1;
    const bool is_mixed = fuzz_flag(input);
    const lcs_encoding shared = fuzz_choose(input, LCS_ENCODING_UTF32BE + 1);
    lcs_text texts[3];
    for (size_t i = 0; i < LCS_COUNT_OF(texts); i++) {
        const lcs_encoding own = fuzz_choose(input, LCS_ENCODING_UTF32BE + 1);
        texts[i] = take_side(input, !is_encoded ? LCS_ENCODING_BYTES : is_mixed ? own : shared);
    }
    return (lcs_merge_input){texts[0], texts[1], texts[2]};
}

static lcs_text decoded(fuzz_input *input, lcs_text text)
{
    lcs_buffer plain = {0};
    lcs_encoding encoding;
    fuzz_assert(lcs_encoding_decode(&plain, &encoding, text) == LCS_OK);
    if (encoding != LCS_ENCODING_BYTES)
        text = fuzz_keep(input, lcs_buffer_text(&plain));
    lcs_buffer_dispose(&plain);
    return text;
}

static size_t occurrences(lcs_text text, const char *wanted)
{
    size_t count = 0;
    for (size_t at = 0; at < text.size; at++)
        count += text.data[at] == *wanted &&
                 lcs_text_starts_with(lcs_text_slice(text, at, text.size), wanted);
    return count;
}

static void check_markers(const lcs_merge_result *result, lcs_merge_input plain, lcs_text text)
{
    const lcs_text texts[] = {plain.base, plain.ours, plain.theirs};
    for (size_t i = 0; i < LCS_COUNT_OF(texts); i++)
        if (occurrences(texts[i], "-own"))
            return;
    fuzz_assert(occurrences(text, "< " OURS_LABEL) == result->conflict_count);
    fuzz_assert(occurrences(text, "> " THEIRS_LABEL) == result->conflict_count);
}

static void check_places(const lcs_merge_result *result, const lcs_merge_options *options,
                         lcs_text text)
{
    const size_t most_lines = lcs_text_count_lines(text) + occurrences(text, "\r") + 1;
    size_t conflicts = 0;
    for (size_t i = 0; i < result->place_count; i++) {
        const lcs_merge_place *place = &result->places[i];
        fuzz_assert((place->rule == LCS_RULE_NONE) != (place->guard == LCS_GUARD_NONE));
        /* A place with no text says that both sides changed only the encoding. */
        const bool has_text = place->base.size || place->ours.size || place->theirs.size;
        fuzz_assert(options->profile != LCS_PROFILE_LINES || place->rule == LCS_RULE_NONE ||
                    place->rule == LCS_RULE_DECODED || options->keep_both_insertions || !has_text);
        fuzz_assert(place->line >= (i ? place[-1].line : 1));
        fuzz_assert(place->line <= most_lines);
        conflicts += place->rule == LCS_RULE_NONE;
    }
    fuzz_assert((conflicts == 0) == (result->conflict_count == 0));
}

/* A letter that one side alone brings in must be in the result, and one that none has must not. */
static void check_letters(lcs_merge_input plain, lcs_text merged)
{
    const lcs_text texts[] = {plain.base, plain.ours, plain.theirs, merged};
    bool has[LCS_COUNT_OF(texts)][UINT8_MAX + 1] = {0};
    for (size_t i = 0; i < LCS_COUNT_OF(texts); i++)
        for (size_t at = 0; at < texts[i].size; at++)
            has[i][(unsigned char)texts[i].data[at]] = true;
    /* The labels of markers are in lower case. */
    for (size_t letter = 'A'; letter <= 'Z'; letter++) {
        const bool is_on_a_side = has[1][letter] || has[2][letter];
        fuzz_assert(has[0][letter] || has[3][letter] == is_on_a_side);
    }
}

static bool keeps_both(const lcs_merge_result *result)
{
    for (size_t i = 0; i < result->place_count; i++)
        if (result->places[i].rule == LCS_RULE_ADDED_ITEMS)
            return true;
    return false;
}

static void check_swapped(lcs_merge_input sides, const lcs_merge_options *options,
                          lcs_status status, const lcs_merge_result *result)
{
    lcs_merge_result swapped;
    fuzz_assert(lcs_merge_as(&swapped, &(lcs_merge_input){sides.base, sides.theirs, sides.ours},
                             options, language, NULL) == status);
    /* The order in which both insertions are kept can decide whether they may be. */
    if (!options->keep_both_insertions && !keeps_both(result) && !keeps_both(&swapped)) {
        fuzz_assert((swapped.conflict_count == 0) == (result->conflict_count == 0));
        fuzz_assert(result->conflict_count || lcs_text_equal(swapped.text, result->text));
    }
    lcs_merge_dispose(&swapped);
}

static void check_yields(lcs_merge_input sides, const lcs_merge_options *options, lcs_text wanted)
{
    lcs_merge_result result;
    const lcs_status status = lcs_merge_as(&result, &sides, options, language, NULL);
    fuzz_assert(status == LCS_OK || status == LCS_EBINARY);
    fuzz_assert(status != LCS_OK ||
                (!result.conflict_count && lcs_text_equal(result.text, wanted)));
    lcs_merge_dispose(&result);
}

static void check_favor(lcs_merge_input sides, lcs_merge_options options, lcs_favor favor,
                        const lcs_merge_result *marked)
{
    lcs_merge_result result;
    options.favor = favor;
    fuzz_assert(lcs_merge_as(&result, &sides, &options, language, NULL) == LCS_OK);
    fuzz_assert(result.conflict_count == 0);
    fuzz_assert(marked->conflict_count || lcs_text_equal(result.text, marked->text));
    lcs_merge_dispose(&result);
}

static void check_by_line(lcs_merge_input sides, lcs_merge_options options,
                          const lcs_merge_result *finer)
{
    lcs_merge_result result;
    options.profile = LCS_PROFILE_LINES;
    fuzz_assert(lcs_merge_as(&result, &sides, &options, language, NULL) == LCS_OK);
    fuzz_assert(result.place_count || lcs_text_equal(result.text, finer->text));
    fuzz_assert(!result.conflict_count || finer->place_count);
    lcs_merge_dispose(&result);
}

/* One law of several for each input, as each costs a merge. */
static void check_another_law(fuzz_input *input, lcs_merge_input sides,
                              const lcs_merge_options *options, const lcs_merge_result *result)
{
    const lcs_text side = sides.ours;
    const lcs_merge_input trivial[] = {
        {sides.base, side, sides.base}, {sides.base, sides.base, side}, {sides.base, side, side}};
    check_yields(trivial[fuzz_choose(input, LCS_COUNT_OF(trivial))], options, side);
    const lcs_favor favor = fuzz_choose(input, LCS_FAVOR_UNION + 1);
    if (favor == LCS_FAVOR_NONE)
        check_by_line(sides, *options, result);
    else
        check_favor(sides, *options, favor, result);
}

void fuzz_target(fuzz_input *input)
{
    const lcs_merge_options options = choose_options(input);
    const lcs_merge_input sides = take_sides(input);
    language = fuzz_language(input);
    lcs_merge_result result;
    lcs_error error = {""};
    const lcs_status status = lcs_merge_as(&result, &sides, &options, language, &error);
    check_swapped(sides, &options, status, &result);
    if (status != LCS_OK) {
        fuzz_assert((status == LCS_EBINARY || status == LCS_EENCODING) && *error.message);
        return;
    }
    const lcs_merge_input plain = {decoded(input, sides.base), decoded(input, sides.ours),
                                   decoded(input, sides.theirs)};
    /* A result in a code page may pass for UTF-16 by chance. */
    const bool has_wide_side = plain.base.data != sides.base.data ||
                               plain.ours.data != sides.ours.data ||
                               plain.theirs.data != sides.theirs.data;
    const lcs_text text = has_wide_side ? decoded(input, result.text) : result.text;
    /* With a control byte from a side in UTF-8, a result in UTF-16 does not pass for text. */
    if (!lcs_text_is_binary(text)) {
        check_markers(&result, plain, text);
        check_places(&result, &options, text);
        check_letters(plain, text);
    }
    check_another_law(input, sides, &options, &result);
    lcs_merge_dispose(&result);
}
