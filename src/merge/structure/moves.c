/* Items that one side moved or wrapped. The other's edit follows them, on the next weave. */
#include "merge/structure/weave.h"
#include "util/array.h"

enum {
    MOST_MOVES = 256 /* Every copy looks through them all. */
};

struct lcs_sum_entry {
    uint64_t sum;
    const lcs_node *item;
};

static int compare_entries(const void *a, const void *b)
{
    const uint64_t first = ((const struct lcs_sum_entry *)a)->sum;
    const uint64_t second = ((const struct lcs_sum_entry *)b)->sum;
    return (first > second) - (first < second);
}

static void sort_by_sum(lcs_weave *weave, lcs_side side)
{
    const lcs_syntax *syntax = &weave->of[side];
    struct lcs_sum_entry *entries = lcs_array_new(syntax->node_count, sizeof *entries);
    if (!entries) {
        lcs_weave_fail(weave, LCS_ENOMEM);
        return;
    }
    size_t count = 0;
    for (const lcs_node *node = syntax->nodes; node < syntax->nodes + syntax->node_count; node++) {
        if (!node->is_list && node->role != LCS_ROLE_CELL)
            entries[count++] = (struct lcs_sum_entry){node->sum, node};
    }
    qsort(entries, count, sizeof *entries, compare_entries);
    weave->by_sum[side] = entries;
    weave->by_sum_count[side] = count;
}

static const lcs_node *find_only(lcs_weave *weave, lcs_side side, uint64_t sum)
{
    if (!weave->by_sum[side])
        sort_by_sum(weave, side);
    const struct lcs_sum_entry *entries = weave->by_sum[side];
    const size_t count = weave->by_sum_count[side];
    if (!entries)
        return NULL;
    const size_t at = lcs_array_seek(&(struct lcs_sum_entry){.sum = sum}, entries, count,
                                     sizeof *entries, compare_entries);
    return at < count && entries[at].sum == sum && (at + 1 == count || entries[at + 1].sum != sum)
               ? entries[at].item
               : NULL;
}

const lcs_node *lcs_moved_item(lcs_weave *weave, lcs_side side, const lcs_node *item)
{
    return find_only(weave, LCS_BASE, item->sum) ? find_only(weave, side, item->sum) : NULL;
}

static lcs_move *moves_of(const lcs_weave *weave)
{
    return (lcs_move *)(void *)weave->moves.data;
}

static size_t count_moves(const lcs_weave *weave)
{
    return weave->moves.size / sizeof(lcs_move);
}

bool lcs_move_depart(lcs_weave *weave, lcs_side mover, lcs_trio items)
{
    for (size_t i = 0; i < count_moves(weave); i++) {
        lcs_move *move = &moves_of(weave)[i];
        if (move->items.of[LCS_BASE] != items.of[LCS_BASE])
            continue;
        move->departure = weave->text.size;
        move->has_departed = true;
        return !move->is_abandoned;
    }
    if (count_moves(weave) < MOST_MOVES && !weave->moving) {
        const lcs_move move = {mover, items, .departure = 0};
        lcs_buffer_add(&weave->moves, (lcs_text){(const char *)&move, sizeof move});
        weave->has_new_move = true;
    }
    return false;
}

lcs_move *lcs_move_within(lcs_weave *weave, lcs_side side, lcs_range bytes)
{
    lcs_move *first = NULL;
    for (size_t i = 0; !weave->moving && i < count_moves(weave); i++) {
        lcs_move *move = &moves_of(weave)[i];
        const lcs_extent moved = move->items.of[side]->bytes;
        if (move->mover == side && !move->is_abandoned && moved.start >= bytes.start &&
            moved.end <= bytes.end && (!first || moved.start < first->items.of[side]->bytes.start))
            first = move;
    }
    return first;
}

bool lcs_moves_settle(lcs_weave *weave)
{
    bool weaves_again = weave->has_new_move;
    for (size_t i = 0; !weave->has_new_move && i < count_moves(weave); i++) {
        lcs_move *move = &moves_of(weave)[i];
        if (!move->is_abandoned && !(move->has_departed && move->has_arrived))
            weaves_again = move->is_abandoned = true;
    }
    for (size_t i = 0; weaves_again && i < count_moves(weave); i++)
        moves_of(weave)[i].has_departed = moves_of(weave)[i].has_arrived = false;
    weave->has_new_move = false;
    return weaves_again;
}
