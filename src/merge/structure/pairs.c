/*
 * Which child of a side each child of the base became. Unchanged ones pair first, by an LCS.
 * Between those, the heaviest chain of pairs that share a key or are alike; then what is left, by
 * place.
 */
#include <limits.h>

#include "merge/pairing.h"
#include "merge/structure/weave.h"
#include "merge/values.h"
#include "syntax/lexer.h"
#include "util/array.h"

enum {
    LARGEST_TABLE = 1 << 12, /* In pairs. Past it only keys pair, by an LCS. */
    MOST_WORDS_COMPARED = 1 << 25,
    MOST_SORTED_IN_PLACE = 64,
    WEIGHT_KEY = 200,
    LEAST_LIKENESS = 50,
    LEAST_LIKENESS_RENAMED = 60,
    SHORTEST_TELLING_VALUE = 16,
};

typedef struct pairing {
    lcs_weave *weave;
    lcs_side side;
    lcs_children before;
    lcs_children after;
    size_t *partners;
} pairing;

/* The sorted sums of a node's words. A rare clash between two only adds to a likeness. */
typedef struct bag {
    uint32_t *sums;
    size_t count;
} bag;

static void sort_few(bag words)
{
    for (size_t i = 1; i < words.count; i++) {
        const uint32_t next = words.sums[i];
        size_t at = i;
        for (; at && words.sums[at - 1] > next; at--)
            words.sums[at] = words.sums[at - 1];
        words.sums[at] = next;
    }
}

/* By radix, back and forth between the sums and the room for as many after them. */
static void sort_many(bag words)
{
    uint32_t *halves[] = {words.sums, words.sums + words.count};
    for (size_t pass = 0; pass < sizeof *words.sums; pass++) {
        const uint32_t *from = halves[pass % 2];
        size_t starts[UINT8_MAX + 2] = {0};
        for (size_t i = 0; i < words.count; i++)
            starts[(uint8_t)(from[i] >> CHAR_BIT * pass) + 1]++;
        for (size_t digit = 1; digit <= UINT8_MAX; digit++)
            starts[digit] += starts[digit - 1];
        for (size_t i = 0; i < words.count; i++)
            halves[1 - pass % 2][starts[(uint8_t)(from[i] >> CHAR_BIT * pass)]++] = from[i];
    }
}

static bag bag_of(lcs_weave *weave, lcs_side side, const lcs_node *node)
{
    const lcs_syntax *syntax = &weave->of[side];
    const lcs_extent lexemes = node->is_list ? node->lexemes : node->core;
    if (lcs_extent_is_empty(lexemes))
        return (bag){0};
    lcs_text rest =
        lcs_text_range(syntax->text, lcs_lexemes_bytes(syntax, lexemes.start, lexemes.end));
    weave->words_compared += rest.size;
    if (weave->words_compared > MOST_WORDS_COMPARED)
        return (bag){0};
    bag words = {lcs_array_new(2 * rest.size, sizeof *words.sums), 0};
    if (!words.sums) {
        lcs_weave_fail(weave, LCS_ENOMEM);
        return words;
    }
    for (lcs_text word; (word = lcs_take_name(syntax->language, &rest)).size;)
        words.sums[words.count++] = lcs_sum_symbol(lcs_text_sum(word, false));
    if (words.count <= MOST_SORTED_IN_PLACE)
        sort_few(words);
    else
        sort_many(words);
    return words;
}

static size_t likeness_of(lcs_weave *weave, bag a, bag b)
{
    size_t common = 0;
    weave->words_compared += a.count + b.count;
    for (size_t i = 0, j = 0;
         weave->words_compared <= MOST_WORDS_COMPARED && i < a.count && j < b.count;) {
        const uint32_t first = a.sums[i];
        const uint32_t second = b.sums[j];
        common += first == second;
        i += first <= second;
        j += first >= second;
    }
    return common ? 200 * common / (a.count + b.count) : 0;
}

size_t lcs_likeness(lcs_weave *weave, lcs_side a_side, const lcs_node *a, lcs_side b_side,
                    const lcs_node *b)
{
    const bag first = bag_of(weave, a_side, a);
    const bag second = bag_of(weave, b_side, b);
    const size_t percent = likeness_of(weave, first, second);
    free(first.sums);
    free(second.sums);
    return percent;
}

/* A list of one item has no separator to show what kind it is. */
static bool are_of_a_kind(const lcs_node *a, const lcs_node *b)
{
    if (!a->is_list)
        return (a->role == LCS_ROLE_REMARK) == (b->role == LCS_ROLE_REMARK) &&
               (a->role == LCS_ROLE_SECTION) == (b->role == LCS_ROLE_SECTION);
    if (a->bracket != b->bracket)
        return a->is_scope && b->is_scope && a->kind == LCS_LIST_COMMAS && b->kind == a->kind;
    return a->kind == b->kind || (a->bracket && (a->count <= 1 || b->count <= 1));
}

static bool has_key(const lcs_node *node)
{
    return !node->is_list && !lcs_extent_is_empty(node->key);
}

