/*
 * Bit-parallel alignment. The longer side gives the columns. The left half is swept forward and
 * the right half backward, at once if that pays, and Hirschberg's rule finds where a best path
 * crosses between them. If the sweeps' checkpoints fit in memory the path is traced from there;
 * if not, the two corners are aligned in the same way.
 *
 * A path that leaves at most `slack` rows unmatched stays in a band about the diagonal. So a band
 * whose best path leaves no more than that has found the best of all; and any other band's path
 * gives a slack that is sure to be enough.
 */
#include <stdlib.h>

#include "align/bit_sweep.h"
#include "align/hirschberg.h"
#include "align/methods.h"
#include "util/parallel.h"

enum {
    LEAST_SLACK = 1024,
    SLACK_GROWTH = 8,
    /* A band that is sure to do is taken at once, unless it costs this many times the last. */
    MOST_COST_GROWTH = 16,
    /* Checkpoints take a byte for 57 steps, so this is 9 MiB of them. */
    MOST_TRACED_STEPS = 1 << 29,
    LEAST_THREADED_STEPS = 1 << 22,
};

/* One half of the columns, and the path through it, measured outward from the crossing. */
typedef struct half {
    lcs_bit_sweep sweep;
    size_t height;
    lcs_match_list path;
} half;

typedef struct halves {
    lcs_search *search;
    lcs_box box;
    bool is_turned; /* The columns are `after`. */
    lcs_sequence columns;
    lcs_sequence rows;
    size_t left_width;
    lcs_symbol *right_reversed;
    lcs_symbol *rows_reversed;
    half left;
    half right;
    size_t length;
    uint64_t steps;
} halves;

/* The same band serves the backward sweep. */
static lcs_band band_of(lcs_box box, size_t slack)
{
    const size_t height = lcs_box_short_side(box);
    return (lcs_band){lcs_box_long_side(box) - height + slack, slack, height};
}

/* Whole strips, so that only the right half has one that is partly empty. */
static size_t left_width_of(lcs_box box)
{
    const size_t strips = (lcs_box_long_side(box) + LCS_STRIP_WIDTH - 1) / LCS_STRIP_WIDTH;
    return strips / 2 * LCS_STRIP_WIDTH;
}

static uint64_t steps_of(lcs_box box, size_t slack)
{
    const lcs_band band = band_of(box, slack);
    return lcs_band_steps(band, left_width_of(box)) +
           lcs_band_steps(band, lcs_box_long_side(box) - left_width_of(box));
}

/* Dispose of `*out` either way. */
static bool halves_init(halves *out, lcs_search *search, lcs_box box)
{
    const lcs_sequence before = {search->before + box.before.start, lcs_range_size(box.before)};
    const lcs_sequence after = {search->after + box.after.start, lcs_range_size(box.after)};
    const bool is_turned = after.count > before.count;
    *out = (halves){.search = search,
                    .box = box,
                    .is_turned = is_turned,
                    .columns = is_turned ? after : before,
                    .rows = is_turned ? before : after,
                    .left_width = left_width_of(box)};
    out->right_reversed = lcs_symbols_reversed(out->columns.symbols,
                                               (lcs_range){out->left_width, out->columns.count});
    out->rows_reversed = lcs_symbols_reversed(out->rows.symbols, (lcs_range){0, out->rows.count});
    return lcs_search_check(search,
                            out->right_reversed && out->rows_reversed ? LCS_OK : LCS_ENOMEM);
}

static void halves_dispose(halves *state)
{
    lcs_bit_sweep_dispose(&state->left.sweep);
    lcs_bit_sweep_dispose(&state->right.sweep);
    lcs_match_list_dispose(&state->left.path);
    lcs_match_list_dispose(&state->right.path);
    free(state->right_reversed);
    free(state->rows_reversed);
}

static bool run_both(const halves *state, lcs_task left, lcs_task right)
{
    const bool use_thread =
        state->search->effort->use_threads && state->steps >= LEAST_THREADED_STEPS;
    return lcs_search_check(state->search, lcs_run_both(left, right, use_thread));
}

static void find_crossing(halves *state)
{
    const size_t height = state->rows.count;
    const uint64_t *left = state->left.sweep.carries;
    const uint64_t *right = state->right.sweep.carries;
    size_t length = 0;
    for (size_t y = 0; y < height; y++)
        length += lcs_bit_is_set(right, y);
    state->length = length;
    state->left.height = 0;
    for (size_t y = 0; y < height; y++) {
        length = length + lcs_bit_is_set(left, y) - lcs_bit_is_set(right, height - 1 - y);
        if (length > state->length) {
            state->length = length;
            state->left.height = y + 1;
        }
    }
    state->right.height = height - state->left.height;
}

