/* What both sides added at one place: whether their order has a meaning, and which it is to be. */
#include "merge/structure/plan.h"

enum {
    NEIGHBOURS_READ = 4, /* Above the additions, and again below them. */
    /* Fewer are too often in order by chance to show that a list is one of names. */
    FEWEST_NEIGHBOURS = 4,
    FEW_NEIGHBOURS = 2,
};

typedef struct ordering {
    bool is_by_key;
    bool is_caseless;
} ordering;

static lcs_text code_of(const lcs_syntax *syntax, const lcs_node *item)
{
    return lcs_extent_is_empty(item->core)
               ? (lcs_text){0}
               : lcs_text_range(syntax->text,
                                lcs_lexemes_bytes(syntax, item->head, item->core.end));
}

/* A name that ends sorts first: "a" before "a-b", whatever quote follows the a. */
static int rank_of(char byte, ordering order)
{
    if (order.is_caseless && lcs_is_letter(byte))
        return lcs_lower_case(byte);
    return strchr("\"'>;,\r\n", byte) ? 0 : (unsigned char)byte;
}

static bool sorts_before(const lcs_plan *plan, lcs_side a_side, const lcs_node *a, lcs_side b_side,
                         const lcs_node *b, ordering order)
{
    const lcs_syntax *of = plan->weave->of;
    const lcs_text first =
        order.is_by_key ? lcs_extent_text(&of[a_side], a->key) : code_of(&of[a_side], a);
    const lcs_text second =
        order.is_by_key ? lcs_extent_text(&of[b_side], b->key) : code_of(&of[b_side], b);
    for (size_t i = 0; i < first.size && i < second.size; i++) {
        if (rank_of(first.data[i], order) != rank_of(second.data[i], order))
            return rank_of(first.data[i], order) < rank_of(second.data[i], order);
    }
    return first.size && first.size < second.size;
}

static size_t breaks_before(const lcs_plan *plan, lcs_side side, size_t index)
{
    return lcs_text_count_breaks(
        lcs_weave_bytes(plan->weave, side, lcs_gap_before(plan, side, index)));
}

/* Whether the item `index` and the one above it are of one group. */
static bool are_grouped(const lcs_plan *plan, lcs_side side, size_t index)
{
    const lcs_children items = plan->family.of[side];
    return index > 0 && index < items.count && items.at[index - 1]->role == items.at[index]->role &&
           breaks_before(plan, side, index) <= 1;
}

static bool is_in_order(const lcs_plan *plan, lcs_side side, size_t index, ordering order)
{
    const lcs_children items = plan->family.of[side];
    return are_grouped(plan, side, index) &&
           sorts_before(plan, side, items.at[index - 1], side, items.at[index], order);
}

/* How many neighbours hold a run in order; 0 if it, or the nearest on either side, is not. */
static size_t count_sorted_neighbours(const lcs_plan *plan, lcs_run run, ordering order)
{
    const lcs_side side = run.slots->side;
    const size_t start = run.slots[0].at[side];
    const size_t end = run.slots[run.count - 1].at[side] + 1;
    for (size_t index = start; index <= end; index++) {
        if (!is_in_order(plan, side, index, order) &&
            (are_grouped(plan, side, index) || (index > start && index < end)))
            return 0;
    }
    size_t above = 0;
    size_t below = 0;
    while (above < NEIGHBOURS_READ && is_in_order(plan, side, start - above, order))
        above++;
    while (below < NEIGHBOURS_READ && is_in_order(plan, side, end + below, order))
        below++;
    const bool breaks_off =
        are_grouped(plan, side, start - above) || are_grouped(plan, side, end + below);
    return breaks_off && above + below < NEIGHBOURS_READ ? 0 : above + below;
}

static bool find_ordering(ordering *out, const lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT],
                          size_t fewest)
{
    static const ordering orderings[] = {
        {false, false}, {true, false}, {false, true}, {true, true}};
    size_t best = 0;
    for (size_t i = 0; i < LCS_COUNT_OF(orderings); i++) {
        const size_t count = lcs_min(count_sorted_neighbours(plan, runs[LCS_OURS], orderings[i]),
                                     count_sorted_neighbours(plan, runs[LCS_THEIRS], orderings[i]));
        if (count > best)
            *out = orderings[i];
        best = lcs_max(best, count);
    }
    return best >= fewest;
}

static bool is_of_release(lcs_text title)
{
    static const char *const words[] = {"releas", "version", "next", "develop", NULL};
    return lcs_has_any(title, "0123456789") || lcs_mentions_any(title, words);
}