static bool has_content(const lcs_syntax *syntax, const lcs_node *item)
{
    for (const lcs_node *list = lcs_first_child(syntax, item); list;
         list = lcs_next_sibling(syntax, list)) {
        if (list->count)
            return true;
    }
    return false;
}

static lcs_text value_of(const lcs_syntax *syntax, const lcs_node *item)
{
    return lcs_text_slice(syntax->text, item->key.end,
                          lcs_max(item->key.end, lcs_core_end(syntax, item)));
}

static uint64_t value_sum(const lcs_syntax *syntax, const lcs_node *item)
{
    return lcs_lexemes_sum(syntax, lcs_lexeme_from(syntax, item->key.end), item->core.end);
}

/* A short value is the same by chance, unless the two keys are alike too. */
static bool is_renamed_pair(const pairing *state, const lcs_node *a, const lcs_node *b)
{
    const lcs_syntax *base = &state->weave->of[LCS_BASE];
    const lcs_syntax *side = &state->weave->of[state->side];
    const lcs_text value = value_of(base, a);
    return a->role == LCS_ROLE_MEMBER && b->role == a->role && lcs_has_substance(value) &&
           value_sum(base, a) == value_sum(side, b) &&
           (value.size >= SHORTEST_TELLING_VALUE ||
            lcs_names_resemble(lcs_extent_text(base, a->key), lcs_extent_text(side, b->key)));
}

static uint32_t weigh(const pairing *state, const lcs_node *a, bag a_words, const lcs_node *b,
                      bag b_words)
{
    const lcs_syntax *base = &state->weave->of[LCS_BASE];
    const lcs_syntax *side = &state->weave->of[state->side];
    if (!are_of_a_kind(a, b))
        return 0;
    const uint32_t likeness = (uint32_t)likeness_of(state->weave, a_words, b_words);
    if (!has_key(a) || !has_key(b))
        return likeness >= LEAST_LIKENESS ? likeness : 0;
    if (lcs_key_sum(base, a->key) == lcs_key_sum(side, b->key))
        return WEIGHT_KEY + likeness;
    if (likeness >= LEAST_LIKENESS_RENAMED && has_content(base, a) && has_content(side, b))
        return likeness;
    return is_renamed_pair(state, a, b) ? LEAST_LIKENESS : 0;
}

static void pair_by_table(const pairing *state, lcs_range before, lcs_range after)
{
    const size_t rows = lcs_range_size(before);
    const size_t width = lcs_range_size(after) + 1;
    bag *bags = lcs_array_zeroed(rows + width, sizeof *bags);
    uint32_t *best = lcs_array_zeroed((rows + 1) * width, sizeof *best);
    if (!bags || !best)
        lcs_weave_fail(state->weave, LCS_ENOMEM);
    for (size_t i = 0; bags && best && i < rows + width - 1; i++)
        bags[i] = i < rows
                      ? bag_of(state->weave, LCS_BASE, state->before.at[before.start + i])
                      : bag_of(state->weave, state->side, state->after.at[after.start + i - rows]);
    for (size_t i = 1; bags && best && i <= rows; i++) {
        for (size_t j = 1; j < width; j++) {
            uint32_t *cell = &best[i * width + j];
            const uint32_t paired =
                *(cell - width - 1) + weigh(state, state->before.at[before.start + i - 1],
                                            bags[i - 1], state->after.at[after.start + j - 1],
                                            bags[rows + j - 1]);
            *cell = (uint32_t)lcs_max(paired, lcs_max(*(cell - width), *(cell - 1)));
        }
    }
    for (size_t i = rows, j = width - 1; bags && best && i && j;) {
        const uint32_t *cell = &best[i * width + j];
        if (*cell == *(cell - width))
            i--;
        else if (*cell == *(cell - 1))
            j--;
        else
            state->partners[before.start + --i] = after.start + --j;
    }
    for (size_t i = 0; bags && i < rows + width; i++)
        free(bags[i].sums);
    free(bags);
    free(best);
}

typedef uint64_t identity(const lcs_syntax *syntax, const lcs_node *node);

static uint64_t whole_sum(const lcs_syntax *syntax, const lcs_node *node)
{
    (void)syntax;
    return node->sum + (node->is_list ? (uint8_t)node->bracket : 0);
}

static uint64_t key_sum(const lcs_syntax *syntax, const lcs_node *node)
{
    return has_key(node) ? lcs_key_sum(syntax, node->key) : whole_sum(syntax, node);
}

