/* The textbook table with traceback: slow, plain, and what the tests hold the others to. */
#include "align/methods.h"
#include "util/array.h"

enum {
    /* The shorter side then has at most 8192 symbols, so a length fits a cell. */
    MOST_CELLS = 1 << 26,
};

/* Cell (x, y) is the length for what follows x symbols of `before` and y of `after`. */
typedef struct table {
    const lcs_symbol *before;
    const lcs_symbol *after;
    size_t width;
    size_t height;
    uint16_t *cells;
} table;

static uint16_t *cell(const table *lengths, size_t x, size_t y)
{
    return &lengths->cells[y * (lengths->width + 1) + x];
}

static void fill(const table *lengths)
{
    for (size_t y = lengths->height; y-- > 0;)
        for (size_t x = lengths->width; x-- > 0;)
            *cell(lengths, x, y) =
                (uint16_t)(lengths->before[x] == lengths->after[y]
                               ? *cell(lengths, x + 1, y + 1) + 1U
                               : lcs_max(*cell(lengths, x + 1, y), *cell(lengths, x, y + 1)));
}

static void trace(lcs_search *search, lcs_box box, const table *lengths)
{
    for (size_t x = 0, y = 0; x < lengths->width && y < lengths->height;) {
        if (lengths->before[x] == lengths->after[y])
            lcs_search_add(search, (lcs_match){box.before.start + x++, box.after.start + y++, 1});
        else if (*cell(lengths, x + 1, y) >= *cell(lengths, x, y + 1))
            x++;
        else
            y++;
    }
}

bool lcs_table_align(lcs_search *search, lcs_box box)
{
    if (!lcs_search_check(search, lcs_box_area(box) <= MOST_CELLS ? LCS_OK : LCS_ETOOBIG))
        return true;
    if (!lcs_search_spend(search, lcs_box_area(box) * LCS_STEPS_PER_CELL))
        return false;
    table lengths = {search->before + box.before.start, search->after + box.after.start,
                     lcs_range_size(box.before), lcs_range_size(box.after), NULL};
    lengths.cells =
        lcs_array_zeroed((lengths.width + 1) * (lengths.height + 1), sizeof *lengths.cells);
    if (lengths.cells) {
        fill(&lengths);
        trace(search, box, &lengths);
    } else {
        lcs_search_check(search, LCS_ENOMEM);
    }
    free(lengths.cells);
    return true;
}
