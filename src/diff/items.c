#include "diff/items.h"

#include "align/chain.h"
#include "text/tokenizer.h"
#include "util/array.h"

static lcs_status drop_gaps(lcs_items *side, const bool *is_gap)
{
    side->word_ends = lcs_array_new(side->count, sizeof *side->word_ends);
    if (!side->word_ends)
        return LCS_ENOMEM;
    size_t words = 0;
    for (size_t i = 0; i < side->count; i++) {
        side->word_ends[words] = side->starts[i + 1];
        side->starts[words] = side->starts[i];
        words += !is_gap[i];
    }
    side->ends = side->word_ends;
    side->count = words;
    return LCS_OK;
}

lcs_status lcs_items_init(lcs_items *out, lcs_token_list begun, const lcs_diff_options *options)
{
    *out = (lcs_items){0};
    lcs_tokens tokens;
    lcs_status status = lcs_tokenize_finish(&tokens, begun, options->unit, options->pattern);
    if (status != LCS_OK)
        return status;
    *out = (lcs_items){.text = tokens.text,
                       .starts = tokens.starts,
                       .ends = tokens.starts + 1,
                       .count = tokens.count};
    if (options->ignore_gaps && tokens.is_gap)
        status = drop_gaps(out, tokens.is_gap);
    free(tokens.is_gap);
    out->middle = (lcs_range){0, out->count};
    return status;
}

/* How many lines start at or before `offset`. */
static size_t lines_started(const lcs_items *side, size_t offset)
{
    return lcs_count_below(side->starts, side->count, (uint32_t)offset + 1);
}

void lcs_sides_trim_lines(lcs_items sides[2])
{
    const lcs_text before = sides[0].text;
    const lcs_text after = sides[1].text;
    if (before.size == 0 || after.size == 0)
        return;
    /* A line is left in the middle unless the bytes that bound it are common too. */
    const size_t prefix = lcs_common_prefix(before, after);
    const size_t head =
        lcs_min(lines_started(&sides[0], prefix), lines_started(&sides[1], prefix)) - 1;
    const size_t suffix = lcs_common_suffix(before, after, prefix);
    const size_t tail = sides[0].count - lines_started(&sides[0], before.size - suffix);
    for (size_t i = 0; i < 2; i++)
        sides[i].middle = (lcs_range){head, sides[i].count - tail};
}

/* Whether two items have the same bounds, once those of the second side are moved by `shift`. */
static bool is_cut_alike(const lcs_items sides[2], size_t before, size_t after, uint32_t shift)
{
    return sides[0].starts[before] == sides[1].starts[after] + shift &&
           sides[0].ends[before] == sides[1].ends[after] + shift;
}

void lcs_sides_trim_words(lcs_items sides[2])
{
    const lcs_text before = sides[0].text;
    const lcs_text after = sides[1].text;
    const size_t most = lcs_min(sides[0].count, sides[1].count);
    if (most == 0)
        return;
    const size_t prefix = lcs_common_prefix(before, after);
    size_t head = 0;
    while (head < most && sides[0].ends[head] <= prefix && is_cut_alike(sides, head, head, 0))
        head++;
    /* The head comes first, as in the alignment, and it may go on past unequal gaps. */
    while (head < most &&
           lcs_text_equal(lcs_item_text(&sides[0], head), lcs_item_text(&sides[1], head)))
        head++;
    const size_t suffix_start = before.size - lcs_common_suffix(before, after, 0);
    const uint32_t shift = (uint32_t)(before.size - after.size);
    size_t tail = 0;
    while (head + tail < most && sides[0].starts[sides[0].count - 1 - tail] >= suffix_start &&
           is_cut_alike(sides, sides[0].count - 1 - tail, sides[1].count - 1 - tail, shift))
        tail++;
    for (size_t i = 0; i < 2; i++)
        sides[i].middle = (lcs_range){head, sides[i].count - tail};
}

lcs_range lcs_items_bytes(const lcs_items *side, lcs_range items)
{
    const size_t end = items.end > 0 ? side->ends[items.end - 1] : 0;
    return (lcs_range){items.start < items.end ? side->starts[items.start] : end, end};
}

void lcs_items_dispose(lcs_items *side)
{
    free(side->starts);
    free(side->word_ends);
    free(side->symbols);
    *side = (lcs_items){0};
}
