#include "lcs/diff.h"

#include "diff/side.h"
#include "diff/slide.h"
#include "util/array.h"

static void add_run(lcs_runs *runs, size_t start, size_t end, size_t rank)
{
    if (start < end)
        runs->items[runs->count++] = (lcs_run){{start, end}, rank};
}

/* What `alignment` leaves out on each side. Both lists have room for one more than it has. */
static void collect_runs(lcs_runs runs[2], const lcs_side sides[2], const lcs_alignment *alignment)
{
    const lcs_match end = {sides[0].count, sides[1].count, 0};
    lcs_match last = {0};
    size_t rank = 0;
    for (size_t i = 0; i <= alignment->count; i++) {
        const lcs_match match = i < alignment->count ? alignment->matches[i] : end;
        add_run(&runs[0], last.before + last.length, match.before, rank);
        add_run(&runs[1], last.after + last.length, match.after, rank);
        rank += match.length;
        last = match;
    }
}

static size_t rank_at(const lcs_runs *runs, size_t index)
{
    return index < runs->count ? runs->items[index].rank : SIZE_MAX;
}

/* Take run `*next` if it has `rank`; otherwise give the empty range that stands at that rank. */
static lcs_range take_run(const lcs_runs *runs, size_t *next, size_t rank)
{
    if (rank_at(runs, *next) == rank)
        return runs->items[(*next)++].items;
    const lcs_run last = *next > 0 ? runs->items[*next - 1] : (lcs_run){0};
    const size_t position = last.items.end + (rank - last.rank);
    return (lcs_range){position, position};
}

static lcs_status pair_runs(lcs_diff *out, const lcs_runs runs[2], const lcs_side sides[2])
{
    out->changes = lcs_array_new(runs[0].count + runs[1].count, sizeof *out->changes);
    if (!out->changes)
        return LCS_ENOMEM;
    for (size_t next[2] = {0, 0}; next[0] < runs[0].count || next[1] < runs[1].count;) {
        const size_t rank = lcs_min(rank_at(&runs[0], next[0]), rank_at(&runs[1], next[1]));
        const lcs_range before = take_run(&runs[0], &next[0], rank);
        const lcs_range after = take_run(&runs[1], &next[1], rank);
        out->changes[out->count++] = (lcs_change){before, after, lcs_side_bytes(&sides[0], before),
                                                  lcs_side_bytes(&sides[1], after)};
    }
    return LCS_OK;
}

static lcs_status list_changes(lcs_diff *out, const lcs_side sides[2],
                               const lcs_alignment *alignment, bool by_indent)
{
    const size_t most_runs = alignment->count + 1;
    lcs_run *room = lcs_array_new(2 * most_runs, sizeof *room);
    if (!room)
        return LCS_ENOMEM;
    lcs_runs runs[2] = {{room, 0}, {room + most_runs, 0}};
    collect_runs(runs, sides, alignment);
    lcs_slide_runs(&runs[0], &sides[0], &runs[1], by_indent);
    lcs_slide_runs(&runs[1], &sides[1], &runs[0], by_indent);
    const lcs_status status = pair_runs(out, runs, sides);
    out->over_budget = status == LCS_OK && alignment->over_budget;
    free(room);
    return status;
}

lcs_status lcs_diff_compute(lcs_diff *out, lcs_text before, lcs_text after,
                            const lcs_diff_options *options)
{
    *out = (lcs_diff){0};
    const lcs_diff_options chosen = options ? *options : (lcs_diff_options){0};
    const bool by_line = chosen.unit == LCS_BY_LINE;
    lcs_side sides[2] = {0};
    lcs_alignment alignment = {0};
    lcs_status status = lcs_side_init(&sides[0], before, &chosen);
    if (status == LCS_OK)
        status = lcs_side_init(&sides[1], after, &chosen);
    if (status == LCS_OK)
        status = lcs_sides_intern(sides, by_line ? chosen.whitespace : LCS_WHITESPACE_EXACT);
    if (status == LCS_OK)
        status = lcs_align(&alignment, (lcs_sequence){sides[0].symbols, sides[0].count},
                           (lcs_sequence){sides[1].symbols, sides[1].count}, &chosen.align);
    if (status == LCS_OK)
        status =
            list_changes(out, sides, &alignment, by_line && chosen.slide == LCS_SLIDE_READABLE);
    lcs_alignment_dispose(&alignment);
    lcs_side_dispose(&sides[0]);
    lcs_side_dispose(&sides[1]);
    return status;
}

void lcs_diff_dispose(lcs_diff *diff)
{
    free(diff->changes);
    *diff = (lcs_diff){0};
}
