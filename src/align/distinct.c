#include "align/distinct.h"

#include <inttypes.h>
#include <limits.h>

#include "util/array.h"

#define LIMB_BASE UINT64_C(1000000000000000000)

lcs_status lcs_listing_start(lcs_listing *out, const lcs_lattice *lattice)
{
    *out = (lcs_listing){
        .lattice = lattice,
        .symbols = lcs_array_zeroed(lattice->length, sizeof *out->symbols),
        .cells = lcs_array_zeroed((size_t)lattice->cells[0] + 1, sizeof *out->cells),
    };
    if (!out->symbols || !out->cells)
        return LCS_ENOMEM;
    memcpy(out->symbols, lattice->prefix.symbols, lattice->prefix.count * sizeof *out->symbols);
    memcpy(out->symbols + lattice->length - lattice->suffix.count, lattice->suffix.symbols,
           lattice->suffix.count * sizeof *out->symbols);
    return LCS_OK;
}

/* At `depth`, take the smallest symbol that is possible, or the smallest above the present one. */
static bool choose(lcs_listing *listing, size_t depth, bool above_present)
{
    lcs_symbol *chosen = &listing->symbols[listing->lattice->prefix.count + depth];
    const lcs_symbol present = *chosen;
    bool is_found = false;
    lcs_lattice_scan scan;
    lcs_lattice_scan_start(&scan, listing->lattice, listing->cells[depth]);
    for (lcs_lattice_step step; lcs_lattice_scan_next(&step, &scan);) {
        if ((above_present && step.symbol <= present) || (is_found && step.symbol > *chosen))
            continue;
        *chosen = step.symbol;
        listing->cells[depth + 1] = step.cell;
        is_found = true;
    }
    return is_found;
}

bool lcs_listing_next(lcs_sequence *out, lcs_listing *listing)
{
    const size_t step_count = listing->lattice->cells[0];
    size_t depth = 0;
    if (listing->has_begun) {
        for (depth = step_count; depth > 0 && !choose(listing, depth - 1, true);)
            depth--;
        if (depth == 0)
            return false;
    }
    for (; depth < step_count; depth++)
        choose(listing, depth, false);
    listing->has_begun = true;
    *out = (lcs_sequence){listing->symbols, listing->lattice->length};
    return true;
}

void lcs_listing_dispose(lcs_listing *listing)
{
    free(listing->symbols);
    free(listing->cells);
    *listing = (lcs_listing){0};
}

/* The cells that paths reach after the same number of symbols, and how many paths reach each. */
typedef struct level {
    size_t *cells; /* Sorted. */
    size_t count;
    size_t capacity;
    uint64_t *paths; /* For each cell, `limb_count` limbs, the lowest first. */
    size_t limb_count;
} level;

static void level_dispose(level *state)
{
    free(state->cells);
    free(state->paths);
    *state = (level){0};
}

static lcs_status add_cell(level *state, size_t cell)
{
    size_t *cells = lcs_array_grow(state->cells, &state->capacity, state->count + 1, sizeof *cells);
    if (!cells)
        return LCS_ENOMEM;
    state->cells = cells;
    cells[state->count++] = cell;
    return LCS_OK;
}

static int compare_cells(const void *first, const void *second)
{
    const size_t a = *(const size_t *)first;
    const size_t b = *(const size_t *)second;
    return (a > b) - (a < b);
}

/* All paths end in one place, for which the start stands in, as no step leads there. */
static size_t destination(const lcs_lattice_scan *scan, lcs_lattice_step step)
{
    return scan->remaining > 1 ? step.cell : 0;
}

static lcs_status find_cells(level *next, uint8_t *seen, const level *now,
                             const lcs_lattice *lattice)
{
    for (size_t i = 0; i < now->count; i++) {
        lcs_lattice_scan scan;
        lcs_lattice_scan_start(&scan, lattice, now->cells[i]);
        for (lcs_lattice_step step; lcs_lattice_scan_next(&step, &scan);) {
            const size_t cell = destination(&scan, step);
            const uint8_t bit = (uint8_t)(1U << cell % CHAR_BIT);
            if (!(seen[cell / CHAR_BIT] & bit) && add_cell(next, cell) != LCS_OK)
                return LCS_ENOMEM;
            seen[cell / CHAR_BIT] |= bit;
        }
    }
    if (next->count)
        qsort(next->cells, next->count, sizeof *next->cells, compare_cells);
    return LCS_OK;
}

static size_t limbs_in_use(const level *state)
{
    size_t used = 1;
    for (size_t i = 0; i < state->count; i++) {
        for (size_t limb = used; limb < state->limb_count; limb++)
            used = state->paths[i * state->limb_count + limb] ? limb + 1 : used;
    }
    return used;
}

/* `sum` has one limb more than `term`: enough, as there are fewer terms than LIMB_BASE. */
static void add_number(uint64_t *sum, const uint64_t *term, size_t limb_count)
{
    bool carry = false;
    for (size_t i = 0; i < limb_count; i++) {
        sum[i] += term[i] + carry;
        carry = sum[i] >= LIMB_BASE;
        sum[i] -= carry ? LIMB_BASE : 0;
    }
    sum[limb_count] += carry;
}

static lcs_status add_paths(level *next, const level *now, const lcs_lattice *lattice)
{
    const size_t used = limbs_in_use(now);
    next->limb_count = used + 1;
    next->paths = lcs_array_zeroed(next->count, next->limb_count * sizeof *next->paths);
    if (!next->paths)
        return LCS_ENOMEM;
    for (size_t i = 0; next->count && i < now->count; i++) {
        lcs_lattice_scan scan;
        lcs_lattice_scan_start(&scan, lattice, now->cells[i]);
        for (lcs_lattice_step step; lcs_lattice_scan_next(&step, &scan);) {
            const size_t cell = destination(&scan, step);
            const size_t *found =
                bsearch(&cell, next->cells, next->count, sizeof cell, compare_cells);
            add_number(next->paths + (size_t)(found - next->cells) * next->limb_count,
                       now->paths + i * now->limb_count, used);
        }
    }
    return LCS_OK;
}

static lcs_status advance(level *now, uint8_t *seen, const lcs_lattice *lattice)
{
    level next = {0};
    lcs_status status = find_cells(&next, seen, now, lattice);
    if (status == LCS_OK)
        status = add_paths(&next, now, lattice);
    level_dispose(now);
    *now = next;
    return status;
}

lcs_status lcs_count_distinct(lcs_buffer *out, const lcs_lattice *lattice)
{
    level now = {.paths = lcs_array_new(1, sizeof *now.paths), .limb_count = 1};
    uint8_t *seen = lcs_array_zeroed(lattice->cell_count / CHAR_BIT + 1, 1);
    lcs_status status = now.paths && seen ? add_cell(&now, 0) : LCS_ENOMEM;
    if (status == LCS_OK)
        now.paths[0] = 1;
    for (size_t depth = 0; depth < lattice->cells[0] && status == LCS_OK; depth++)
        status = advance(&now, seen, lattice);
    if (status == LCS_OK) {
        size_t limb = limbs_in_use(&now) - 1;
        lcs_buffer_printf(out, "%" PRIu64, now.paths[limb]);
        while (limb-- > 0)
            lcs_buffer_printf(out, "%018" PRIu64, now.paths[limb]);
        status = out->status;
    }
    level_dispose(&now);
    free(seen);
    return status;
}