static void pair_by_lcs(const pairing *state, lcs_range before, lcs_range after, identity *sum_of)
{
    const lcs_syntax *base = &state->weave->of[LCS_BASE];
    const lcs_syntax *side = &state->weave->of[state->side];
    const size_t rows = lcs_range_size(before);
    const size_t columns = lcs_range_size(after);
    lcs_symbol *symbols = lcs_array_new(rows + columns, sizeof *symbols);
    size_t *partners = state->partners + before.start;
    for (size_t i = 0; symbols && i < rows + columns; i++)
        symbols[i] =
            lcs_sum_symbol(i < rows ? sum_of(base, state->before.at[before.start + i])
                                    : sum_of(side, state->after.at[after.start + i - rows]));
    const lcs_status status =
        symbols ? lcs_pair_words(partners, (lcs_sequence){symbols, rows},
                                 (lcs_sequence){symbols + rows, columns}, LCS_BIAS_EARLY)
                : LCS_ENOMEM;
    lcs_weave_fail(state->weave, status);
    for (size_t i = 0; i < rows; i++) {
        const lcs_node *node = state->before.at[before.start + i];
        const lcs_node *found = status == LCS_OK && partners[i] != LCS_UNPAIRED
                                    ? state->after.at[after.start + partners[i]]
                                    : NULL;
        const bool holds =
            found && sum_of(base, node) == sum_of(side, found) && are_of_a_kind(node, found);
        partners[i] = holds ? partners[i] + after.start : LCS_UNPAIRED;
    }
    free(symbols);
}

/* Nothing but their place tells such items from their siblings. */
static bool may_pair_by_place(const lcs_node *a, const lcs_node *b)
{
    return are_of_a_kind(a, b) && !has_key(a) && !has_key(b) && a->role == b->role &&
           a->role != LCS_ROLE_BULLET;
}

static void pair_alike(const pairing *state, lcs_range before, lcs_range after)
{
    const lcs_node *a = state->before.at[before.start];
    const lcs_node *b = state->after.at[after.start];
    if (lcs_range_size(before) == 1 && lcs_range_size(after) == 1 && are_of_a_kind(a, b) &&
        (may_pair_by_place(a, b) || (has_key(a) && key_sum(&state->weave->of[LCS_BASE], a) ==
                                                       key_sum(&state->weave->of[state->side], b))))
        state->partners[before.start] = after.start;
    else if (lcs_range_size(before) <= LARGEST_TABLE / lcs_range_size(after))
        pair_by_table(state, before, after);
    else
        pair_by_lcs(state, before, after, key_sum);
}

static void pair_by_place(const pairing *state, lcs_range before, lcs_range after)
{
    for (size_t i = 0;
         lcs_range_size(before) == lcs_range_size(after) && i < lcs_range_size(before); i++) {
        const lcs_node *a = state->before.at[before.start + i];
        const lcs_node *b = state->after.at[after.start + i];
        if (may_pair_by_place(a, b))
            state->partners[before.start + i] = after.start + i;
    }
}

static void pair_in_gaps(const pairing *state, void (*pair)(const pairing *, lcs_range, lcs_range))
{
    lcs_range before = {0};
    lcs_range after = {0};
    for (; before.end <= state->before.count; before.end++) {
        after.end =
            before.end < state->before.count ? state->partners[before.end] : state->after.count;
        if (after.end == LCS_UNPAIRED)
            continue;
        if (lcs_range_size(before) && lcs_range_size(after))
            pair(state, before, after);
        before.start = before.end + 1;
        after.start = after.end + 1;
    }
}

static void pair_children(const pairing *state, const lcs_node *parent)
{
    const lcs_range before = {0, state->before.count};
    const lcs_range after = {0, state->after.count};
    for (size_t i = 0; i < before.end; i++)
        state->partners[i] = LCS_UNPAIRED;
    /* A cell is known by its column, whatever it holds. */
    if (parent->is_list && parent->kind == LCS_LIST_CELLS && before.end == after.end) {
        pair_by_place(state, before, after);
        return;
    }
    if (before.end > 1 || after.end > 1)
        pair_by_lcs(state, before, after, whole_sum);
    pair_in_gaps(state, pair_alike);
    pair_in_gaps(state, pair_by_place);
}

static lcs_children children_of(const lcs_syntax *syntax, const lcs_node *parent)
{
    size_t count = 0;
    for (const lcs_node *child = lcs_first_child(syntax, parent); child;
         child = lcs_next_sibling(syntax, child))
        count++;
    lcs_children children = {lcs_array_new(count, sizeof(const lcs_node *)), 0};
    for (const lcs_node *child = lcs_first_child(syntax, parent); child && children.at;
         child = lcs_next_sibling(syntax, child))
        children.at[children.count++] = child;
    return children;
}

bool lcs_family_pair(lcs_family *out, lcs_weave *weave, lcs_trio parents)
{
    *out = (lcs_family){0};
    for (lcs_side side = LCS_BASE; weave->text.status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        out->of[side] = children_of(&weave->of[side], parents.of[side]);
        if (side != LCS_BASE)
            out->partners[side] = lcs_array_new(out->of[LCS_BASE].count, sizeof(size_t));
        if (!out->of[side].at || (side != LCS_BASE && !out->partners[side]))
            lcs_weave_fail(weave, LCS_ENOMEM);
        else if (side != LCS_BASE)
            pair_children(
                &(pairing){weave, side, out->of[LCS_BASE], out->of[side], out->partners[side]},
                parents.of[LCS_BASE]);
    }
    return weave->text.status == LCS_OK;
}

void lcs_family_dispose(lcs_family *family)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        free(family->of[side].at);
        free(family->partners[side]);
    }
}
