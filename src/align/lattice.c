#include "align/lattice.h"

#include "align/subsequence.h"
#include "util/array.h"
#include "util/text.h"

#define NO_CELL SIZE_MAX

enum {
    POSITION_BITS = 32,
    /* The band needs only some common subsequence, and a refusal should come at once. */
    ESTIMATE_STEPS = 1 << 27,
};

static lcs_status keep_shared_symbols(lcs_lattice *lattice, const lcs_sequence *sequences)
{
    size_t alphabet = 0;
    for (size_t i = 0; i < sequences[0].count; i++)
        alphabet = lcs_max(alphabet, (size_t)sequences[0].symbols[i] + 1);
    /* How many of the sequences, from the first on, have each symbol. */
    uint8_t *holders = lcs_array_zeroed(alphabet, sizeof *holders);
    if (!holders)
        return LCS_ENOMEM;
    for (size_t d = 0; d < lattice->axis_count; d++) {
        for (size_t i = 0; i < sequences[d].count; i++) {
            const lcs_symbol symbol = sequences[d].symbols[i];
            if (symbol < alphabet && holders[symbol] == d)
                holders[symbol]++;
        }
    }
    lcs_status status = LCS_OK;
    for (size_t d = 0; d < lattice->axis_count && status == LCS_OK; d++) {
        lcs_lattice_axis *axis = &lattice->axes[d];
        axis->sequence.symbols = axis->storage =
            lcs_array_zeroed(sequences[d].count, sizeof *axis->storage);
        status = axis->storage ? LCS_OK : LCS_ENOMEM;
        for (size_t i = 0; axis->storage && i < sequences[d].count; i++) {
            const lcs_symbol symbol = sequences[d].symbols[i];
            if (symbol < alphabet && holders[symbol] == lattice->axis_count)
                axis->storage[axis->sequence.count++] = symbol;
        }
    }
    free(holders);
    return status;
}

/* If all the sequences begin, or end, with the same symbol, remove it. */
static bool trim_one(lcs_lattice *lattice, bool at_end)
{
    lcs_symbol shared = 0;
    for (size_t d = 0; d < lattice->axis_count; d++) {
        const lcs_sequence sequence = lattice->axes[d].sequence;
        if (sequence.count == 0)
            return false;
        const lcs_symbol symbol = sequence.symbols[at_end ? sequence.count - 1 : 0];
        if (d > 0 && symbol != shared)
            return false;
        shared = symbol;
    }
    for (size_t d = 0; d < lattice->axis_count; d++) {
        lattice->axes[d].sequence.symbols += !at_end;
        lattice->axes[d].sequence.count--;
    }
    return true;
}

static void trim(lcs_lattice *lattice)
{
    const lcs_sequence *first = &lattice->axes[0].sequence;
    lattice->prefix.symbols = first->symbols;
    while (trim_one(lattice, false))
        lattice->prefix.count++;
    while (trim_one(lattice, true))
        lattice->suffix.count++;
    lattice->suffix.symbols = first->symbols + first->count;

    bool has_empty = false;
    for (size_t d = 0; d < lattice->axis_count; d++)
        has_empty = has_empty || lattice->axes[d].sequence.count == 0;
    for (size_t d = 0; has_empty && d < lattice->axis_count; d++)
        lattice->axes[d].sequence.count = 0;
}

/* The length of some common subsequence: that of the first two, with the third, and so on. */
static lcs_status estimate_length(size_t *out, const lcs_lattice *lattice)
{
    lcs_sequence common = lattice->axes[0].sequence;
    lcs_symbol *kept = lcs_array_new(common.count, sizeof *kept);
    lcs_status status = kept ? LCS_OK : LCS_ENOMEM;
    for (size_t d = 1; d < lattice->axis_count && status == LCS_OK; d++) {
        lcs_alignment alignment;
        status = lcs_align(&alignment, common, lattice->axes[d].sequence,
                           &(lcs_align_options){.max_steps = ESTIMATE_STEPS});
        lcs_spell_subsequence(kept, &alignment, common);
        common = (lcs_sequence){kept, alignment.length};
        lcs_alignment_dispose(&alignment);
    }
    *out = common.count;
    free(kept);
    return status;
}