static bool is_free(const lcs_plan *plan, const lcs_slot *slot)
{
    const lcs_syntax *syntax = &plan->weave->of[slot->side];
    const lcs_node *item = lcs_own_item(plan, slot);
    if (plan->weave->proposer->options.keep_both_insertions && item->role != LCS_ROLE_CELL &&
        !lcs_extent_is_empty(item->lexemes) &&
        (syntax->lexemes[item->lexemes.start].flags & LCS_STARTS_LINE))
        return true;
    if (lcs_syntax_has(syntax, LCS_ORDERED_KEYWORDS) && plan->lists.of[slot->side]->bracket == '(')
        return false;
    /* Releases and stages follow each other. The tables of a file of settings do not. */
    if (item->role == LCS_ROLE_SECTION)
        return !lcs_syntax_has(syntax, LCS_GUESSED) && !lcs_extent_is_empty(item->key) &&
               (lcs_syntax_has(syntax, LCS_DATA) ||
                (lcs_syntax_has(syntax, LCS_PROSE) &&
                 !is_of_release(lcs_extent_text(syntax, item->key))));
    return !lcs_is_ordered(item) && item->role != LCS_ROLE_CELL &&
           !lcs_syntax_has(syntax, LCS_GUESSED);
}

/* Statements and arguments are steps, even if they happen to be in order. */
static bool may_be_sorted(const lcs_plan *plan, const lcs_slot *slot)
{
    const lcs_syntax *syntax = &plan->weave->of[slot->side];
    const lcs_node *item = lcs_own_item(plan, slot);
    const lcs_node *list = plan->lists.of[slot->side];
    const lcs_text code = code_of(syntax, item);
    if (item->role == LCS_ROLE_CELL || item->role == LCS_ROLE_REMARK || lcs_text_has(code, '\n'))
        return false;
    if (plan->kind != LCS_LIST_BLOCK)
        return list->bracket != '(' || lcs_list_is_tuple(syntax, list) ||
               lcs_syntax_has(syntax, LCS_GUESSED | LCS_SPACED_LISTS);
    if (lcs_syntax_has(syntax, LCS_GUESSED))
        return item->role == LCS_ROLE_IMPORT ||
               !(lcs_text_ends_with(code, ")") || lcs_text_ends_with(code, ";"));
    return item->role != LCS_ROLE_STEP || lcs_syntax_has(syntax, LCS_PROSE | LCS_DATA);
}

typedef bool slot_test(const lcs_plan *plan, const lcs_slot *slot);

/* Comments that stand apart go with the items around them. */
static bool holds_for(const lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT], slot_test *test)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        bool has_code = false;
        for (const lcs_slot *slot = runs[side].slots; slot < runs[side].slots + runs[side].count;
             slot++) {
            const bool passes = test(plan, slot);
            if (!passes && lcs_own_item(plan, slot)->role != LCS_ROLE_REMARK)
                return false;
            has_code = has_code || passes;
        }
        if (!has_code)
            return false;
    }
    return true;
}

static void add_run(lcs_plan *plan, lcs_run run, lcs_rule rule)
{
    for (size_t i = 0; i < run.count; i++) {
        run.slots[i].rule = rule;
        plan->slots[plan->count++] = run.slots[i];
    }
}

static lcs_run take(lcs_run *run, size_t count)
{
    const lcs_run taken = {run->slots, count};
    *run = (lcs_run){run->slots + count, run->count - count};
    return taken;
}

static bool add_sorted(lcs_plan *plan, lcs_run ours, lcs_run theirs, ordering order)
{
    while (ours.count && theirs.count) {
        const lcs_node *our_item = lcs_own_item(plan, ours.slots);
        const lcs_node *their_item = lcs_own_item(plan, theirs.slots);
        const bool ours_is_first =
            sorts_before(plan, LCS_OURS, our_item, LCS_THEIRS, their_item, order);
        if (ours_is_first == sorts_before(plan, LCS_THEIRS, their_item, LCS_OURS, our_item, order))
            return false;
        add_run(plan, take(ours_is_first ? &ours : &theirs, 1), LCS_RULE_SORTED_LIST);
    }
    add_run(plan, ours, LCS_RULE_SORTED_LIST);
    add_run(plan, theirs, LCS_RULE_SORTED_LIST);
    return true;
}

static lcs_text comments_of(const lcs_syntax *syntax, const lcs_node *item)
{
    return item->core.start > item->lexemes.start
               ? lcs_text_range(syntax->text,
                                lcs_lexemes_bytes(syntax, item->lexemes.start, item->core.start))
               : (lcs_text){0};
}

