/* Between two items that both sides kept lies a chunk: what either deleted, and what each added. */
#include "merge/structure/plan.h"

#include "util/array.h"

enum {
    FEWEST_LINES_MOVED = 3
};

typedef struct chunk {
    lcs_range of[LCS_SIDE_COUNT];
    lcs_run runs[LCS_SIDE_COUNT];
    bool has_shared_deletion;
} chunk;

static const lcs_node *base_item(const lcs_plan *plan, size_t index)
{
    return plan->family.of[LCS_BASE].at[index];
}

static lcs_doubt doubt_about(const lcs_plan *plan, lcs_side side, const lcs_node *item,
                             lcs_guard guard, const char *words)
{
    const lcs_syntax *syntax = &plan->weave->of[side];
    return (lcs_doubt){guard, true,
                       lcs_text_slice(syntax->text,
                                      lcs_extent_is_empty(item->core)
                                          ? item->bytes.start
                                          : syntax->lexemes[item->head].start,
                                      item->bytes.end),
                       words};
}

static void add_doubt(lcs_plan *plan, lcs_doubt doubt)
{
    plan->slots[plan->count++] = (lcs_slot){
        LCS_SLOT_DOUBT, .at = {LCS_UNPAIRED, LCS_UNPAIRED, LCS_UNPAIRED}, .doubt = doubt};
}

static bool is_within(const lcs_plan *plan, const chunk *part, lcs_side side, const lcs_node *item)
{
    const lcs_range range = part->of[side];
    const lcs_children items = plan->family.of[side];
    return lcs_range_size(range) && item->bytes.start >= items.at[range.start]->bytes.start &&
           item->bytes.end <= items.at[range.end - 1]->bytes.end;
}

/* A short statement or value turns up elsewhere by chance, unless its neighbour goes with it. */
static const lcs_node *moved_to(const lcs_plan *plan, const chunk *part, lcs_side side,
                                size_t index)
{
    lcs_weave *weave = plan->weave;
    const lcs_node *item = base_item(plan, index);
    const lcs_node *moved = lcs_moved_item(weave, side, item);
    if (!moved || item->role == LCS_ROLE_REMARK || moved->role != item->role ||
        weave->of[side].nodes[moved->parent].kind != weave->of[LCS_BASE].nodes[item->parent].kind)
        return NULL;
    const lcs_node *next = lcs_next_sibling(&weave->of[side], moved);
    const lcs_node *above = index ? lcs_moved_item(weave, side, base_item(plan, index - 1)) : NULL;
    const bool is_telling =
        !lcs_is_ordered(item) ||
        (plan->kind == LCS_LIST_BLOCK &&
         (is_within(plan, part, side, moved) ||
          lcs_text_count_lines(lcs_extent_text(&weave->of[LCS_BASE], item->bytes)) >=
              FEWEST_LINES_MOVED ||
          (next && index + 1 < plan->family.of[LCS_BASE].count &&
           next->sum == base_item(plan, index + 1)->sum) ||
          (above && lcs_next_sibling(&weave->of[side], above) == moved)));
    return is_telling ? moved : NULL;
}

