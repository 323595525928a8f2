/* Write a list by its plan, with the separators in its own style. */
#include "merge/rules/rules.h"
#include "merge/structure/plan.h"

typedef struct list_writer {
    lcs_plan plan;
    const lcs_slot *last_code; /* The last slot that is more than comments. */
    size_t code_count;
    lcs_text usual_separator;
    size_t added[LCS_SIDE_COUNT]; /* How many positional items each side added by itself. */
} list_writer;

static lcs_trio items_of(const lcs_plan *plan, const lcs_slot *slot)
{
    return (lcs_trio){{lcs_slot_item(plan, slot, LCS_BASE), lcs_slot_item(plan, slot, LCS_OURS),
                       lcs_slot_item(plan, slot, LCS_THEIRS)}};
}

static lcs_text own_separator(const lcs_plan *plan, const lcs_slot *slot)
{
    const lcs_trio items = items_of(plan, slot);
    lcs_range bytes[LCS_SIDE_COUNT] = {0};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (items.of[side])
            bytes[side] = lcs_separator_of(&plan->weave->of[side], items.of[side]);
    }
    const lcs_side picked =
        slot->kind == LCS_SLOT_KEPT ? lcs_weave_pick(plan->weave, bytes) : LCS_BASE;
    const lcs_side side = picked != LCS_BASE ? picked : slot->side;
    return lcs_weave_bytes(plan->weave, side, bytes[side]);
}

static bool ends_in_separator(const lcs_plan *plan, lcs_side side)
{
    const lcs_children items = plan->family.of[side];
    size_t count = items.count;
    while (count && items.at[count - 1]->role == LCS_ROLE_REMARK)
        count--;
    return count && items.at[count - 1]->has_separator;
}

static bool wants_last_comma(const list_writer *writer)
{
    const lcs_plan *plan = &writer->plan;
    const lcs_syntax *base = &plan->weave->of[LCS_BASE];
    const bool ours = ends_in_separator(plan, LCS_OURS);
    const bool theirs = ends_in_separator(plan, LCS_THEIRS);
    /* In Python it is the comma that makes a tuple of one. */
    if (writer->code_count == 1 && lcs_syntax_has(base, LCS_KEYWORDS_LAST) &&
        lcs_list_is_tuple(base, plan->lists.of[LCS_BASE]) && plan->lists.of[LCS_OURS]->count > 1 &&
        plan->lists.of[LCS_THEIRS]->count > 1)
        return true;
    return ours == ends_in_separator(plan, LCS_BASE) ? theirs : ours;
}

static lcs_text separator_for(const list_writer *writer, const lcs_slot *slot)
{
    const lcs_plan *plan = &writer->plan;
    const lcs_syntax *syntax = &plan->weave->of[slot->side];
    const lcs_node *item = lcs_own_item(plan, slot);
    const lcs_text own = own_separator(plan, slot);
    if (item->role == LCS_ROLE_REMARK)
        return own;
    if (plan->kind == LCS_LIST_COMMAS) {
        if (slot == writer->last_code && !wants_last_comma(writer))
            return (lcs_text){0};
        return own.size                       ? own
               : writer->usual_separator.size ? writer->usual_separator
                                              : lcs_text_of(",");
    }
    /* The last declaration of a block may do without its semicolon. */
    const bool lacks_one = plan->kind == LCS_LIST_BLOCK && !own.size && slot != writer->last_code &&
                           item->role == LCS_ROLE_MEMBER && !lcs_next_sibling(syntax, item) &&
                           !lcs_lexeme_is(syntax, item->core.end - 1, "}") &&
                           (lcs_syntax_has(syntax, LCS_SHORTHANDS) ||
                            (lcs_syntax_has(syntax, LCS_OPTIONAL_SEMICOLONS) &&
                             !(syntax->lexemes[item->lexemes.start].flags & LCS_STARTS_LINE)));
    return lacks_one ? lcs_text_of(";") : own;
}

/* One side goes on with a list, and the other changes only its last item. */
static bool is_plain_append(const lcs_plan *plan, const lcs_slot *slot)
{
    const lcs_syntax *syntax = &plan->weave->of[LCS_BASE];
    const lcs_children base = plan->family.of[LCS_BASE];
    const lcs_side other = lcs_other_side(slot->side);
    if (plan->kind != LCS_LIST_COMMAS || !base.count || slot->place.start != base.count)
        return false;
    const lcs_node *last = base.at[base.count - 1];
    /* With the last argument gone the new one takes its place; and numbers may be one version. */
    const bool is_call = plan->lists.of[LCS_BASE]->bracket == '(' &&
                         !lcs_list_is_tuple(syntax, plan->lists.of[LCS_BASE]);
    return plan->weave->watch.bytes[other].start >= last->bytes.start &&
           !(is_call && plan->family.partners[other][base.count - 1] == LCS_UNPAIRED) &&
           !(plan->lists.of[LCS_BASE]->bracket == '(' &&
             syntax->lexemes[last->head].kind == LCS_LEXEME_NUMBER);
}