/* Find the length and the crossing of the best path in the band. False on failure. */
static bool sweep_band(halves *state, size_t slack)
{
    const lcs_effort *effort = state->search->effort;
    lcs_bit_sweep *left = &state->left.sweep;
    lcs_bit_sweep *right = &state->right.sweep;
    lcs_bit_sweep_dispose(left);
    lcs_bit_sweep_dispose(right);
    state->steps = steps_of(state->box, slack);
    *left = (lcs_bit_sweep){
        .columns = {state->columns.symbols, state->left_width},
        .rows = state->rows.symbols,
        .band = band_of(state->box, slack),
        .alphabet = state->search->alphabet,
        .form = lcs_bit_form_for(effort->vector),
        .keeps_checkpoints = !effort->length_only && state->steps <= MOST_TRACED_STEPS,
    };
    *right = *left;
    right->columns =
        (lcs_sequence){state->right_reversed, state->columns.count - state->left_width};
    right->rows = state->rows_reversed;
    /* On this thread, since a new one would get a heap of its own, with every page still to map. */
    if (!lcs_search_check(state->search, lcs_bit_sweep_prepare(left)) ||
        !lcs_search_check(state->search, lcs_bit_sweep_prepare(right)) ||
        !run_both(state, (lcs_task){lcs_bit_sweep_run, left}, (lcs_task){lcs_bit_sweep_run, right}))
        return false;
    find_crossing(state);
    return true;
}

static lcs_status trace_half(void *context)
{
    half *part = context;
    return lcs_bit_sweep_trace(&part->path, &part->sweep, part->height);
}

static lcs_match match_at(const halves *state, size_t x, size_t y, size_t length)
{
    return (lcs_match){state->box.before.start + (state->is_turned ? y : x),
                       state->box.after.start + (state->is_turned ? x : y), length};
}

static void add_traced_path(halves *state)
{
    /* Each run of matches ends at a symbol left out. As for the sweeps, the room is made here. */
    const size_t most_runs =
        lcs_min(state->length, lcs_box_size(state->box) - 2 * state->length + 1);
    lcs_match_list_reserve(&state->left.path, most_runs / 2);
    lcs_match_list_reserve(&state->right.path, most_runs / 2);
    if (!run_both(state, (lcs_task){trace_half, &state->left},
                  (lcs_task){trace_half, &state->right}))
        return;
    lcs_match_list_reserve(&state->search->matches,
                           state->left.path.count + state->right.path.count);
    const size_t x = state->left_width;
    const size_t y = state->left.height;
    for (size_t i = state->left.path.count; i-- > 0;) {
        const lcs_match back = state->left.path.items[i];
        lcs_search_add(state->search, match_at(state, x - back.before - back.length,
                                               y - back.after - back.length, back.length));
    }
    for (size_t i = 0; i < state->right.path.count; i++) {
        const lcs_match on = state->right.path.items[i];
        lcs_search_add(state->search, match_at(state, x + on.before, y + on.after, on.length));
    }
}

static void align_corner(lcs_search *search, lcs_box box, size_t length);

/* Add the path that the last sweeps found, and dispose of `state`. */
static void finish(halves *state)
{
    lcs_search *search = state->search;
    if (search->effort->length_only) {
        search->matches.length += state->length;
    } else if (state->left.sweep.keeps_checkpoints) {
        add_traced_path(state);
    } else {
        const lcs_match crossing = match_at(state, state->left_width, state->left.height, 0);
        size_t left_length = 0;
        for (size_t y = 0; y < state->left.height; y++)
            left_length += lcs_bit_is_set(state->left.sweep.carries, y);
        lcs_bit_sweep_dispose(&state->left.sweep);
        lcs_bit_sweep_dispose(&state->right.sweep);
        align_corner(search, lcs_box_until(state->box, crossing), left_length);
        align_corner(search, lcs_box_past(state->box, crossing), state->length - left_length);
    }
    halves_dispose(state);
}

/* Knowing the `length` gives the narrowest band at once. */
static void align_corner(lcs_search *search, lcs_box box, size_t length)
{
    if (length == 0)
        return;
    halves state;
    if (halves_init(&state, search, box) && sweep_band(&state, lcs_box_short_side(box) - length))
        finish(&state);
    else
        halves_dispose(&state);
}

/* A narrow band is worth a try only if it saves much of the whole box. */
static size_t first_slack(lcs_box box, size_t most_common)
{
    const size_t height = lcs_box_short_side(box);
    const size_t slack = height - lcs_min(height, most_common) + LEAST_SLACK;
    return steps_of(box, slack) < steps_of(box, height) / 3 ? slack : height;
}

static size_t next_slack(const halves *state, size_t slack)
{
    const size_t enough = state->rows.count - state->length;
    if (enough / SLACK_GROWTH <= slack ||
        steps_of(state->box, enough) <= MOST_COST_GROWTH * state->steps)
        return enough;
    return slack * SLACK_GROWTH;
}

uint64_t lcs_bit_parallel_least_steps(lcs_box box, size_t most_common)
{
    return steps_of(box, first_slack(box, most_common));
}

bool lcs_bit_parallel_align(lcs_search *search, lcs_box box, size_t most_common)
{
    halves state;
    bool is_sound = halves_init(&state, search, box);
    for (size_t slack = first_slack(box, most_common);
         is_sound && lcs_search_spend(search, steps_of(box, slack));
         slack = next_slack(&state, slack)) {
        is_sound = sweep_band(&state, slack);
        if (is_sound && state.rows.count - state.length <= slack) {
            finish(&state);
            return true;
        }
    }
    halves_dispose(&state);
    return !is_sound;
}