static void plan_deletion(lcs_plan *plan, chunk *part, size_t index)
{
    lcs_slot slot = {LCS_SLOT_DELETED, .at = {index, plan->family.partners[LCS_OURS][index],
                                              plan->family.partners[LCS_THEIRS][index]}};
    slot.side = slot.at[LCS_OURS] == LCS_UNPAIRED ? LCS_OURS : LCS_THEIRS;
    const lcs_node *item = base_item(plan, index);
    const lcs_node *kept = lcs_slot_item(plan, &slot, lcs_other_side(slot.side));
    if (!kept) {
        part->has_shared_deletion = true;
        if (!moved_to(plan, part, LCS_OURS, index) != !moved_to(plan, part, LCS_THEIRS, index))
            add_doubt(plan, (lcs_doubt){.guard = LCS_GUARD_NONE});
        return;
    }
    const bool is_untouched =
        lcs_text_equal(lcs_extent_text(&plan->weave->of[LCS_BASE], item->bytes),
                       lcs_extent_text(&plan->weave->of[lcs_other_side(slot.side)], kept->bytes));
    if (!is_untouched && moved_to(plan, part, slot.side, index))
        slot.kind = LCS_SLOT_MOVED;
    if (slot.kind == LCS_SLOT_MOVED || kept->sum == item->sum) {
        plan->slots[plan->count++] = slot;
    } else {
        lcs_doubt doubt = doubt_about(plan, LCS_BASE, item, LCS_GUARD_DELETE_EDIT,
                                      "was deleted on one side and edited on the other");
        /* Statements are paired too loosely to be sure, and an edit may only have deleted too. */
        doubt.is_firm = !lcs_is_ordered(item) && !part->runs[slot.side].count &&
                        kept->core.end - kept->core.start >= item->core.end - item->core.start;
        doubt.guard = doubt.is_firm ? doubt.guard : LCS_GUARD_NONE;
        add_doubt(plan, doubt);
    }
}

static void gather_run(const lcs_plan *plan, chunk *part, lcs_side side)
{
    const size_t *partners = plan->family.partners[side];
    lcs_range place = {part->of[LCS_BASE].start, part->of[LCS_BASE].start};
    lcs_run *run = &part->runs[side];
    run->count = 0;
    for (size_t index = part->of[side].start; index < part->of[side].end; index++) {
        while (place.end < part->of[LCS_BASE].end && partners[place.end] == LCS_UNPAIRED)
            place.end++;
        if (place.end < part->of[LCS_BASE].end && partners[place.end] == index) {
            place.start = ++place.end;
            continue;
        }
        lcs_slot *slot = &run->slots[run->count++];
        *slot = (lcs_slot){
            LCS_SLOT_ADDED, side, {LCS_UNPAIRED, LCS_UNPAIRED, LCS_UNPAIRED}, .place = place};
        slot->at[side] = index;
    }
}

static bool is_set_apart(const lcs_plan *plan, lcs_side side, size_t index)
{
    return index == 0 || index == plan->family.of[side].count ||
           lcs_text_count_breaks(
               lcs_weave_bytes(plan->weave, side, lcs_gap_before(plan, side, index))) > 1;
}

/* An insertion joins the items around it up to a blank line, as a row does its table. */
static bool loses_group(const lcs_plan *plan, const chunk *part, const lcs_slot *added)
{
    const size_t *kept = plan->family.partners[lcs_other_side(added->side)];
    lcs_range group = added->place;
    if (!is_set_apart(plan, added->side, added->at[added->side]) && group.start) {
        do {
            if (kept[--group.start] != LCS_UNPAIRED)
                return false;
        } while (!is_set_apart(plan, LCS_BASE, group.start));
    }
    if (!is_set_apart(plan, added->side, added->at[added->side] + 1) &&
        group.end < plan->family.of[LCS_BASE].count) {
        do {
            if (kept[group.end++] != LCS_UNPAIRED)
                return false;
        } while (!is_set_apart(plan, LCS_BASE, group.end));
    }
    return lcs_range_size(group) > lcs_range_size(added->place) &&
           lcs_range_size(part->of[LCS_BASE]);
}

