/*
 * Masek and Paterson, "A Faster Algorithm Computing String Edit Distances" (1980), in blocks of
 * three by three cells.
 *
 * Neighbouring cells differ by 0 or 1, so an edge of a block is three bits. The bottom and right
 * edges follow from the top and left ones and from which of the nine cells match. Looking them up
 * by those nine bits, not by the symbols, makes one table of 32 KiB serve any alphabet.
 */
#include "align/hirschberg.h"
#include "align/methods.h"
#include "util/array.h"

enum {
    SIDE = 3,
    EDGE_MASK = (1 << SIDE) - 1,
    CELLS = SIDE * SIDE,
    /* From the low bits up, a key holds the left edge, the top edge and each column's matches. */
    MATCHES_SHIFT = 2 * SIDE,
    KEY_COUNT = 1 << (MATCHES_SHIFT + CELLS),
    STEPS_PER_BLOCK = 6,
};

typedef struct blocks {
    uint8_t *edges;     /* By key: the right edge, and above it the bottom edge. */
    uint8_t *rows_with; /* By symbol: which of the three rows in hand hold it. */
    uint8_t *top_edges; /* By column of blocks. */
} blocks;

static uint8_t solve_block(unsigned key)
{
    unsigned side = key & EDGE_MASK;
    unsigned bottom = 0;
    for (unsigned x = 0; x < SIDE; x++) {
        unsigned across = key >> (SIDE + x) & 1;
        for (unsigned y = 0; y < SIDE; y++) {
            const unsigned down = side >> y & 1;
            const unsigned gain = across | down | (key >> (MATCHES_SHIFT + SIDE * x + y) & 1);
            side = (side & ~(1U << y)) | (gain - across) << y;
            across = gain - down;
        }
        bottom |= across << x;
    }
    return (uint8_t)(side | bottom << SIDE);
}

/* Columns past the end match nothing, which leaves the lengths as they are. */
static unsigned block_matches(const blocks *state, const lcs_symbol *columns, size_t count)
{
    unsigned matches = 0;
    for (size_t x = 0; x < count; x++)
        matches |= (unsigned)state->rows_with[columns[x]] << (SIDE * x);
    return matches;
}

static void sweep(const blocks *state, lcs_sequence across)
{
    const blocks tables = *state;
    unsigned left = 0;
    for (size_t x = 0, block = 0; x < across.count; x += SIDE, block++) {
        const unsigned matches = across.count - x >= SIDE
                                     ? block_matches(&tables, across.symbols + x, SIDE)
                                     : block_matches(&tables, across.symbols + x, across.count - x);
        const uint8_t *by_left =
            tables.edges + (matches << MATCHES_SHIFT | (unsigned)tables.top_edges[block] << SIDE);
        const uint8_t edges = by_left[left];
        left = edges & EDGE_MASK;
        tables.top_edges[block] = edges >> SIDE;
    }
}

static void last_row(void *context, uint32_t *lengths, lcs_sequence across, lcs_sequence down)
{
    const blocks *state = context;
    memset(state->top_edges, 0, across.count / SIDE + 1);
    for (size_t top = 0; top < down.count; top += SIDE) {
        const size_t height = lcs_min(SIDE, down.count - top);
        for (size_t y = 0; y < height; y++)
            state->rows_with[down.symbols[top + y]] |= (uint8_t)(1U << y);
        sweep(state, across);
        for (size_t y = 0; y < height; y++)
            state->rows_with[down.symbols[top + y]] = 0;
    }
    lengths[0] = 0;
    for (size_t x = 0; x < across.count; x++)
        lengths[x + 1] = lengths[x] + ((uint32_t)state->top_edges[x / SIDE] >> x % SIDE & 1);
}

bool lcs_four_russians_align(lcs_search *search, lcs_box box)
{
    /* The splits visit each block twice. */
    if (!lcs_search_spend(search, 2 * (lcs_box_area(box) / CELLS + 1) * STEPS_PER_BLOCK))
        return false;
    blocks state = {
        .edges = lcs_array_new(KEY_COUNT, 1),
        .rows_with = lcs_array_zeroed(search->alphabet, 1),
        .top_edges = lcs_array_new(lcs_range_size(box.before) / SIDE + 1, 1),
    };
    if (state.edges && state.rows_with && state.top_edges) {
        for (unsigned key = 0; key < KEY_COUNT; key++)
            state.edges[key] = solve_block(key);
        lcs_align_by_rows(search, box, &(lcs_row_method){.last_row = last_row, .context = &state});
    } else {
        lcs_search_check(search, LCS_ENOMEM);
    }
    free(state.edges);
    free(state.rows_with);
    free(state.top_edges);
    return true;
}
