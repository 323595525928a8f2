#include "align/renumber.h"

#include "align/seed.h"
#include "util/array.h"

enum {
    /* A large table is mostly out of the cache, so slots are fetched this many symbols early. */
    LOOK_AHEAD = 16,
    /* A table that fits the cache is kept sparse, since there a second probe is the main cost. */
    SPARSE_SLOTS_PER_SYMBOL = 8,
    CACHED_SLOT_BITS = 13,
    MOST_SPARSE_SLOTS = 1 << CACHED_SLOT_BITS,
};

/* Open addressing, at most two thirds full. Numbers count from 1, and 0 marks a free slot. */
typedef struct numbering {
    uint32_t *slots;
    unsigned slot_bits;
    lcs_symbol *symbols; /* By number. */
    uint32_t count;
    uint64_t multiplier;
} numbering;

typedef struct tally {
    uint32_t before;
    uint32_t after;
} tally;

static size_t home_of(const numbering *table, lcs_symbol symbol)
{
    /* One multiplication alone clusters consecutive symbols under some seeds. */
    const uint64_t mixed = symbol * table->multiplier;
    return (size_t)((mixed ^ mixed >> 32) * table->multiplier >> (64 - table->slot_bits));
}

static inline uint32_t *find_slot(const numbering *table, lcs_sequence sequence, size_t index)
{
    if (table->slot_bits > CACHED_SLOT_BITS && index + LOOK_AHEAD < sequence.count)
        __builtin_prefetch(&table->slots[home_of(table, sequence.symbols[index + LOOK_AHEAD])]);
    const lcs_symbol symbol = sequence.symbols[index];
    const size_t mask = ((size_t)1 << table->slot_bits) - 1;
    size_t at = home_of(table, symbol);
    while (table->slots[at] != 0 && table->symbols[table->slots[at]] != symbol)
        at = (at + 1) & mask;
    return &table->slots[at];
}

/* Write the numbers of `before` and then of `after`. Returns a bound on them, or 0 on failure. */
static size_t write_numbers(lcs_symbol *out, lcs_sequence before, lcs_sequence after)
{
    numbering table = {.slot_bits = 4, .multiplier = lcs_random_seed() | 1};
    const size_t sparse = lcs_min(before.count, MOST_SPARSE_SLOTS / SPARSE_SLOTS_PER_SYMBOL) *
                          SPARSE_SLOTS_PER_SYMBOL;
    while ((uint64_t)1 << table.slot_bits < lcs_max(sparse, before.count + before.count / 2))
        table.slot_bits++;
    table.slots = lcs_array_zeroed((size_t)1 << table.slot_bits, sizeof *table.slots);
    table.symbols = lcs_array_new(before.count + 1, sizeof *table.symbols);
    const bool has_room = table.slots && table.symbols;
    for (size_t i = 0; has_room && i < before.count; i++) {
        uint32_t *slot = find_slot(&table, before, i);
        if (*slot == 0) {
            *slot = ++table.count;
            table.symbols[table.count] = before.symbols[i];
        }
        out[i] = *slot;
    }
    for (size_t i = 0; has_room && i < after.count; i++)
        out[before.count + i] = *find_slot(&table, after, i);
    free(table.slots);
    free(table.symbols);
    return has_room ? (size_t)table.count + 1 : 0;
}

bool lcs_renumber(lcs_renumbered *out, lcs_search *parent, lcs_box box)
{
    const lcs_sequence before = {parent->before + box.before.start, lcs_range_size(box.before)};
    const lcs_sequence after = {parent->after + box.after.start, lcs_range_size(box.after)};
    lcs_symbol *symbols = lcs_array_new(lcs_box_size(box), sizeof *symbols);
    const size_t alphabet = symbols ? write_numbers(symbols, before, after) : 0;
    if (alphabet == 0) {
        free(symbols);
        lcs_search_check(parent, LCS_ENOMEM);
        return false;
    }
    *out = (lcs_renumbered){
        .search = {symbols, symbols + before.count, alphabet, parent->effort, {0}},
        .box = {{0, before.count}, {0, after.count}},
        .origin = box,
        .symbols = symbols,
    };
    return true;
}