/* Whether the other side left an insertion its place: its heading, and one of its neighbours. */
static bool is_uprooted(lcs_doubt *doubt, const lcs_plan *plan, const chunk *part,
                        const lcs_slot *added)
{
    const lcs_side other = lcs_other_side(added->side);
    const lcs_node *title = plan->weave->retitled[other];
    const size_t count = plan->family.of[LCS_BASE].count;
    *doubt = (lcs_doubt){0};
    if (title && !plan->weave->retitled[added->side]) {
        *doubt = doubt_about(plan, LCS_BASE, title, LCS_GUARD_SURROUNDINGS,
                             "was renamed on one side and added to on the other");
        doubt->is_firm = title->role == LCS_ROLE_IMPORT;
        return true;
    }
    size_t lost = 0;
    const size_t neighbours[] = {added->place.start - 1, added->place.end};
    for (size_t i = 0; i < LCS_COUNT_OF(neighbours); i++) {
        const size_t index = neighbours[i];
        if (index >= count || plan->family.partners[other][index] != LCS_UNPAIRED)
            continue;
        lost++;
        const lcs_node *moved = moved_to(plan, part, other, index);
        if (moved &&
            moved->parent != (size_t)(plan->lists.of[other] - plan->weave->of[other].nodes))
            *doubt = doubt_about(plan, LCS_BASE, base_item(plan, index),
                                 is_within(plan, part, other, moved) ? LCS_GUARD_NONE
                                                                     : LCS_GUARD_SURROUNDINGS,
                                 "was moved on one side, and given a neighbour on the other");
    }
    const bool is_at_edge = added->place.start == 0 || added->place.end == count;
    /* A directive or a comment may be there for the sake of the item that is gone. */
    const bool loses_subject =
        lost && plan->kind == LCS_LIST_BLOCK && lcs_is_ordered(lcs_own_item(plan, added));
    return lost == LCS_COUNT_OF(neighbours) || loses_subject || (is_at_edge && doubt->words) ||
           loses_group(plan, part, added);
}

static void plan_chunk(lcs_plan *plan, chunk *part)
{
    gather_run(plan, part, LCS_OURS);
    gather_run(plan, part, LCS_THEIRS);
    part->has_shared_deletion = false;
    for (size_t index = part->of[LCS_BASE].start; index < part->of[LCS_BASE].end; index++)
        plan_deletion(plan, part, index);
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const lcs_run run = part->runs[side];
        lcs_doubt doubt;
        for (size_t i = 0; i < run.count; i++) {
            if ((i == 0 || run.slots[i].place.start != run.slots[i - 1].place.start) &&
                is_uprooted(&doubt, plan, part, &run.slots[i])) {
                add_doubt(plan, doubt);
                return;
            }
        }
    }
    const size_t start = plan->count;
    const lcs_doubt doubt = lcs_plan_additions(plan, part->runs, part->has_shared_deletion);
    if (doubt.words) {
        plan->count = start;
        add_doubt(plan, doubt);
    }
}

static bool is_code(const lcs_node *item)
{
    return item->role != LCS_ROLE_REMARK;
}

static bool has_code(lcs_children items)
{
    for (size_t i = 0; i < items.count; i++) {
        if (is_code(items.at[i]))
            return true;
    }
    return false;
}

static void doubt_if_emptied(lcs_plan *plan)
{
    lcs_slot *deletion = NULL;
    for (lcs_slot *slot = plan->slots; slot < plan->slots + plan->count; slot++) {
        if (slot->kind == LCS_SLOT_DELETED)
            deletion = slot;
        else if (!lcs_slot_is_written(slot) || is_code(lcs_own_item(plan, slot)))
            return;
    }
    if (!deletion || !has_code(plan->family.of[LCS_OURS]) || !has_code(plan->family.of[LCS_THEIRS]))
        return;
    deletion->doubt = doubt_about(plan, LCS_BASE, lcs_slot_item(plan, deletion, LCS_BASE),
                                  LCS_GUARD_EMPTY_BLOCK, "and all beside it would be gone");
    deletion->kind = LCS_SLOT_DOUBT;
}