static lcs_status lay_out(lcs_lattice *lattice, size_t known_length)
{
    lattice->slack = lattice->axes[0].sequence.count - known_length;
    size_t cell_count = 1;
    for (size_t d = lattice->axis_count; d-- > 0;) {
        lcs_lattice_axis *axis = &lattice->axes[d];
        const size_t size = axis->sequence.count;
        axis->width = 1 + (d ? lcs_min(size, lattice->slack + size - known_length) : size);
        axis->stride = cell_count;
        if (axis->width > LCS_LATTICE_MOST_CELLS / cell_count)
            return LCS_ETOOBIG;
        cell_count *= axis->width;
    }
    lattice->cell_count = cell_count;
    lattice->cells = lcs_array_zeroed(cell_count, sizeof *lattice->cells);
    return lattice->cells ? LCS_OK : LCS_ENOMEM;
}

/* The first position of the band on `axis`, where the first axis is at `row`. */
static size_t band_start(const lcs_lattice *lattice, const lcs_lattice_axis *axis, size_t row)
{
    return lcs_min(row - lcs_min(row, lattice->slack), axis->sequence.count + 1 - axis->width);
}

/* The cell of `point`, moved by `down` on the first axis and by `across` on all the others. */
static size_t find_cell(const lcs_lattice *lattice, const size_t *point, size_t down, size_t across)
{
    const size_t row = point[0] + down;
    size_t cell = row * lattice->axes[0].stride;
    for (size_t d = 1; d < lattice->axis_count; d++) {
        const lcs_lattice_axis *axis = &lattice->axes[d];
        /* A position before the band wraps around, and so counts as past it. */
        const size_t offset = point[d] + across - band_start(lattice, axis, row);
        if (offset >= axis->width)
            return NO_CELL;
        cell += offset * axis->stride;
    }
    return cell;
}

static uint32_t cell_value(const lcs_lattice *lattice, size_t cell)
{
    return cell < lattice->cell_count ? lattice->cells[cell] : 0;
}

static void fill_cell(lcs_lattice *lattice, size_t cell, const size_t *point, const size_t *offsets)
{
    const lcs_symbol symbol = lattice->axes[0].sequence.symbols[point[0]];
    bool is_match = true;
    size_t best = cell_value(lattice, find_cell(lattice, point, 1, 0));
    for (size_t d = 1; d < lattice->axis_count; d++) {
        const lcs_lattice_axis *axis = &lattice->axes[d];
        if (point[d] == axis->sequence.count)
            return;
        is_match = is_match && axis->sequence.symbols[point[d]] == symbol;
        if (offsets[d] + 1 < axis->width)
            best = lcs_max(best, lattice->cells[cell + axis->stride]);
    }
    if (is_match)
        best = lcs_max(best, cell_value(lattice, find_cell(lattice, point, 1, 1)) + 1);
    lattice->cells[cell] = (uint32_t)best;
}

/* From the last cell to the first, counting the offsets down like an odometer. */
static void fill_row(lcs_lattice *lattice, size_t row)
{
    size_t point[LCS_LATTICE_MOST_SEQUENCES] = {row};
    size_t offsets[LCS_LATTICE_MOST_SEQUENCES] = {0};
    for (size_t d = 1; d < lattice->axis_count; d++) {
        offsets[d] = lattice->axes[d].width - 1;
        point[d] = band_start(lattice, &lattice->axes[d], row) + offsets[d];
    }
    const size_t row_size = lattice->axes[0].stride;
    for (size_t cell = (row + 1) * row_size; cell-- > row * row_size;) {
        fill_cell(lattice, cell, point, offsets);
        size_t d = lattice->axis_count - 1;
        for (; d > 0 && offsets[d] == 0; d--) {
            offsets[d] = lattice->axes[d].width - 1;
            point[d] += offsets[d];
        }
        offsets[d]--;
        point[d]--;
    }
}

static int compare_occurrences(const void *first, const void *second)
{
    const uint64_t a = *(const uint64_t *)first;
    const uint64_t b = *(const uint64_t *)second;
    return (a > b) - (a < b);
}

