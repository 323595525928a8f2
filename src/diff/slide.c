#include "diff/slide.h"

#include "diff/indent.h"

/* The runs are rewritten in place: those before `settled` are done, those from `next` on wait. */
typedef struct slider {
    const lcs_items *side;
    lcs_runs *runs;
    size_t settled;
    size_t next;
} slider;

static void move_up(lcs_run *run, size_t distance)
{
    run->items.start -= distance;
    run->items.end -= distance;
    run->rank -= distance;
}

/* Move `run` as far up as it goes, taking in the runs that it meets. */
static void raise_run(slider *state, lcs_run *run)
{
    while (run->items.start > 0 &&
           lcs_items_equal(state->side, run->items.start - 1, run->items.end - 1)) {
        move_up(run, 1);
        if (state->settled > 0 && state->runs->items[state->settled - 1].rank == run->rank)
            run->items.start = state->runs->items[--state->settled].items.start;
    }
}

/* Move `run` as far down as it goes. True if it took in another run on the way. */
static bool lower_run(slider *state, lcs_run *run)
{
    const size_t first_waiting = state->next;
    while (run->items.end < state->side->count &&
           lcs_items_equal(state->side, run->items.start, run->items.end)) {
        *run = (lcs_run){{run->items.start + 1, run->items.end + 1}, run->rank + 1};
        if (state->next < state->runs->count && state->runs->items[state->next].rank == run->rank)
            run->items.end = state->runs->items[state->next++].items.end;
    }
    return state->next > first_waiting;
}

/* The last of `runs` whose rank is at most `rank`, or NULL. */
static const lcs_run *find_run_up_to(const lcs_runs *runs, size_t rank)
{
    size_t low = 0;
    for (size_t high = runs->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (runs->items[middle].rank <= rank)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? &runs->items[low - 1] : NULL;
}

/* Grow `run` until it meets no more runs, and leave it lowest. Returns how far it can rise. */
static size_t gather(slider *state, lcs_run *run)
{
    size_t highest_rank = 0;
    do {
        raise_run(state, run);
        highest_rank = run->rank;
    } while (lower_run(state, run));
    return run->rank - highest_rank;
}

void lcs_slide_runs(lcs_runs *runs, const lcs_items *side, const lcs_runs *others, bool by_indent)
{
    slider state = {side, runs, 0, 0};
    while (state.next < runs->count) {
        lcs_run run = runs->items[state.next++];
        const size_t freedom = gather(&state, &run);
        if (freedom > 0) {
            const lcs_run *other = find_run_up_to(others, run.rank);
            if (other && run.rank - other->rank <= freedom)
                move_up(&run, run.rank - other->rank);
            else if (by_indent)
                move_up(&run, lcs_indent_best_rise(side, run.items, freedom));
        }
        runs->items[state.settled++] = run;
    }
    runs->count = state.settled;
}