/* The run starts with the comments that headed the item below: they head the whole group. */
static bool is_under_heading(const lcs_plan *plan, lcs_run run)
{
    const lcs_children base = plan->family.of[LCS_BASE];
    const size_t below = run.slots->place.start;
    const lcs_text comments =
        comments_of(&plan->weave->of[run.slots->side], lcs_own_item(plan, run.slots));
    return comments.size && below < base.count &&
           lcs_text_equal(comments, comments_of(&plan->weave->of[LCS_BASE], base.at[below]));
}

/* Signs that a run belongs with what is below it, the weightiest first. */
typedef struct lateness {
    ptrdiff_t signs[6];
} lateness;

static lateness lateness_of(const lcs_plan *plan, lcs_run run)
{
    const lcs_side side = run.slots->side;
    const lcs_children items = plan->family.of[side];
    const size_t start = run.slots[0].at[side];
    const size_t end = run.slots[run.count - 1].at[side] + 1;
    const bool leans_up = start > 0 && breaks_before(plan, side, start) <= 1;
    const bool leans_down = end < items.count && breaks_before(plan, side, end) <= 1;
    return (lateness){{
        (ptrdiff_t)(run.slots->place.start + run.slots->place.end),
        items.at[start]->role == LCS_ROLE_SECTION, /* It takes in all that follows it. */
        is_under_heading(plan, run),
        !lcs_is_pragma(&plan->weave->of[side], items.at[start]),
        items.at[end - 1]->role != LCS_ROLE_IMPORT,
        leans_down - leans_up,
    }};
}

static lcs_side first_side(const lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT])
{
    const lateness ours = lateness_of(plan, runs[LCS_OURS]);
    const lateness theirs = lateness_of(plan, runs[LCS_THEIRS]);
    for (size_t i = 0; i < LCS_COUNT_OF(ours.signs); i++) {
        if (ours.signs[i] != theirs.signs[i])
            return ours.signs[i] < theirs.signs[i] ? LCS_OURS : LCS_THEIRS;
    }
    return LCS_OURS;
}

static lcs_doubt add_both(lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT], bool replace_one_item)
{
    const lcs_doubt unknown_order = {.words = ""};
    if (!runs[LCS_OURS].count || !runs[LCS_THEIRS].count) {
        add_run(plan, runs[runs[LCS_OURS].count ? LCS_OURS : LCS_THEIRS], LCS_RULE_NONE);
        return (lcs_doubt){0};
    }
    const bool are_free = holds_for(plan, runs, is_free);
    const lcs_role role = lcs_own_item(plan, runs[LCS_OURS].slots)->role;
    const bool is_named = role == LCS_ROLE_IMPORT || role == LCS_ROLE_NAME ||
                          lcs_syntax_has(plan->weave->of, LCS_DATA);
    const size_t fewest = are_free && is_named                  ? 1
                          : are_free || role == LCS_ROLE_IMPORT ? FEW_NEIGHBOURS
                                                                : FEWEST_NEIGHBOURS;
    const bool headed[] = {false, is_under_heading(plan, runs[LCS_OURS]),
                           is_under_heading(plan, runs[LCS_THEIRS])};
    ordering order = {0};
    const bool is_sorted = headed[LCS_OURS] == headed[LCS_THEIRS] &&
                           (are_free || holds_for(plan, runs, may_be_sorted)) &&
                           find_ordering(&order, plan, runs, fewest);
    if (replace_one_item || (!are_free && !is_sorted))
        return unknown_order;

    const size_t start = plan->count;
    if (!is_sorted || !add_sorted(plan, runs[LCS_OURS], runs[LCS_THEIRS], order)) {
        if (!are_free)
            return unknown_order;
        const lcs_side first = first_side(plan, runs);
        const lcs_rule rule = plan->weave->proposer->options.keep_both_insertions
                                  ? LCS_RULE_BOTH_INSERTIONS
                                  : LCS_RULE_ADDED_ITEMS;
        plan->count = start;
        add_run(plan, runs[first], rule);
        add_run(plan, runs[lcs_other_side(first)], rule);
    }
    for (size_t i = start + 1; headed[LCS_OURS] && headed[LCS_THEIRS] && i < plan->count; i++) {
        lcs_slot *slot = &plan->slots[i];
        slot->drops_comments = slot->at[slot->side] == runs[slot->side].slots->at[slot->side];
    }
    return (lcs_doubt){0};
}

