#include "align/bit_sweep.h"

#include "util/array.h"
#include "util/text.h"

enum {
    TILE_WORDS = 8,
    TILE_HEIGHT = TILE_WORDS * LCS_WORD_BITS,
};

/* The top and left edges of a tile. */
typedef struct lcs_checkpoint {
    lcs_bit_row row;
    uint64_t carries[TILE_WORDS];
} checkpoint;

/* A place on the way back, as the columns and rows that are still to be crossed. */
typedef struct tracer {
    lcs_match_list *out;
    size_t x;
    size_t y;
    size_t end_y;
} tracer;

static size_t divide_up(size_t count, size_t unit)
{
    return (count + unit - 1) / unit;
}

static void *new_aligned(size_t count, size_t item_size)
{
    size_t size = 0;
    return __builtin_mul_overflow(lcs_max(count, 1), item_size, &size)
               ? NULL
               : aligned_alloc(alignof(lcs_bit_row), size);
}

static lcs_range strip_columns(size_t width, size_t strip)
{
    return (lcs_range){strip * LCS_STRIP_WIDTH, lcs_min((strip + 1) * LCS_STRIP_WIDTH, width)};
}

/* The band's rows in a strip, widened to whole words of carries. */
static lcs_range strip_rows(lcs_band band, size_t width, size_t strip)
{
    const lcs_range columns = strip_columns(width, strip);
    const size_t top = columns.start - lcs_min(columns.start, band.above);
    const size_t bottom = divide_up(columns.end + band.below, LCS_WORD_BITS) * LCS_WORD_BITS;
    return (lcs_range){lcs_min(top - top % LCS_WORD_BITS, band.height),
                       lcs_min(bottom, band.height)};
}

static size_t tile_count(const lcs_bit_sweep *sweep, size_t strip)
{
    return divide_up(lcs_range_size(strip_rows(sweep->band, sweep->columns.count, strip)),
                     TILE_HEIGHT);
}

uint64_t lcs_band_steps(lcs_band band, size_t width)
{
    uint64_t rows = 0;
    for (size_t strip = 0; strip < divide_up(width, LCS_STRIP_WIDTH); strip++)
        rows += lcs_range_size(strip_rows(band, width, strip));
    return rows * LCS_STRIP_WORDS;
}

static bool has_empty_word(const lcs_bit_row *masks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        for (size_t word = 0; word < LCS_STRIP_WORDS; word++)
            if (masks[i].words[word] == 0)
                return true;
    return false;
}

/* Where a row has the bit of a strip's column `x`. */
static size_t place_of_column(const lcs_bit_sweep *sweep, size_t x)
{
    return (size_t)sweep->places[x / LCS_WORD_BITS] * LCS_WORD_BITS + x % LCS_WORD_BITS;
}

/* Mask 0 stays empty, for the symbols that the strip lacks. */
static void set_masks(lcs_bit_sweep *sweep, lcs_range columns)
{
    uint16_t used = 0;
    for (size_t x = 0; x < lcs_range_size(columns); x++) {
        uint16_t *mask = &sweep->mask_of[sweep->columns.symbols[columns.start + x]];
        if (*mask == 0)
            *mask = ++used;
        if (*mask == sweep->mask_count)
            sweep->masks[sweep->mask_count++] = (lcs_bit_row){0};
        sweep->masks[*mask].words[sweep->places[x / LCS_WORD_BITS]] |= (uint64_t)1
                                                                       << x % LCS_WORD_BITS;
    }
    sweep->is_busy = !has_empty_word(sweep->masks + 1, used);
}

static void clear_masks(lcs_bit_sweep *sweep, lcs_range columns)
{
    const lcs_symbol *symbols = sweep->columns.symbols + columns.start;
    for (size_t x = 0; x < lcs_range_size(columns); x++)
        sweep->masks[sweep->mask_of[symbols[x]]].words[sweep->places[x / LCS_WORD_BITS]] = 0;
    for (size_t x = 0; x < lcs_range_size(columns); x++)
        sweep->mask_of[symbols[x]] = 0;
}

/* Advance `row` through `rows`, whose first word of `carries` is given. */
static void advance(const lcs_bit_sweep *sweep, lcs_bit_row *row, lcs_range rows, uint64_t *carries,
                    bool keeps_history)
{
    for (size_t y = 0; y < lcs_range_size(rows); y += LCS_WORD_BITS) {
        const lcs_bit_batch batch = {
            .masks = sweep->masks,
            .mask_of = sweep->mask_of,
            .symbols = sweep->rows + rows.start + y,
            .count = lcs_min(LCS_WORD_BITS, lcs_range_size(rows) - y),
            .carries = carries[y / LCS_WORD_BITS],
            .history = keeps_history ? sweep->history + y : NULL,
            .is_busy = sweep->is_busy,
        };
        carries[y / LCS_WORD_BITS] = sweep->form.advance(row, &batch);
    }
}

