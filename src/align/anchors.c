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
    /* A large index is mostly out of the cache, so this many places are fetched before any is used.
     */
    BATCH_SIZE = 128,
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

/* Most pieces are too short to repay a call of memcmp(). */
static bool are_equal(const lcs_symbol *one, const lcs_symbol *other, size_t count)
{
    lcs_symbol differences = 0;
    for (size_t i = 0; i < count; i++)
        differences |= one[i] ^ other[i];
    return differences == 0;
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
        if (are_equal(piece, symbols, index->length))
            return slot;
    }
}

static void add_piece(piece_index *index, size_t x, uint64_t bit)
{
    uint32_t *slot = find_slot(index, index->search->before + x, bit);
    if (*slot != 0) {
        index->pieces.items[*slot - 1].after = REPEATED;
        return;
    }
    index->pieces.items[index->pieces.count++] = (lcs_point){(uint32_t)x, NOT_SEEN};
    *slot = (uint32_t)index->pieces.count;
    index->filter[bit / FILTER_WORD_BITS] |= (uint64_t)1 << bit % FILTER_WORD_BITS;
}

static void add_pieces(piece_index *index, lcs_range before, size_t stride)
{
    for (size_t x = before.start; x + index->length <= before.end;) {
        const size_t count = lcs_min((before.end - index->length - x) / stride + 1, BATCH_SIZE);
        uint64_t bits[BATCH_SIZE];
        for (size_t i = 0; i < count; i++) {
            bits[i] = filter_bit(
                index, hash_of(index, index->search->before + x + i * stride, index->length));
            __builtin_prefetch(&index->slots[bits[i] >> FILTER_EXTRA_BITS]);
            __builtin_prefetch(&index->filter[bits[i] / FILTER_WORD_BITS]);
        }
        for (size_t i = 0; i < count; i++, x += stride)
            add_piece(index, x, bits[i]);
    }
}

/* `bits` are those of the `count` places of `after` from `start` on. */
static void locate_batch(const piece_index *index, const uint64_t *bits, size_t start, size_t count)
{
    uint8_t passed[BATCH_SIZE] = {0};
    size_t passed_count = 0;
    for (size_t i = 0; i < count; i++) {
        passed[passed_count] = (uint8_t)i;
        passed_count += index->filter[bits[i] / FILTER_WORD_BITS] >> bits[i] % FILTER_WORD_BITS & 1;
    }
    for (size_t i = 0; i < passed_count; i++)
        __builtin_prefetch(&index->slots[bits[passed[i]] >> FILTER_EXTRA_BITS]);
    for (size_t i = 0; i < passed_count; i++) {
        const size_t y = start + passed[i];
        const uint32_t number = *find_slot(index, index->search->after + y, bits[passed[i]]);
        if (number != 0) {
            lcs_point *piece = &index->pieces.items[number - 1];
            piece->after = piece->after == NOT_SEEN ? (uint32_t)y : REPEATED;
        }
    }
}

static void locate_pieces(const piece_index *index, lcs_range after)
{
    const piece_index fixed = *index;
    const lcs_symbol *symbols = fixed.search->after;
    uint64_t oldest_weight = 1;
    for (size_t i = 0; i < fixed.length; i++)
        oldest_weight *= fixed.multiplier;
    /* Between places, this is the hash of all but the last symbol of the next. */
    uint64_t hash = hash_of(&fixed, symbols + after.start, fixed.length - 1);
    const size_t end = after.end - fixed.length + 1;
    for (size_t start = after.start; start < end; start += BATCH_SIZE) {
        const size_t count = lcs_min(end - start, BATCH_SIZE);
        uint64_t bits[BATCH_SIZE];
        for (size_t i = 0; i < count; i++) {
            hash = (hash + symbols[start + i + fixed.length - 1]) * fixed.multiplier;
            bits[i] = filter_bit(&fixed, hash);
            hash -= symbols[start + i] * oldest_weight;
        }
        locate_batch(&fixed, bits, start, count);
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
