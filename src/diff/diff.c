#include "lcs/diff.h"

#include "diff/items.h"
#include "diff/slide.h"
#include "diff/symbols.h"
#include "text/tokenizer.h"
#include "util/array.h"
#include "util/parallel.h"

enum {
    /* A side has to be this large, in bytes, to repay the start of a thread. */
    LEAST_THREADED_SIZE = 1 << 18,
};

typedef struct side_task {
    lcs_items *side;
    lcs_token_list tokens;
    const lcs_diff_options *options;
} side_task;

static bool pays_thread(const lcs_diff_options *options, size_t one_size, size_t other_size)
{
    return options->align.threads > 1 && lcs_min(one_size, other_size) >= LEAST_THREADED_SIZE;
}

static lcs_status cut_side(void *context)
{
    const side_task *task = context;
    return lcs_items_init(task->side, task->tokens, task->options);
}

static size_t middle_size(const lcs_items *side)
{
    return lcs_range_size(lcs_items_bytes(side, side->middle));
}

static lcs_status align_symbols(lcs_alignment *out, const lcs_items sides[2],
                                const lcs_diff_options *options)
{
    return lcs_align(out, (lcs_sequence){sides[0].symbols, lcs_range_size(sides[0].middle)},
                     (lcs_sequence){sides[1].symbols, lcs_range_size(sides[1].middle)},
                     &options->align);
}

static lcs_status align_interned(lcs_alignment *out, lcs_items sides[2],
                                 const lcs_diff_options *options)
{
    const lcs_status status = lcs_sides_intern(sides, options->whitespace);
    return status == LCS_OK ? align_symbols(out, sides, options) : status;
}

/* Align the middles of `sides`, which this may narrow first. */
static lcs_status align_sides(lcs_alignment *out, lcs_items sides[2],
                              const lcs_diff_options *options)
{
    if (options->whitespace != LCS_WHITESPACE_EXACT)
        return align_interned(out, sides, options);
    /* Patience and histogram count items over the whole text, so they must see it all. */
    const lcs_algorithm algorithm = options->align.algorithm;
    if (algorithm != LCS_ALGORITHM_PATIENCE && algorithm != LCS_ALGORITHM_HISTOGRAM)
        (options->unit == LCS_BY_LINE ? lcs_sides_trim_lines : lcs_sides_trim_words)(sides);

    lcs_status status = lcs_sides_fingerprint(
        sides, pays_thread(options, middle_size(&sides[0]), middle_size(&sides[1])));
    if (status == LCS_OK)
        status = align_symbols(out, sides, options);
    if (status != LCS_OK || lcs_sides_confirm(sides, out, options->unit))
        return status;
    lcs_alignment_dispose(out);
    return align_interned(out, sides, options);
}

static void add_run(lcs_runs *runs, size_t start, size_t end, size_t rank)
{
    if (start < end)
        runs->items[runs->count++] = (lcs_run){{start, end}, rank};
}

/* What `alignment` leaves out on each side. Both lists have room for one more than it has. */
static void collect_runs(lcs_runs runs[2], const lcs_items sides[2], const lcs_alignment *alignment)
{
    const size_t head = sides[0].middle.start;
    const lcs_match end = {sides[0].middle.end - head, sides[1].middle.end - head, 0};
    lcs_match last = {0};
    size_t rank = head;
    for (size_t i = 0; i <= alignment->count; i++) {
        const lcs_match match = i < alignment->count ? alignment->matches[i] : end;
        add_run(&runs[0], head + last.before + last.length, head + match.before, rank);
        add_run(&runs[1], head + last.after + last.length, head + match.after, rank);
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

static size_t count_ranks(const lcs_runs runs[2])
{
    size_t count = 0;
    for (size_t next[2] = {0, 0}; next[0] < runs[0].count || next[1] < runs[1].count; count++) {
        const size_t ranks[] = {rank_at(&runs[0], next[0]), rank_at(&runs[1], next[1])};
        next[0] += ranks[0] <= ranks[1];
        next[1] += ranks[1] <= ranks[0];
    }
    return count;
}

static lcs_status pair_runs(lcs_diff *out, const lcs_runs runs[2], const lcs_items sides[2])
{
    out->changes = lcs_array_new(count_ranks(runs), sizeof *out->changes);
    if (!out->changes)
        return LCS_ENOMEM;
    for (size_t next[2] = {0, 0}; next[0] < runs[0].count || next[1] < runs[1].count;) {
        const size_t rank = lcs_min(rank_at(&runs[0], next[0]), rank_at(&runs[1], next[1]));
        const lcs_range before = take_run(&runs[0], &next[0], rank);
        const lcs_range after = take_run(&runs[1], &next[1], rank);
        out->changes[out->count++] = (lcs_change){before, after, lcs_items_bytes(&sides[0], before),
                                                  lcs_items_bytes(&sides[1], after)};
    }
    return LCS_OK;
}

static lcs_status list_changes(lcs_diff *out, const lcs_items sides[2],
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
    lcs_diff_options chosen = options ? *options : (lcs_diff_options){0};
    if (chosen.unit != LCS_BY_LINE) {
        chosen.whitespace = LCS_WHITESPACE_EXACT;
        chosen.slide = LCS_SLIDE_DOWN;
    }
    lcs_items sides[2] = {0};
    lcs_alignment alignment = {0};
    /* The room is made here, since a new thread's heap has every page still to map. */
    side_task tasks[] = {{&sides[0], lcs_tokenize_begin(before, chosen.unit), &chosen},
                         {&sides[1], lcs_tokenize_begin(after, chosen.unit), &chosen}};
    lcs_status status =
        lcs_run_both((lcs_task){cut_side, &tasks[0]}, (lcs_task){cut_side, &tasks[1]},
                     pays_thread(&chosen, before.size, after.size));
    if (status == LCS_OK)
        status = align_sides(&alignment, sides, &chosen);
    if (status == LCS_OK)
        status = list_changes(out, sides, &alignment, chosen.slide == LCS_SLIDE_READABLE);
    lcs_alignment_dispose(&alignment);
    lcs_items_dispose(&sides[0]);
    lcs_items_dispose(&sides[1]);
    return status;
}

void lcs_diff_dispose(lcs_diff *diff)
{
    free(diff->changes);
    *diff = (lcs_diff){0};
}
