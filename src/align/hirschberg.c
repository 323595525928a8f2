#include "align/hirschberg.h"

#include "align/methods.h"
#include "util/array.h"

typedef struct splitter {
    lcs_search *search;
    const lcs_row_method *method;
    lcs_box whole;
    lcs_symbol *before_reversed;
    lcs_symbol *after_reversed;
    uint32_t *forward;
    uint32_t *backward;
} splitter;

lcs_symbol *lcs_symbols_reversed(const lcs_symbol *symbols, lcs_range range)
{
    lcs_symbol *copy = lcs_array_new(lcs_range_size(range), sizeof *copy);
    for (size_t i = 0; copy && i < lcs_range_size(range); i++)
        copy[i] = symbols[range.end - 1 - i];
    return copy;
}

/* A point of a best path on the middle row of `box`, with the path's length. */
static lcs_match find_split(size_t *length, const splitter *state, lcs_box box)
{
    const size_t width = lcs_range_size(box.before);
    const size_t middle = box.after.start + lcs_range_size(box.after) / 2;
    const lcs_row_method *method = state->method;
    method->last_row(
        method->context, state->forward,
        (lcs_sequence){state->search->before + box.before.start, width},
        (lcs_sequence){state->search->after + box.after.start, middle - box.after.start});
    method->last_row(
        method->context, state->backward,
        (lcs_sequence){state->before_reversed + (state->whole.before.end - box.before.end), width},
        (lcs_sequence){state->after_reversed + (state->whole.after.end - box.after.end),
                       box.after.end - middle});

    size_t best = 0;
    *length = 0;
    for (size_t x = 0; x <= width; x++) {
        const size_t sum = (size_t)state->forward[x] + state->backward[width - x];
        if (sum > *length) {
            *length = sum;
            best = x;
        }
    }
    return (lcs_match){box.before.start + best, middle, 0};
}

static void align_one_row(lcs_search *search, lcs_box box)
{
    for (size_t x = box.before.start; x < box.before.end; x++) {
        if (search->before[x] == search->after[box.after.start]) {
            lcs_search_add(search, (lcs_match){x, box.after.start, 1});
            return;
        }
    }
}

static void align_box(const splitter *state, lcs_box box)
{
    lcs_search *search = state->search;
    const lcs_row_method *method = state->method;
    if (lcs_box_short_side(box) == 0 || lcs_search_failed(search))
        return;
    if (lcs_range_size(box.after) == 1) {
        align_one_row(search, box);
        return;
    }
    if (method->shortcut && method->shortcut(method->context, search, box))
        return;
    size_t length = 0;
    const lcs_match split = find_split(&length, state, box);
    if (search->effort->length_only) {
        search->matches.length += length;
    } else if (length > 0) {
        align_box(state, lcs_box_until(box, split));
        align_box(state, lcs_box_past(box, split));
    }
}

void lcs_align_by_rows(lcs_search *search, lcs_box box, const lcs_row_method *method)
{
    const size_t row_size = lcs_range_size(box.before) + 1;
    const splitter state = {
        .search = search,
        .method = method,
        .whole = box,
        .before_reversed = lcs_symbols_reversed(search->before, box.before),
        .after_reversed = lcs_symbols_reversed(search->after, box.after),
        .forward = lcs_array_new(row_size, sizeof *state.forward),
        .backward = lcs_array_new(row_size, sizeof *state.backward),
    };
    if (state.before_reversed && state.after_reversed && state.forward && state.backward)
        align_box(&state, box);
    else
        lcs_search_check(search, LCS_ENOMEM);
    free(state.before_reversed);
    free(state.after_reversed);
    free(state.forward);
    free(state.backward);
}

static void last_row_by_cells(void *context, uint32_t *lengths, lcs_sequence across,
                              lcs_sequence down)
{
    (void)context;
    memset(lengths, 0, (across.count + 1) * sizeof *lengths);
    for (size_t y = 0; y < down.count; y++) {
        const lcs_symbol symbol = down.symbols[y];
        uint32_t above_left = 0;
        uint32_t left = 0;
        for (size_t x = 0; x < across.count; x++) {
            const uint32_t above = lengths[x + 1];
            const uint32_t diagonal = above_left + (across.symbols[x] == symbol);
            const uint32_t from_above = diagonal > above ? diagonal : above;
            left = from_above > left ? from_above : left;
            lengths[x + 1] = left;
            above_left = above;
        }
    }
}

bool lcs_hirschberg_align(lcs_search *search, lcs_box box)
{
    /* The splits visit each cell twice. */
    if (!lcs_search_spend(search, 2 * lcs_box_area(box) * LCS_STEPS_PER_CELL))
        return false;
    lcs_align_by_rows(search, box, &(lcs_row_method){.last_row = last_row_by_cells});
    return true;
}