static lcs_status list_occurrences(lcs_lattice_axis *axis)
{
    axis->occurrences = lcs_array_new(axis->sequence.count, sizeof *axis->occurrences);
    if (!axis->occurrences)
        return LCS_ENOMEM;
    for (size_t i = 0; i < axis->sequence.count; i++)
        axis->occurrences[i] = (uint64_t)axis->sequence.symbols[i] << POSITION_BITS | i;
    qsort(axis->occurrences, axis->sequence.count, sizeof *axis->occurrences, compare_occurrences);
    return LCS_OK;
}

lcs_status lcs_lattice_build(lcs_lattice *out, const lcs_sequence *sequences, size_t count)
{
    *out = (lcs_lattice){0};
    if (count < 2 || count > LCS_LATTICE_MOST_SEQUENCES)
        return count < 2 ? LCS_EINVAL : LCS_ETOOBIG;
    out->axis_count = count;
    lcs_status status = keep_shared_symbols(out, sequences);
    if (status != LCS_OK)
        return status;
    trim(out);
    size_t known_length = 0;
    status = estimate_length(&known_length, out);
    if (status == LCS_OK)
        status = lay_out(out, known_length);
    for (size_t d = 0; d < count && status == LCS_OK; d++)
        status = list_occurrences(&out->axes[d]);
    if (status != LCS_OK)
        return status;
    for (size_t row = out->axes[0].sequence.count; row-- > 0;)
        fill_row(out, row);
    out->length = out->prefix.count + out->cells[0] + out->suffix.count;
    return LCS_OK;
}

void lcs_lattice_dispose(lcs_lattice *lattice)
{
    for (size_t d = 0; d < lattice->axis_count; d++) {
        free(lattice->axes[d].storage);
        free(lattice->axes[d].occurrences);
    }
    free(lattice->cells);
    *lattice = (lcs_lattice){0};
}

void lcs_lattice_scan_start(lcs_lattice_scan *out, const lcs_lattice *lattice, size_t cell)
{
    out->lattice = lattice;
    out->remaining = lattice->cells[cell];
    out->start = out->point[0] = cell / lattice->axes[0].stride;
    for (size_t d = 1; d < lattice->axis_count; d++) {
        const lcs_lattice_axis *axis = &lattice->axes[d];
        out->point[d] = band_start(lattice, axis, out->start) + cell / axis->stride % axis->width;
    }
}

/* The first place of `symbol` from `start` on. False if there is none. */
static bool find_next(size_t *out, const lcs_lattice_axis *axis, lcs_symbol symbol, size_t start)
{
    const uint64_t wanted = (uint64_t)symbol << POSITION_BITS | start;
    size_t low = 0;
    for (size_t high = axis->sequence.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (axis->occurrences[middle] < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == axis->sequence.count || axis->occurrences[low] >> POSITION_BITS != symbol)
        return false;
    *out = (uint32_t)axis->occurrences[low];
    return true;
}

static bool try_step(lcs_lattice_step *out, const lcs_lattice_scan *scan)
{
    const lcs_lattice *lattice = scan->lattice;
    const lcs_symbol symbol = lattice->axes[0].sequence.symbols[scan->point[0]];
    size_t match[LCS_LATTICE_MOST_SEQUENCES];
    /* A symbol that has come before in this scan was dealt with there. */
    if (!find_next(&match[0], &lattice->axes[0], symbol, scan->start) || match[0] != scan->point[0])
        return false;
    for (size_t d = 1; d < lattice->axis_count; d++) {
        if (!find_next(&match[d], &lattice->axes[d], symbol, scan->point[d]))
            return false;
    }
    *out = (lcs_lattice_step){symbol, find_cell(lattice, match, 1, 1)};
    return cell_value(lattice, out->cell) + 1 == scan->remaining;
}

bool lcs_lattice_scan_next(lcs_lattice_step *out, lcs_lattice_scan *scan)
{
    const lcs_lattice *lattice = scan->lattice;
    while (scan->remaining &&
           cell_value(lattice, find_cell(lattice, scan->point, 0, 0)) == scan->remaining) {
        const bool is_step = try_step(out, scan);
        scan->point[0]++;
        if (is_step)
            return true;
    }
    return false;
}
