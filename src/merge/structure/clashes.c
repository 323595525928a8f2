/* Two additions that are one thing in two forms, or that take one number. */
#include "merge/structure/plan.h"
#include "merge/values.h"

enum {
    MOST_PAIRS = 1 << 20,
    MOST_PAIRS_READ_CLOSELY = 1 << 10,
    LIKENESS_OF_ONE_ENTRY = 70,
    LIKENESS_OF_ONE_DEFINITION = 90,
    FEWEST_LEXEMES_OF_A_COPY = 24,
};

typedef struct addition {
    const lcs_syntax *syntax;
    lcs_side side;
    const lcs_node *item;
} addition;

/* Hashes of the first whole number on an item's one line, and of them all; 0 if there is none. */
typedef struct numbers {
    uint64_t first;
    uint64_t all;
} numbers;

static numbers numbers_of(const lcs_syntax *syntax, const lcs_node *item)
{
    numbers found = {0};
    for (size_t i = item->head; i < item->core.end; i++) {
        const lcs_text text = lcs_lexeme_text(syntax, i);
        if (i > item->head && (syntax->lexemes[i].flags & LCS_STARTS_LINE))
            return (numbers){0};
        if (syntax->lexemes[i].kind != LCS_LEXEME_NUMBER || lcs_text_has(text, '.') ||
            lcs_text_equal(text, lcs_text_of("0")) || lcs_lexeme_is(syntax, i - 1, ".#"))
            continue;
        found.all = lcs_sum_mix(found.all, lcs_text_sum(text, true));
        found.first = found.first ? found.first : found.all;
    }
    return found;
}

/* An item that was there before, beside the place; or NULL. */
static const lcs_node *neighbour_of(const lcs_plan *plan, const lcs_slot *slot)
{
    const lcs_children base = plan->family.of[LCS_BASE];
    if (slot->place.start)
        return base.at[slot->place.start - 1];
    return base.count ? base.at[0] : NULL;
}

/* In a file of settings two new keys share a value by chance, unless the list counts its keys. */
static bool is_numbered(const lcs_plan *plan, const lcs_slot *slot, addition added)
{
    const lcs_syntax *base = &plan->weave->of[LCS_BASE];
    const lcs_node *neighbour = neighbour_of(plan, slot);
    if (added.item->role == LCS_ROLE_BULLET || added.item->role == LCS_ROLE_ROW)
        return false;
    if (!lcs_syntax_has(base, LCS_DATA | LCS_SHORTHANDS | LCS_TAGS))
        return true;
    size_t old = 0;
    size_t fresh = 0;
    return neighbour && !lcs_extent_is_empty(neighbour->core) &&
           lcs_text_to_size(&old, lcs_lexeme_text(base, neighbour->core.end - 1)) &&
           lcs_text_to_size(&fresh, lcs_lexeme_text(added.syntax, added.item->core.end - 1)) &&
           fresh == old + 1;
}

static bool share_number(const lcs_plan *plan, const lcs_slot *slot, addition a, addition b)
{
    const lcs_node *neighbour = neighbour_of(plan, slot);
    const numbers old =
        neighbour ? numbers_of(&plan->weave->of[LCS_BASE], neighbour) : (numbers){0};
    const numbers first = numbers_of(a.syntax, a.item);
    const numbers second = numbers_of(b.syntax, b.item);
    const bool is_enum = plan->lists.of[a.side]->is_scope && plan->kind == LCS_LIST_COMMAS;
    /* A member with no number of its own takes the next. */
    if (is_enum && !first.all != !second.all && old.all &&
        lcs_lexeme_is(a.syntax, (first.all ? a : b).item->head + 1, "="))
        return true;
    return first.all && is_numbered(plan, slot, a) &&
           ((first.all == second.all && first.all != old.all) ||
            (old.all && first.first == second.first && first.first != old.first));
}

static bool share(addition a, lcs_extent a_bytes, addition b, lcs_extent b_bytes)
{
    return !lcs_extent_is_empty(a_bytes) && !lcs_extent_is_empty(b_bytes) &&
           lcs_key_sum(a.syntax, a_bytes) == lcs_key_sum(b.syntax, b_bytes);
}

static bool is_shorthand_of(addition a, addition b)
{
    const lcs_text part = lcs_extent_text(a.syntax, a.item->key);
    const lcs_text whole = lcs_extent_text(b.syntax, b.item->key);
    return lcs_syntax_has(a.syntax, LCS_SHORTHANDS) && !lcs_first_child(a.syntax, a.item) &&
           part.size && part.size < whole.size && lcs_common_prefix(part, whole) == part.size &&
           whole.data[part.size] == '-';
}

static uint64_t first_word_of(const lcs_syntax *syntax, const lcs_node *item)
{
    size_t at = item->head;
    while (at + 1 < item->core.end && syntax->lexemes[at].kind > LCS_LEXEME_STRING)
        at++;
    return at < item->core.end ? lcs_lexeme_sum(syntax, at) : 0;
}

