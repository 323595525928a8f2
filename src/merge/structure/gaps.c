/* The white space of a merged list: as a side has it between the same two items, or in its style.
 */
#include "merge/structure/plan.h"

typedef struct gap {
    lcs_side side; /* LCS_BASE for none. */
    lcs_range bytes;
} gap;

lcs_range lcs_gap_before(const lcs_plan *plan, lcs_side side, size_t index)
{
    const lcs_children items = plan->family.of[side];
    const lcs_extent list = plan->lists.of[side]->bytes;
    return (lcs_range){index ? items.at[index - 1]->bytes.end : list.start,
                       index < items.count ? items.at[index]->bytes.start : list.end};
}

static gap gap_at(const lcs_plan *plan, lcs_side side, size_t index)
{
    return (gap){side, lcs_gap_before(plan, side, index)};
}

static lcs_text text_of(const lcs_plan *plan, gap space)
{
    return lcs_weave_bytes(plan->weave, space.side, space.bytes);
}

static size_t breaks_in(const lcs_plan *plan, gap space)
{
    return lcs_text_count_breaks(text_of(plan, space));
}

/* From the last line break on; empty if there is none. */
static lcs_text last_line_of(const lcs_plan *plan, gap space)
{
    const lcs_text text = text_of(plan, space);
    const size_t start = lcs_line_start(text, text.size);
    return start ? lcs_text_slice(text, start - 1, text.size) : (lcs_text){0};
}

/* Whether `side` broke the list into lines, joined it, or indented it anew. */
static bool is_laid_out_anew(const lcs_plan *plan, lcs_side side)
{
    return plan->family.of[LCS_BASE].count && plan->family.of[side].count &&
           plan->lists.of[side] != plan->weave->of[side].nodes &&
           !lcs_text_equal(last_line_of(plan, gap_at(plan, LCS_BASE, 0)),
                           last_line_of(plan, gap_at(plan, side, 0)));
}

/* The side that alone did so, or LCS_BASE. */
static lcs_side layout_side(const lcs_plan *plan)
{
    const bool ours = is_laid_out_anew(plan, LCS_OURS);
    return ours == is_laid_out_anew(plan, LCS_THEIRS) ? LCS_BASE : ours ? LCS_OURS : LCS_THEIRS;
}

static void write_gap(const lcs_plan *plan, gap space)
{
    lcs_weave_copy(plan->weave, space.side, space.bytes);
}

/* A line break and the indentation of the first item of a file, or of a mapping after a dash. */
static void write_new_line(const lcs_plan *plan, gap head)
{
    lcs_buffer *out = &plan->weave->text;
    const lcs_text file = plan->weave->of[head.side].text;
    lcs_buffer_add_string(out,
                          lcs_text_ends_with(lcs_text_first_line(file), "\r\n") ? "\r\n" : "\n");
    for (size_t i = lcs_line_start(file, head.bytes.end); i < head.bytes.end; i++)
        lcs_buffer_add_byte(out, file.data[i] == '\t' ? '\t' : ' ');
}

