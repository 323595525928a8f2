#include "align/anchors.h"

#include "align/seed.h"
#include "util/array.h"

/* In place of a position in `after`. */
static const uint32_t NOT_SEEN = UINT32_MAX;
static const uint32_t REPEATED = UINT32_MAX - 1;

enum {
    /* The filter has this many bits for each slot, as a power of two. */
    FILTER_EXTRA_BITS = 4,
    FILTER_WORD_BITS = 64,
};

/*
 * The sampled pieces, found by a rolling hash with a random multiplier. The hash only offers
 * candidates, and the symbols decide. A bit filter turns most of `after` away from the table.
 */
typedef struct piece_index {
    const lcs_search *search;
    size_t length;
    uint64_t multiplier;
    lcs_points pieces;
    uint32_t *slots; /* A piece's number plus 1, or 0. At most half full. */
    unsigned slot_bits;
    uint64_t *filter;
} piece_index;

static uint64_t hash_of(const piece_index *index, const lcs_symbol *symbols, size_t count)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash = (hash + symbols[i]) * index->multiplier;
    return hash;
}

/* The rolling hash is linear in the symbols, and would cluster regular ones. */
static uint64_t filter_bit(const piece_index *index, uint64_t hash)
{
    return (hash ^ hash >> 32) * index->multiplier >> (64 - FILTER_EXTRA_BITS - index->slot_bits);
}

/* The slot of the piece that equals `symbols`, or the free one where it belongs. */
static uint32_t *find_slot(const piece_index *index, const lcs_symbol *symbols, uint64_t bit)
{
    const size_t mask = ((size_t)1 << index->slot_bits) - 1;
    for (size_t at = (size_t)(bit >> FILTER_EXTRA_BITS);; at = (at + 1) & mask) {
        uint32_t *slot = &index->slots[at];
        if (*slot == 0)
            return slot;
        const lcs_symbol *piece = index->search->before + index->pieces.items[*slot - 1].before;
        if (piece[0] == symbols[0] && memcmp(piece, symbols, index->length * sizeof *piece) == 0)
            return slot;
    }
}

static void add_pieces(piece_index *index, lcs_range before, size_t stride)
{
    for (size_t x = before.start; x + index->length <= before.end; x += stride) {
        const lcs_symbol *symbols = index->search->before + x;
        const uint64_t bit = filter_bit(index, hash_of(index, symbols, index->length));
        uint32_t *slot = find_slot(index, symbols, bit);
        if (*slot != 0) {
            index->pieces.items[*slot - 1].after = REPEATED;
            continue;
        }
        index->pieces.items[index->pieces.count++] = (lcs_point){(uint32_t)x, NOT_SEEN};
        *slot = (uint32_t)index->pieces.count;
        index->filter[bit / FILTER_WORD_BITS] |= (uint64_t)1 << bit % FILTER_WORD_BITS;
    }
}

static void locate_pieces(const piece_index *index, lcs_range after)
{
    const piece_index fixed = *index;
    const lcs_symbol *symbols = fixed.search->after;
    uint64_t oldest_weight = 1;
    for (size_t i = 0; i < fixed.length; i++)
        oldest_weight *= fixed.multiplier;
    uint64_t hash = hash_of(&fixed, symbols + after.start, fixed.length);
    for (size_t y = after.start;; y++) {
        const uint64_t bit = filter_bit(&fixed, hash);
        if (fixed.filter[bit / FILTER_WORD_BITS] >> bit % FILTER_WORD_BITS & 1) {
            const uint32_t number = *find_slot(index, symbols + y, bit);
            if (number != 0) {
                lcs_point *piece = &fixed.pieces.items[number - 1];
                piece->after = piece->after == NOT_SEEN ? (uint32_t)y : REPEATED;
            }
        }
        if (y + fixed.length == after.end)
            break;
        hash = (hash + (symbols[y + fixed.length] - symbols[y] * oldest_weight)) * fixed.multiplier;
    }
}

/* Keep the pieces that were seen once and start at least `spacing` after the last one kept. */
static void keep_located(lcs_points *pieces, size_t spacing)
{
    size_t kept = 0;
    for (size_t i = 0; i < pieces->count; i++) {
        const lcs_point piece = pieces->items[i];
        if (piece.after < REPEATED &&
            (spacing == 0 || kept == 0 || piece.after >= pieces->items[kept - 1].after + spacing))
            pieces->items[kept++] = piece;
    }
    pieces->count = kept;
}

lcs_points lcs_find_anchors(lcs_search *search, lcs_box box, lcs_sampling sampling)
{
    if (lcs_box_short_side(box) < sampling.length)
        return (lcs_points){0};
    const size_t most = lcs_range_size(box.before) / sampling.stride + 1;
    piece_index index = {.search = search,
                         .length = sampling.length,
                         .multiplier = lcs_random_seed() | 1,
                         .slot_bits = 4};
    while ((uint64_t)1 << index.slot_bits < 2 * (uint64_t)most)
        index.slot_bits++;
    const size_t slot_count = (size_t)1 << index.slot_bits;
    index.pieces.items = lcs_array_new(most, sizeof *index.pieces.items);
    index.slots = lcs_array_zeroed(slot_count, sizeof *index.slots);
    index.filter = lcs_array_zeroed(slot_count / (FILTER_WORD_BITS >> FILTER_EXTRA_BITS),
                                    sizeof *index.filter);
    const bool has_room = index.pieces.items && index.slots && index.filter;
    if (has_room) {
        add_pieces(&index, box.before, sampling.stride);
        locate_pieces(&index, box.after);
        keep_located(&index.pieces, 0);
    }
    free(index.slots);
    free(index.filter);
    if (lcs_search_check(search, has_room ? lcs_keep_longest_chain(&index.pieces) : LCS_ENOMEM))
        keep_located(&index.pieces, sampling.length);
    else
        index.pieces.count = 0;
    return index.pieces;
}

void lcs_align_between(lcs_search *search, lcs_box box, lcs_points points, lcs_method method)
{
    for (size_t i = 0; i < points.count; i++) {
        const lcs_match cut = lcs_match_at(points.items[i], 0);
        lcs_align_trimmed(search, lcs_box_until(box, cut), method);
        box = lcs_box_past(box, cut);
    }
    lcs_align_trimmed(search, box, method);
}