static void run_strip(lcs_bit_sweep *sweep, size_t strip)
{
    const lcs_range columns = strip_columns(sweep->columns.count, strip);
    const lcs_range rows = strip_rows(sweep->band, sweep->columns.count, strip);
    lcs_bit_row row;
    memset(&row, 0xff, sizeof row);
    set_masks(sweep, columns);
    for (size_t top = rows.start; top < rows.end; top += TILE_HEIGHT) {
        uint64_t *carries = sweep->carries + top / LCS_WORD_BITS;
        if (sweep->keeps_checkpoints) {
            checkpoint *saved = &sweep->checkpoints[sweep->checkpoint_count++];
            saved->row = row;
            memcpy(saved->carries, carries, sizeof saved->carries);
        }
        advance(sweep, &row, (lcs_range){top, lcs_min(top + TILE_HEIGHT, rows.end)}, carries,
                false);
    }
    clear_masks(sweep, columns);
}

lcs_status lcs_bit_sweep_prepare(lcs_bit_sweep *sweep)
{
    const size_t strip_count = divide_up(sweep->columns.count, LCS_STRIP_WIDTH);
    size_t tiles = 0;
    for (size_t strip = 0; sweep->keeps_checkpoints && strip < strip_count; strip++)
        tiles += tile_count(sweep, strip);
    const size_t most_masks =
        lcs_min(sweep->alphabet, lcs_min(sweep->columns.count, LCS_STRIP_WIDTH)) + 1;

    sweep->carries =
        lcs_array_zeroed(sweep->band.height / LCS_WORD_BITS + TILE_WORDS, sizeof *sweep->carries);
    sweep->mask_of = lcs_array_zeroed(sweep->alphabet, sizeof *sweep->mask_of);
    sweep->masks = new_aligned(most_masks, sizeof *sweep->masks);
    sweep->checkpoints = new_aligned(tiles, sizeof *sweep->checkpoints);
    sweep->history =
        new_aligned(tiles ? lcs_min(sweep->band.height, TILE_HEIGHT) : 0, sizeof *sweep->history);
    if (!sweep->carries || !sweep->mask_of || !sweep->masks || !sweep->checkpoints ||
        !sweep->history)
        return LCS_ENOMEM;
    sweep->masks[sweep->mask_count++] = (lcs_bit_row){0};
    for (size_t word = 0; word < LCS_STRIP_WORDS; word++)
        sweep->places[word] = (uint8_t)lcs_dealt_place(word, sweep->form.lanes);
    return LCS_OK;
}

lcs_status lcs_bit_sweep_run(void *context)
{
    lcs_bit_sweep *sweep = context;
    for (size_t strip = 0; strip < divide_up(sweep->columns.count, LCS_STRIP_WIDTH); strip++)
        run_strip(sweep, strip);
    return LCS_OK;
}

/* Follow the path until it leaves the tile whose top left corner is at `left` and `top`. */
static void trace_tile(tracer *at, const lcs_bit_sweep *sweep, const checkpoint *saved, size_t left,
                       size_t top)
{
    checkpoint edges = *saved;
    advance(sweep, &edges.row, (lcs_range){top, at->y}, edges.carries, true);
    while (at->x > left && at->y > top) {
        if (sweep->columns.symbols[at->x - 1] == sweep->rows[at->y - 1])
            lcs_match_list_add(at->out,
                               (lcs_match){sweep->columns.count - at->x--, at->end_y - at->y--, 1});
        else if (lcs_bit_is_set(sweep->history[at->y - 1 - top].words,
                                place_of_column(sweep, at->x - 1 - left)))
            at->x--;
        else
            at->y--;
    }
}

static void trace_strip(tracer *at, lcs_bit_sweep *sweep, size_t strip, const checkpoint *saved)
{
    const lcs_range columns = strip_columns(sweep->columns.count, strip);
    const lcs_range rows = strip_rows(sweep->band, sweep->columns.count, strip);
    set_masks(sweep, columns);
    /* Nothing matches below the strip or above it: there the path goes up, or left. */
    at->y = lcs_min(at->y, rows.end);
    while (at->x > columns.start && at->y > rows.start) {
        const size_t tile = (at->y - 1 - rows.start) / TILE_HEIGHT;
        trace_tile(at, sweep, &saved[tile], columns.start, rows.start + tile * TILE_HEIGHT);
    }
    at->x = columns.start;
    clear_masks(sweep, columns);
}

lcs_status lcs_bit_sweep_trace(lcs_match_list *out, lcs_bit_sweep *sweep, size_t height)
{
    tracer at = {out, sweep->columns.count, height, height};
    const checkpoint *saved = sweep->checkpoints + sweep->checkpoint_count;
    for (size_t strip = divide_up(sweep->columns.count, LCS_STRIP_WIDTH); strip-- > 0;) {
        saved -= tile_count(sweep, strip);
        trace_strip(&at, sweep, strip, saved);
    }
    return out->status;
}

void lcs_bit_sweep_dispose(lcs_bit_sweep *sweep)
{
    free(sweep->carries);
    free(sweep->masks);
    free(sweep->mask_of);
    free(sweep->checkpoints);
    free(sweep->history);
    *sweep = (lcs_bit_sweep){0};
}