static void watch_addition(list_writer *writer, const lcs_slot *slot)
{
    const lcs_plan *plan = &writer->plan;
    lcs_weave *weave = plan->weave;
    const lcs_node *item = lcs_own_item(plan, slot);
    weave->growth.has_shared_change |= slot->rule == LCS_RULE_CONTAINED;
    if (lcs_rule_keeps_both(slot->rule) && plan->kind == LCS_LIST_COMMAS) {
        weave->growth.has_two_additions = true;
        weave->growth.at = weave->text.size;
    }
    if (slot->rule != LCS_RULE_NONE || (!lcs_is_ordered(item) && item->role != LCS_ROLE_CELL))
        return;
    if (is_plain_append(plan, slot))
        weave->watch.is_set[lcs_other_side(slot->side)] = false;
    lcs_weave_watch(weave, slot->side,
                    (lcs_range){lcs_gap_before(plan, LCS_BASE, slot->place.start).start,
                                lcs_gap_before(plan, LCS_BASE, slot->place.end).end});
    writer->added[slot->side] += plan->kind != LCS_LIST_BLOCK && !lcs_range_size(slot->place);
    if (!writer->added[LCS_OURS] || !writer->added[LCS_THEIRS])
        return;
    weave->growth.has_grown_on_both_sides = true;
    weave->growth.has_shared_change |= plan->kind == LCS_LIST_CELLS;
    weave->growth.at = weave->text.size;
}

static void write_addition(list_writer *writer, const lcs_slot *slot)
{
    lcs_weave *weave = writer->plan.weave;
    const lcs_side side = slot->side;
    const lcs_syntax *syntax = &weave->of[side];
    const lcs_node *item = lcs_own_item(&writer->plan, slot);
    const lcs_shift shift = weave->shifts[side];
    const lcs_range separator = lcs_separator_of(syntax, item);
    lcs_move *move = lcs_move_within(weave, side, lcs_range_of(item->bytes));
    lcs_trio alone = {0};
    alone.of[side] = item;
    watch_addition(writer, slot);
    if (slot->rule != LCS_RULE_NONE)
        lcs_weave_credit(weave, slot->rule);
    if (move && move->items.of[side] == item) {
        lcs_weave_moved(weave, move, separator_for(writer, slot));
        return;
    }
    lcs_weave_align(weave, alone);
    lcs_weave_copy(weave, side,
                   (lcs_range){slot->drops_comments ? syntax->lexemes[item->core.start].start
                                                    : item->bytes.start,
                               separator.start});
    lcs_buffer_add(&weave->text, separator_for(writer, slot));
    lcs_weave_copy(weave, side, (lcs_range){separator.end, item->bytes.end});
    weave->shifts[side] = shift;
}

static void note_absence(const lcs_plan *plan, const lcs_slot *slot)
{
    lcs_weave *weave = plan->weave;
    if (slot->kind == LCS_SLOT_DOUBT) {
        lcs_weave_doubt(weave, slot->doubt);
        return;
    }
    const lcs_node *item = plan->family.of[LCS_BASE].at[slot->at[LCS_BASE]];
    if (slot->kind == LCS_SLOT_MOVED) {
        lcs_trio items = items_of(plan, slot);
        items.of[slot->side] = lcs_moved_item(weave, slot->side, item);
        if (!items.of[slot->side] || !lcs_move_depart(weave, slot->side, items))
            lcs_weave_doubt(weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
    } else if (lcs_is_ordered(item) || item->role == LCS_ROLE_CELL) {
        lcs_weave_watch(weave, slot->side, lcs_range_of(item->bytes));
    }
}

static void survey(list_writer *writer)
{
    const lcs_plan *plan = &writer->plan;
    for (const lcs_slot *slot = plan->slots; slot < plan->slots + plan->count; slot++) {
        /* What a doubt leaves out will be there once a person has settled it. */
        if (slot->kind == LCS_SLOT_DOUBT)
            writer->last_code = slot;
        if (!lcs_slot_is_written(slot) || lcs_own_item(plan, slot)->role == LCS_ROLE_REMARK)
            continue;
        writer->last_code = slot;
        writer->code_count++;
        if (!writer->usual_separator.size)
            writer->usual_separator = own_separator(plan, slot);
    }
}

static bool is_row(const lcs_plan *plan, const lcs_slot *slot)
{
    return slot && plan->weave->of->cell_mark == '|' &&
           lcs_own_item(plan, slot)->role == LCS_ROLE_ROW;
}

/* The rows that are being written one under another. */
typedef struct table {
    size_t start;
    lcs_trio header;
    bool is_open;
} table;

static void close_table(const lcs_plan *plan, table *rows)
{
    if (rows->is_open && rows->header.of[LCS_BASE])
        lcs_weave_pad_table(plan->weave, rows->start, rows->header);
    rows->is_open = false;
}

static void write_slots(list_writer *writer)
{
    const lcs_plan *plan = &writer->plan;
    lcs_weave *weave = plan->weave;
    const lcs_slot *above = NULL;
    table rows = {0};
    for (const lcs_slot *slot = plan->slots; slot < plan->slots + plan->count; slot++) {
        if (!lcs_slot_is_written(slot)) {
            note_absence(plan, slot);
            continue;
        }
        const lcs_node *item = lcs_own_item(plan, slot);
        if (!is_row(plan, slot) ||
            (weave->of[slot->side].lexemes[item->lexemes.start].flags & LCS_AFTER_BLANK_LINE))
            close_table(plan, &rows);
        lcs_weave_gap(plan, above, slot);
        if (is_row(plan, slot) && !rows.is_open)
            rows = (table){weave->text.size, items_of(plan, slot), true};
        if (slot->kind == LCS_SLOT_KEPT)
            lcs_weave_item(weave, items_of(plan, slot), separator_for(writer, slot));
        else
            write_addition(writer, slot);
        above = slot;
    }
    close_table(plan, &rows);
    lcs_weave_gap(plan, above, NULL);
}

void lcs_weave_list(lcs_weave *weave, lcs_trio lists)
{
    list_writer writer = {0};
    if (lcs_plan_list(&writer.plan, weave, lists)) {
        survey(&writer);
        write_slots(&writer);
    }
    lcs_plan_dispose(&writer.plan);
}
