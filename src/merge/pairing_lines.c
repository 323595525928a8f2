/*
 * The heaviest chain of pairs, by the textbook table. A pair weighs more the more alike its lines
 * are, so an edited statement outweighs a blank line or a brace that happens to match.
 */
#include "merge/pairing.h"

#include "util/array.h"

enum {
    WEIGHT_EQUAL = 1200,
    WEIGHT_RESPACED = 1100,
    WEIGHT_SIMILAR = 1000, /* At most: it is scaled by the square of the share in common. */
    TRIVIAL_LINE_DIVISOR = 5,
    LEAST_PERCENT_IN_COMMON = 50,
    /* A long name must not outweigh all the rest of its line. */
    MOST_WORD_WEIGHT = 8,
    /* In words compared. Past the first, equal lines pair first; past the second, only they do. */
    LARGEST_WHOLE_TABLE = 1 << 18,
    LARGEST_TABLE = 1 << 22,
};

typedef struct pairing {
    const lcs_sheet *base;
    const lcs_sheet *side;
    lcs_bias bias;
    size_t *partners;
    uint32_t *unmatched; /* By symbol; all zeros between two comparisons. */
} pairing;

static size_t word_weight(const lcs_sheet *sheet, size_t word)
{
    return lcs_min(lcs_range_size(sheet->word_bytes[word]), MOST_WORD_WEIGHT);
}

static size_t percent_in_common(const pairing *state, lcs_range before, lcs_range after)
{
    size_t total = 0;
    size_t common = 0;
    for (size_t word = before.start; word < before.end; word++) {
        total += word_weight(state->base, word);
        state->unmatched[state->base->symbols[word]]++;
    }
    for (size_t word = after.start; word < after.end; word++) {
        uint32_t *left = &state->unmatched[state->side->symbols[word]];
        total += word_weight(state->side, word);
        if (*left) {
            --*left;
            common += 2 * word_weight(state->side, word);
        }
    }
    for (size_t word = before.start; word < before.end; word++)
        state->unmatched[state->base->symbols[word]] = 0;
    return total ? 100 * common / total : 0;
}

static uint32_t pair_weight(const pairing *state, size_t base_line, size_t side_line)
{
    const lcs_range before = lcs_sheet_line_words(state->base, base_line);
    const lcs_range after = lcs_sheet_line_words(state->side, side_line);
    const lcs_text text = lcs_sheet_line(state->base, base_line);
    size_t weight = 0;
    if (lcs_words_equal(state->base, before, state->side, after)) {
        const bool is_equal = lcs_text_equal(text, lcs_sheet_line(state->side, side_line));
        weight = is_equal ? WEIGHT_EQUAL : WEIGHT_RESPACED;
    } else {
        const size_t percent = percent_in_common(state, before, after);
        if (percent >= LEAST_PERCENT_IN_COMMON)
            weight = WEIGHT_SIMILAR * percent * percent / 10000;
    }
    return (uint32_t)(weight && !lcs_has_substance(text) ? weight / TRIVIAL_LINE_DIVISOR : weight);
}

static size_t table_cost(const pairing *state, lcs_range before, lcs_range after)
{
    const size_t base_words = lcs_range_size(lcs_sheet_words(state->base, before));
    const size_t side_words = lcs_range_size(lcs_sheet_words(state->side, after));
    return (base_words + lcs_range_size(before)) * lcs_range_size(after) +
           side_words * lcs_range_size(before);
}

static lcs_status pair_by_table(const pairing *state, lcs_range before, lcs_range after)
{
    size_t row = lcs_range_size(before);
    size_t column = lcs_range_size(after);
    if (row == 0 || column == 0 || table_cost(state, before, after) > LARGEST_TABLE)
        return LCS_OK;
    const size_t width = column + 1;
    uint32_t *best = lcs_array_zeroed((row + 1) * width, sizeof *best);
    if (!best)
        return LCS_ENOMEM;
    for (size_t i = 1; i <= row; i++) {
        for (size_t j = 1; j <= column; j++) {
            uint32_t *cell = &best[i * width + j];
            const uint32_t paired =
                *(cell - width - 1) + pair_weight(state, before.start + i - 1, after.start + j - 1);
            *cell = (uint32_t)lcs_max(paired, lcs_max(*(cell - width), *(cell - 1)));
        }
    }
    while (row && column) {
        const uint32_t *cell = &best[row * width + column];
        const uint32_t weight =
            pair_weight(state, before.start + row - 1, after.start + column - 1);
        const bool can_pair = weight && *cell == *(cell - width - 1) + weight;
        const bool can_skip_row = *cell == *(cell - width);
        const bool can_skip_column = *cell == *(cell - 1);
        if (can_pair && (state->bias == LCS_BIAS_LATE || !(can_skip_row || can_skip_column)))
            state->partners[before.start + --row] = after.start + --column;
        else if (can_skip_row && (state->bias == LCS_BIAS_EARLY || !can_skip_column))
            row--;
        else
            column--;
    }
    free(best);
    return LCS_OK;
}

/* For a large passage: the lines that are equal but for white space, and tables between them. */
static lcs_status pair_between_anchors(const pairing *state)
{
    const lcs_diff_options options = {.whitespace = LCS_WHITESPACE_IGNORE_ALL};
    lcs_diff diff;
    lcs_status status = lcs_diff_compute(&diff, state->base->text, state->side->text, &options);
    size_t base_line = 0;
    size_t side_line = 0;
    for (size_t i = 0; status == LCS_OK && i <= diff.count; i++) {
        const size_t end = i < diff.count ? diff.changes[i].before.start : state->base->line_count;
        while (base_line < end)
            state->partners[base_line++] = side_line++;
        if (i < diff.count) {
            status = pair_by_table(state, diff.changes[i].before, diff.changes[i].after);
            base_line = diff.changes[i].before.end;
            side_line = diff.changes[i].after.end;
        }
    }
    lcs_diff_dispose(&diff);
    return status;
}

lcs_status lcs_pair_lines(size_t *partners, const lcs_passage *passage, lcs_side side,
                          lcs_bias bias)
{
    const pairing state = {&passage->sheets[LCS_BASE], &passage->sheets[side], bias, partners,
                           lcs_array_zeroed(passage->vocabulary.count, sizeof(uint32_t))};
    if (!state.unmatched)
        return LCS_ENOMEM;
    const lcs_range before = {0, state.base->line_count};
    const lcs_range after = {0, state.side->line_count};
    for (size_t line = 0; line < before.end; line++)
        partners[line] = LCS_UNPAIRED;
    const lcs_status status = table_cost(&state, before, after) <= LARGEST_WHOLE_TABLE
                                  ? pair_by_table(&state, before, after)
                                  : pair_between_anchors(&state);
    free(state.unmatched);
    return status;
}