/* With no key, an element or a line is known by its first word, unless its siblings share that. */
static bool share_new_first_word(const lcs_plan *plan, const lcs_slot *slot, addition a, addition b)
{
    const lcs_node *neighbour = neighbour_of(plan, slot);
    const bool is_element = lcs_syntax_has(a.syntax, LCS_TAGS) &&
                            lcs_extent_is_empty(a.item->key) && lcs_extent_is_empty(b.item->key);
    const bool is_line = lcs_syntax_has(a.syntax, LCS_GUESSED) && a.item->role == LCS_ROLE_STEP &&
                         !plan->weave->proposer->options.keep_both_insertions;
    const uint64_t word = first_word_of(a.syntax, a.item);
    return (is_element || is_line) && word == first_word_of(b.syntax, b.item) &&
           (!neighbour || word != first_word_of(&plan->weave->of[LCS_BASE], neighbour));
}

static bool are_much_alike(const lcs_plan *plan, addition a, addition b)
{
    const lcs_role role = a.item->role;
    if (role != b.item->role || plan->weave->proposer->options.keep_both_insertions)
        return false;
    if (role == LCS_ROLE_SECTION && lcs_syntax_has(a.syntax, LCS_PROSE) &&
        lcs_names_resemble(lcs_extent_text(a.syntax, a.item->key),
                           lcs_extent_text(b.syntax, b.item->key)))
        return true;
    if (role == LCS_ROLE_BULLET)
        return lcs_likeness(plan->weave, a.side, a.item, b.side, b.item) >= LIKENESS_OF_ONE_ENTRY;
    return (role == LCS_ROLE_DEFINITION || role == LCS_ROLE_SECTION) &&
           a.item->core.end - a.item->core.start >= FEWEST_LEXEMES_OF_A_COPY &&
           lcs_likeness(plan->weave, a.side, a.item, b.side, b.item) >= LIKENESS_OF_ONE_DEFINITION;
}

static lcs_doubt judge_pair(const lcs_plan *plan, const lcs_slot *slot, addition a, addition b,
                            bool is_read_closely)
{
    lcs_doubt doubt = {LCS_GUARD_DUPLICATE, false, lcs_extent_text(a.syntax, a.item->key), NULL};
    if (a.item->role == LCS_ROLE_REMARK || b.item->role == LCS_ROLE_REMARK ||
        a.item->role == LCS_ROLE_CELL || lcs_extent_is_empty(a.item->core) ||
        lcs_extent_is_empty(b.item->core))
        return doubt;
    if (share(a, a.item->key, b, b.item->key) || share(a, a.item->name, b, b.item->name)) {
        doubt.words = "was added by both, in different forms";
        return doubt;
    }
    doubt.cited =
        lcs_text_range(a.syntax->text, lcs_lexemes_bytes(a.syntax, a.item->head, a.item->core.end));
    if (share_number(plan, slot, a, b)) {
        doubt.words = "has a number that the other side gave to an item of its own";
        doubt.is_firm =
            a.item->role != LCS_ROLE_STEP || plan->weave->proposer->options.keep_both_insertions;
    } else if (is_shorthand_of(a, b) || is_shorthand_of(b, a) ||
               share_new_first_word(plan, slot, a, b) ||
               (is_read_closely && are_much_alike(plan, a, b))) {
        doubt.words = "is much like what the other side added";
    }
    return doubt;
}

static addition addition_of(const lcs_plan *plan, const lcs_slot *slot)
{
    return (addition){&plan->weave->of[slot->side], slot->side,
                      lcs_slot_item(plan, slot, slot->side)};
}

lcs_doubt lcs_find_clash(const lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT])
{
    const lcs_run ours = runs[LCS_OURS];
    const lcs_run theirs = runs[LCS_THEIRS];
    lcs_doubt doubt = {0};
    if (ours.count > MOST_PAIRS / theirs.count)
        return (lcs_doubt){.words = ""};
    lcs_tally sums = {0};
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        for (size_t i = 0; i < runs[side].count; i++)
            lcs_tally_add(&sums, addition_of(plan, &runs[side].slots[i]).item->sum, side);
    }
    for (size_t i = 0; !doubt.words && i < ours.count; i++) {
        const addition a = addition_of(plan, &ours.slots[i]);
        for (size_t j = 0;
             !doubt.words && !lcs_tally_of(&sums, a.item->sum).in[LCS_THEIRS] && j < theirs.count;
             j++) {
            const addition b = addition_of(plan, &theirs.slots[j]);
            if (!lcs_tally_of(&sums, b.item->sum).in[LCS_OURS])
                doubt = judge_pair(plan, &ours.slots[i], a, b,
                                   ours.count * theirs.count <= MOST_PAIRS_READ_CLOSELY);
        }
    }
    lcs_weave_fail(plan->weave, lcs_tally_dispose(&sums));
    return doubt;
}