/* What `side` would put between two items. */
static void write_usual_gap(const lcs_plan *plan, lcs_side side)
{
    lcs_weave *weave = plan->weave;
    const lcs_children items = plan->family.of[side];
    const gap head = gap_at(plan, side, 0);
    const bool is_broken = breaks_in(plan, head) > 0;
    const bool is_block = plan->kind == LCS_LIST_BLOCK;
    const bool is_enclosed = plan->lists.of[side]->bracket || lcs_syntax_has(weave->of, LCS_TAGS);
    if (items.count > 1 && (!is_broken || is_block)) {
        write_gap(plan, gap_at(plan, side, 1));
    } else if (is_broken ? items.count && items.at[0]->role == LCS_ROLE_SECTION
                         : is_block && is_enclosed) {
        write_gap(plan, head);
    } else if (is_broken) {
        const lcs_text text = text_of(plan, head);
        write_gap(plan, (gap){side, {head.bytes.start, head.bytes.start + lcs_line_end(text, 0)}});
        lcs_buffer_add(&weave->text,
                       lcs_text_slice(text, lcs_line_start(text, text.size), text.size));
    } else if (is_block) {
        write_new_line(plan, head);
    } else if (plan->kind != LCS_LIST_CELLS) {
        lcs_buffer_add_byte(&weave->text, ' ');
    } else {
        lcs_weave_doubt(weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
    }
}

static void write_in_style(const lcs_plan *plan, gap space, bool is_inner)
{
    const lcs_side layout = layout_side(plan);
    if (layout == LCS_BASE || layout == space.side) {
        write_gap(plan, space);
        return;
    }
    const gap head = gap_at(plan, layout, 0);
    if (breaks_in(plan, space) && breaks_in(plan, head)) {
        lcs_buffer_add(&plan->weave->text, lcs_text_slice(text_of(plan, space), 0,
                                                          lcs_range_size(space.bytes) -
                                                              last_line_of(plan, space).size));
        write_gap(plan,
                  (gap){layout, {head.bytes.end - last_line_of(plan, head).size, head.bytes.end}});
    } else if (is_inner) {
        write_usual_gap(plan, layout);
    } else {
        write_gap(plan, head);
    }
}

static gap wider(const lcs_plan *plan, gap a, gap b)
{
    if (a.side == LCS_BASE || b.side == LCS_BASE)
        return a.side == LCS_BASE ? b : a;
    if (breaks_in(plan, a) != breaks_in(plan, b))
        return breaks_in(plan, a) > breaks_in(plan, b) ? a : b;
    return lcs_text_outranks(text_of(plan, b), text_of(plan, a)) ? b : a;
}

/* `indexes` says where each side has the gap, if it does. */
static gap choose(const lcs_plan *plan, const size_t indexes[LCS_SIDE_COUNT])
{
    gap gaps[LCS_SIDE_COUNT] = {0};
    lcs_range bytes[LCS_SIDE_COUNT] = {0};
    bool all_have_it = true;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        all_have_it = all_have_it && indexes[side] != LCS_UNPAIRED;
        if (indexes[side] != LCS_UNPAIRED)
            gaps[side] = gap_at(plan, side, indexes[side]);
        bytes[side] = gaps[side].bytes;
    }
    const lcs_side side = all_have_it ? lcs_weave_pick(plan->weave, bytes) : LCS_BASE;
    if (all_have_it && side == LCS_BASE && plan->kind != LCS_LIST_CELLS)
        lcs_weave_doubt(plan->weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
    return side != LCS_BASE ? gaps[side] : wider(plan, gaps[LCS_OURS], gaps[LCS_THEIRS]);
}

static void weave_edge(const lcs_plan *plan, bool is_head, bool is_empty)
{
    size_t indexes[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const size_t count = plan->family.of[side].count;
        indexes[side] = (count == 0) != is_empty ? LCS_UNPAIRED : is_head ? 0 : count;
    }
    const gap space = choose(plan, indexes);
    if (space.side != LCS_BASE)
        write_gap(plan, space);
    else
        lcs_weave_doubt(plan->weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
}

/* The gap that `slot` has toward its neighbour above or below, on the sides where it has one. */
static gap gap_beside(const lcs_plan *plan, const lcs_slot *slot, bool is_below)
{
    size_t indexes[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const size_t index = slot->at[side] + is_below;
        const bool is_inner =
            slot->at[side] != LCS_UNPAIRED && index > 0 && index < plan->family.of[side].count;
        indexes[side] = is_inner ? index : LCS_UNPAIRED;
    }
    return choose(plan, indexes);
}

static void weave_between(const lcs_plan *plan, const lcs_slot *above, const lcs_slot *below)
{
    size_t indexes[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        indexes[side] = above->at[side] != LCS_UNPAIRED && below->at[side] == above->at[side] + 1
                            ? below->at[side]
                            : LCS_UNPAIRED;
    gap space = choose(plan, indexes);
    if (indexes[LCS_OURS] != LCS_UNPAIRED && indexes[LCS_THEIRS] != LCS_UNPAIRED) {
        write_gap(plan, space);
        return;
    }
    if (space.side == LCS_BASE) {
        const gap after = gap_beside(plan, above, true);
        const gap before = gap_beside(plan, below, false);
        space = wider(plan, after, before);
        /* Two additions join one group, at its end or its start. What a deletion joins stays apart.
         */
        if (above->kind == LCS_SLOT_ADDED && below->kind == LCS_SLOT_ADDED &&
            after.side != LCS_BASE && before.side != LCS_BASE &&
            lcs_min(breaks_in(plan, after), breaks_in(plan, before)) <= 1)
            space =
                space.side == after.side && space.bytes.start == after.bytes.start ? before : after;
        /* However many lines part them, the indentation is that of the item below. */
        if (before.side != LCS_BASE && layout_side(plan) == LCS_BASE && breaks_in(plan, space) &&
            breaks_in(plan, before)) {
            lcs_buffer_add(&plan->weave->text, lcs_text_slice(text_of(plan, space), 0,
                                                              lcs_range_size(space.bytes) -
                                                                  last_line_of(plan, space).size));
            space = (gap){before.side,
                          {before.bytes.end - last_line_of(plan, before).size, before.bytes.end}};
        }
    }
    if (space.side != LCS_BASE)
        write_in_style(plan, space, true);
    else
        write_usual_gap(plan, layout_side(plan) != LCS_BASE ? layout_side(plan) : below->side);
}

void lcs_weave_gap(const lcs_plan *plan, const lcs_slot *above, const lcs_slot *below)
{
    if (above && below)
        weave_between(plan, above, below);
    else if (below && below->kind == LCS_SLOT_ADDED && below->at[below->side] == 0 &&
             plan->kind == LCS_LIST_BLOCK)
        write_in_style(plan, gap_at(plan, below->side, 0), false);
    else
        weave_edge(plan, !above, !above && !below);
}