/* The first item of ours that theirs has too, and where; or both counts. */
static void find_shared(size_t at[LCS_SIDE_COUNT], const lcs_plan *plan,
                        const lcs_run runs[LCS_SIDE_COUNT], const lcs_tally *sums)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        for (at[side] = 0; at[side] < runs[side].count; at[side]++) {
            if (lcs_tally_of(sums, lcs_own_item(plan, &runs[side].slots[at[side]])->sum)
                    .in[lcs_other_side(side)])
                break;
        }
    }
}

/* Of one item in two layouts, the same is taken whichever side is ours. */
static lcs_side side_to_copy(const lcs_plan *plan, const lcs_slot *shared)
{
    lcs_versions texts;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
        texts.of[side] =
            lcs_weave_bytes(plan->weave, side,
                            (lcs_range){lcs_gap_before(plan, side, shared->at[side]).start,
                                        lcs_slot_item(plan, shared, side)->bytes.end});
    return lcs_text_outranks(texts.of[LCS_THEIRS], texts.of[LCS_OURS]) ? LCS_THEIRS : LCS_OURS;
}

static lcs_doubt add_around_shared(lcs_plan *plan, lcs_run runs[LCS_SIDE_COUNT],
                                   const lcs_tally *sums, bool replace_one_item)
{
    for (;;) {
        size_t at[LCS_SIDE_COUNT];
        find_shared(at, plan, runs, sums);
        const lcs_run own[] = {
            {0}, take(&runs[LCS_OURS], at[LCS_OURS]), take(&runs[LCS_THEIRS], at[LCS_THEIRS])};
        const lcs_doubt doubt = add_both(plan, own, replace_one_item);
        if (doubt.words || (!runs[LCS_OURS].count && !runs[LCS_THEIRS].count))
            return doubt;
        if (!runs[LCS_OURS].count || !runs[LCS_THEIRS].count ||
            lcs_own_item(plan, runs[LCS_OURS].slots)->sum !=
                lcs_own_item(plan, runs[LCS_THEIRS].slots)->sum)
            return (lcs_doubt){.words = ""};
        lcs_slot *shared = runs[LCS_OURS].slots;
        shared->at[LCS_THEIRS] = take(&runs[LCS_THEIRS], 1).slots->at[LCS_THEIRS];
        shared->side = side_to_copy(plan, shared);
        add_run(plan, take(&runs[LCS_OURS], 1), LCS_RULE_CONTAINED);
    }
}

/* Whether both have items of their own, and the place of one, or of what ends them, has a meaning.
 */
static bool both_have_steps(const lcs_plan *plan, size_t start)
{
    bool has_step[LCS_SIDE_COUNT] = {0};
    bool has_own[LCS_SIDE_COUNT] = {0};
    bool has_shared_end = false;
    for (const lcs_slot *slot = plan->slots + start; slot < plan->slots + plan->count; slot++) {
        has_shared_end |= slot->rule == LCS_RULE_CONTAINED &&
                          lcs_is_ordered(lcs_own_item(plan, slot)) &&
                          (has_own[LCS_OURS] || has_own[LCS_THEIRS]);
        has_own[slot->side] |= slot->rule != LCS_RULE_CONTAINED;
        has_step[slot->side] |= slot->rule == LCS_RULE_NONE && !is_free(plan, slot);
    }
    return has_own[LCS_OURS] && has_own[LCS_THEIRS] &&
           (has_step[LCS_OURS] || has_step[LCS_THEIRS] || has_shared_end);
}

lcs_doubt lcs_plan_additions(lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT],
                             bool replace_one_item)
{
    if (!runs[LCS_OURS].count || !runs[LCS_THEIRS].count) {
        /* One side replaced what the other only deleted. */
        return replace_one_item && runs[LCS_OURS].count + runs[LCS_THEIRS].count
                   ? (lcs_doubt){.words = ""}
                   : add_both(plan, runs, false);
    }
    lcs_tally sums = {0};
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        for (size_t i = 0; i < runs[side].count; i++)
            lcs_tally_add(&sums, lcs_own_item(plan, &runs[side].slots[i])->sum, side);
    }
    const size_t start = plan->count;
    const lcs_doubt clash = lcs_find_clash(plan, runs, &sums);
    lcs_run rest[] = {{0}, runs[LCS_OURS], runs[LCS_THEIRS]};
    lcs_doubt doubt = add_around_shared(plan, rest, &sums, replace_one_item);
    lcs_weave_fail(plan->weave, lcs_tally_dispose(&sums));
    if (!doubt.words && both_have_steps(plan, start))
        doubt.words = "";
    return clash.words && (clash.is_firm || !doubt.words) ? clash : doubt;
}