/* One thing that each side brought in at a place of its own. Comments make no difference. */
static void doubt_twins(lcs_plan *plan)
{
    lcs_tally news = {0};
    for (lcs_slot *slot = plan->slots;
         plan->kind != LCS_LIST_CELLS && slot < plan->slots + plan->count; slot++) {
        const lcs_node *base = lcs_slot_item(plan, slot, LCS_BASE);
        const lcs_node *ours = lcs_slot_item(plan, slot, LCS_OURS);
        const lcs_node *theirs = lcs_slot_item(plan, slot, LCS_THEIRS);
        const bool ours_is_new = ours && (!base || ours->sum != base->sum);
        if (!lcs_slot_is_written(slot) ||
            ours_is_new == (theirs && (!base || theirs->sum != base->sum)))
            continue;
        const lcs_side side = ours_is_new ? LCS_OURS : LCS_THEIRS;
        const lcs_node *item = ours_is_new ? ours : theirs;
        const lcs_syntax *syntax = &plan->weave->of[side];
        if (!is_code(item) || !lcs_has_substance(lcs_extent_text(syntax, item->bytes)))
            continue;
        const uint64_t sum = lcs_lexemes_sum(syntax, item->core.start, item->core.end);
        lcs_tally_add(&news, lcs_sum_mix(sum, !base), side);
        const lcs_side other = lcs_other_side(side);
        if (lcs_tally_of(&news, lcs_sum_mix(sum, true)).in[other] ||
            (!base && lcs_tally_of(&news, lcs_sum_mix(sum, false)).in[other])) {
            slot->doubt = doubt_about(plan, side, item, LCS_GUARD_DUPLICATE,
                                      "was added by both, in different places");
            slot->kind = LCS_SLOT_DOUBT;
        }
    }
    lcs_weave_fail(plan->weave, lcs_tally_dispose(&news));
}

static void plan_chunks(lcs_plan *plan, chunk *part)
{
    const lcs_family *family = &plan->family;
    for (size_t index = 0; index <= family->of[LCS_BASE].count; index++) {
        const bool is_end = index == family->of[LCS_BASE].count;
        lcs_slot kept = {LCS_SLOT_KEPT, LCS_OURS, .at = {index}};
        for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
            kept.at[side] = is_end ? family->of[side].count : family->partners[side][index];
        if (kept.at[LCS_OURS] == LCS_UNPAIRED || kept.at[LCS_THEIRS] == LCS_UNPAIRED)
            continue;
        bool is_empty = true;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
            part->of[side].end = kept.at[side];
            is_empty = is_empty && !lcs_range_size(part->of[side]);
        }
        if (!is_empty)
            plan_chunk(plan, part);
        if (!is_end)
            plan->slots[plan->count++] = kept;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
            part->of[side].start = kept.at[side] + 1;
    }
}

bool lcs_plan_list(lcs_plan *out, lcs_weave *weave, lcs_trio lists)
{
    *out = (lcs_plan){weave, lists, .kind = lists.of[LCS_BASE]->kind};
    if (!lcs_family_pair(&out->family, weave, lists))
        return false;
    size_t added[LCS_SIDE_COUNT] = {0};
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        out->kind = lists.of[side]->count > 1 ? lists.of[side]->kind : out->kind;
        added[side] = out->family.of[side].count;
        for (size_t i = 0; i < out->family.of[LCS_BASE].count; i++)
            added[side] -= out->family.partners[side][i] != LCS_UNPAIRED;
    }
    /* A doubt takes the place of an item, or of some additions. */
    const size_t most = out->family.of[LCS_BASE].count + added[LCS_OURS] + added[LCS_THEIRS];
    out->slots = lcs_array_new(most + added[LCS_OURS] + added[LCS_THEIRS], sizeof *out->slots);
    if (!out->slots) {
        lcs_weave_fail(weave, LCS_ENOMEM);
        return false;
    }
    chunk part = {
        .runs = {[LCS_OURS] = {out->slots + most, 0}, {out->slots + most + added[LCS_OURS], 0}}};
    plan_chunks(out, &part);
    doubt_if_emptied(out);
    doubt_twins(out);
    return weave->text.status == LCS_OK;
}

void lcs_plan_dispose(lcs_plan *plan)
{
    lcs_family_dispose(&plan->family);
    free(plan->slots);
}
