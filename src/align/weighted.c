/*
 * Hirschberg's split (CACM 18(6), 1975) with weights in place of ones: score the top half of
 * `before` forwards and the bottom half backwards, and cut `after` where the two sum highest.
 */
#include "align/weighted.h"

#include "align/matches.h"
#include "util/array.h"
#include "util/text.h"

typedef struct weighted_search {
    const lcs_symbol *before;
    const lcs_symbol *after;
    const uint32_t *weights;
    uint64_t *forward; /* Rows, each with one more cell than `after` has symbols. */
    uint64_t *backward;
    lcs_match_list matches;
} weighted_search;

/* row[j] becomes the best weight for `rows` and the first j `columns`; backwards, the last j. */
static void score_row(uint64_t *row, const weighted_search *search, lcs_range rows,
                      lcs_range columns, bool is_backward)
{
    const size_t width = lcs_range_size(columns);
    memset(row, 0, (width + 1) * sizeof *row);
    for (size_t i = 0; i < lcs_range_size(rows); i++) {
        const lcs_symbol symbol = search->before[is_backward ? rows.end - 1 - i : rows.start + i];
        const uint64_t weight = search->weights[symbol];
        uint64_t diagonal = 0;
        uint64_t left = 0;
        for (size_t j = 1; j <= width; j++) {
            const size_t column = is_backward ? columns.end - j : columns.start + j - 1;
            const uint64_t matched = search->after[column] == symbol ? diagonal + weight : 0;
            diagonal = row[j];
            const uint64_t best = matched > diagonal ? matched : diagonal;
            row[j] = left = best > left ? best : left;
        }
    }
}

static size_t find_cut(const weighted_search *search, lcs_range rows, size_t middle,
                       lcs_range columns)
{
    const size_t width = lcs_range_size(columns);
    const uint64_t *top = search->forward;
    const uint64_t *bottom = search->backward;
    score_row(search->forward, search, (lcs_range){rows.start, middle}, columns, false);
    score_row(search->backward, search, (lcs_range){middle, rows.end}, columns, true);
    size_t best = 0;
    for (size_t j = 1; j <= width; j++) {
        if (top[j] + bottom[width - j] > top[best] + bottom[width - best])
            best = j;
    }
    return columns.start + best;
}

static void match_one(weighted_search *search, size_t row, lcs_range columns)
{
    while (columns.start < columns.end && search->after[columns.start] != search->before[row])
        columns.start++;
    if (columns.start < columns.end)
        lcs_match_list_add(&search->matches, (lcs_match){row, columns.start, 1});
}

/* Equal ends can be matched at once: any other partner would be of the same weight. */
static void solve(weighted_search *search, lcs_range rows, lcs_range columns)
{
    lcs_match head = {rows.start, columns.start, 0};
    for (; rows.start < rows.end && columns.start < columns.end &&
           search->before[rows.start] == search->after[columns.start];
         rows.start++, columns.start++)
        head.length++;
    size_t tail = 0;
    for (; rows.start < rows.end && columns.start < columns.end &&
           search->before[rows.end - 1] == search->after[columns.end - 1];
         rows.end--, columns.end--)
        tail++;

    lcs_match_list_add(&search->matches, head);
    if (lcs_range_size(rows) == 1) {
        match_one(search, rows.start, columns);
    } else if (lcs_range_size(rows) && lcs_range_size(columns)) {
        const size_t middle = rows.start + lcs_range_size(rows) / 2;
        const size_t cut = find_cut(search, rows, middle, columns);
        solve(search, (lcs_range){rows.start, middle}, (lcs_range){columns.start, cut});
        solve(search, (lcs_range){middle, rows.end}, (lcs_range){cut, columns.end});
    }
    lcs_match_list_add(&search->matches, (lcs_match){rows.end, columns.end, tail});
}

lcs_status lcs_align_weighted(lcs_alignment *out, lcs_sequence before, lcs_sequence after,
                              const uint32_t *weights)
{
    *out = (lcs_alignment){0};
    if (before.count > LCS_MAX_SIZE || after.count > LCS_MAX_SIZE)
        return LCS_ETOOBIG;
    uint64_t *rows = lcs_array_new(after.count + 1, 2 * sizeof *rows);
    if (!rows)
        return LCS_ENOMEM;
    weighted_search search = {.before = before.symbols,
                              .after = after.symbols,
                              .weights = weights,
                              .forward = rows,
                              .backward = rows + after.count + 1};
    solve(&search, (lcs_range){0, before.count}, (lcs_range){0, after.count});
    free(rows);
    return lcs_match_list_finish(out, &search.matches, false);
}

uint64_t lcs_alignment_weight(const lcs_alignment *alignment, lcs_sequence before,
                              const uint32_t *weights)
{
    uint64_t weight = 0;
    for (size_t i = 0; i < alignment->count; i++) {
        const lcs_match match = alignment->matches[i];
        for (size_t at = match.before; at < match.before + match.length; at++)
            weight += weights[before.symbols[at]];
    }
    return weight;
}