/* Returns how many symbols have no match on the other side. */
static size_t count_symbols(tally *tallies, lcs_renumbered *copy)
{
    for (size_t i = 0; i < copy->box.before.end; i++)
        tallies[copy->search.before[i]].before++;
    for (size_t i = 0; i < copy->box.after.end; i++)
        tallies[copy->search.after[i]].after++;
    size_t lone = 0;
    for (size_t symbol = 0; symbol < copy->search.alphabet; symbol++) {
        const tally seen = tallies[symbol];
        copy->pairs += (uint64_t)seen.before * seen.after;
        copy->most_common += lcs_min(seen.before, seen.after);
        lone += seen.before == 0 || seen.after == 0 ? seen.before + seen.after : 0;
    }
    return lone;
}

/* Close up the side that starts at `start`, and return how many symbols it has left. */
static size_t keep_common(lcs_renumbered *copy, const tally *tallies, size_t start, size_t count)
{
    lcs_symbol *symbols = copy->symbols + start;
    uint32_t *places = copy->places + start;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const tally seen = tallies[symbols[i]];
        symbols[kept] = symbols[i];
        places[kept] = (uint32_t)i;
        kept += (seen.before != 0) & (seen.after != 0);
    }
    return kept;
}

static lcs_status set_aside(lcs_renumbered *copy, tally *tallies)
{
    if (count_symbols(tallies, copy) == 0)
        return LCS_OK;
    copy->places = lcs_array_new(lcs_box_size(copy->box), sizeof *copy->places);
    if (!copy->places)
        return LCS_ENOMEM;
    const size_t width = copy->box.before.end;
    copy->box.before.end = keep_common(copy, tallies, 0, width);
    copy->box.after.end = keep_common(copy, tallies, width, copy->box.after.end);
    return LCS_OK;
}

bool lcs_renumber_common(lcs_renumbered *out, lcs_search *parent, lcs_box box)
{
    if (!lcs_renumber(out, parent, box))
        return false;
    tally *tallies = lcs_array_zeroed(out->search.alphabet, sizeof *tallies);
    const bool is_sound =
        lcs_search_check(&out->search, tallies ? set_aside(out, tallies) : LCS_ENOMEM);
    free(tallies);
    if (!is_sound)
        lcs_renumbered_finish(out, parent);
    return is_sound;
}

/* The start of `match` that is unbroken in the original, in the original's positions. */
static lcs_match first_piece(const lcs_renumbered *copy, lcs_match match)
{
    if (copy->places) {
        const uint32_t *before = copy->places + match.before;
        const uint32_t *after = copy->places + lcs_range_size(copy->origin.before) + match.after;
        size_t length = 1;
        while (length < match.length && before[length] == before[0] + length &&
               after[length] == after[0] + length)
            length++;
        match = (lcs_match){before[0], after[0], length};
    }
    return (lcs_match){copy->origin.before.start + match.before,
                       copy->origin.after.start + match.after, match.length};
}

void lcs_renumbered_finish(lcs_renumbered *copy, lcs_search *parent)
{
    lcs_match_list *found = &copy->search.matches;
    if (lcs_search_check(parent, found->status) && parent->effort->length_only)
        parent->matches.length += found->length;
    /* One more, for the common end that the caller is likely to add. */
    if (found->count > 0 && !parent->effort->length_only)
        lcs_match_list_reserve(&parent->matches, found->count + 1);
    for (size_t i = 0; i < found->count && !parent->effort->length_only; i++) {
        for (lcs_match rest = found->items[i]; rest.length > 0;) {
            const lcs_match piece = first_piece(copy, rest);
            lcs_search_add(parent, piece);
            rest = (lcs_match){rest.before + piece.length, rest.after + piece.length,
                               rest.length - piece.length};
        }
    }
    lcs_match_list_dispose(found);
    free(copy->symbols);
    free(copy->places);
    *copy = (lcs_renumbered){0};
}
