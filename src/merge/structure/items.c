/* An item that both sides changed, part by part: its comments, its key, its lists and the rest. */
#include "merge/structure/weave.h"
#include "merge/values.h"

size_t lcs_core_end(const lcs_syntax *syntax, const lcs_node *item)
{
    if (item->core.end == item->lexemes.end)
        return item->bytes.end;
    return lcs_extent_is_empty(item->core) ? syntax->lexemes[item->core.start].start
                                           : syntax->lexemes[item->core.end - 1].end;
}

lcs_range lcs_separator_of(const lcs_syntax *syntax, const lcs_node *item)
{
    const size_t start = lcs_core_end(syntax, item);
    return (lcs_range){start, item->has_separator ? syntax->lexemes[item->core.end].end : start};
}

/* The next segment starts where the last one ended. */
static void extend(lcs_segment *segment, lcs_side side, size_t lexeme, size_t byte)
{
    segment->lexemes[side] = (lcs_range){segment->lexemes[side].end, lexeme};
    segment->bytes[side] = (lcs_range){segment->bytes[side].end, byte};
}

static void weave_comments(lcs_weave *weave, lcs_trio items, lcs_segment *segment)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_node *item = items.of[side];
        segment->lexemes[side].end = item->lexemes.start;
        segment->bytes[side].end = item->bytes.start;
        extend(segment, side, item->core.start,
               item->core.start > item->lexemes.start
                   ? weave->of[side].lexemes[item->core.start].start
                   : item->bytes.start);
    }
    lcs_weave_segment(weave, segment);
}

static bool is_renamed(const lcs_weave *weave, lcs_trio items, lcs_side side)
{
    return lcs_key_sum(&weave->of[side], items.of[side]->key) !=
           lcs_key_sum(&weave->of[LCS_BASE], items.of[LCS_BASE]->key);
}

/* A new key has nothing to do with a new value, however close they stand. */
static void weave_new_key(lcs_weave *weave, lcs_trio items, lcs_segment *segment)
{
    lcs_segment key = *segment;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_syntax *syntax = &weave->of[side];
        const lcs_node *item = items.of[side];
        const lcs_node *list = lcs_first_child(syntax, item);
        if (item->role != LCS_ROLE_MEMBER || lcs_extent_is_empty(item->key))
            return;
        const size_t end = lcs_lexeme_from(syntax, item->key.end - 1) + 1;
        if (end > (list ? list->lexemes.start : item->core.end))
            return;
        extend(&key, side, end, syntax->lexemes[end - 1].end);
    }
    *segment = key;
    lcs_weave_segment(weave, segment);
}

static size_t count_blocks(lcs_children lists)
{
    size_t count = 0;
    for (size_t i = 0; i < lists.count; i++)
        count += lists.at[i]->kind == LCS_LIST_BLOCK;
    return count;
}

/* What the lists show that is wrong with merging the text around them by word. */
static lcs_doubt doubt_of_lists(lcs_weave *weave, const lcs_family *lists, lcs_range unpaired,
                                lcs_trio items)
{
    const lcs_node *item = items.of[LCS_BASE];
    /* An item that is still there whole was paired with a block that is now around it. */
    if (!lcs_range_size(unpaired) || lcs_syntax_has(weave->of, LCS_PROSE) ||
        lcs_moved_item(weave, LCS_OURS, item) || lcs_moved_item(weave, LCS_THEIRS, item))
        return (lcs_doubt){0};
    const lcs_text cited = lcs_extent_text(&weave->of[LCS_BASE], item->bytes);
    for (size_t i = unpaired.start; i < unpaired.end; i++) {
        for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
            const size_t partner = lists->partners[side][i];
            if (partner != LCS_UNPAIRED &&
                lists->of[side].at[partner]->count > lists->of[LCS_BASE].at[i]->count)
                return (lcs_doubt){
                    LCS_GUARD_SURROUNDINGS, true, cited,
                    "gained an item in a list that the other side closed or made another kind"};
        }
    }
    const size_t ours = count_blocks(lists->of[LCS_OURS]);
    const size_t theirs = count_blocks(lists->of[LCS_THEIRS]);
    if (lcs_range_size(unpaired) > 1 && ours > 1 && theirs > 1 &&
        ours + theirs <= count_blocks(lists->of[LCS_BASE]) + 1)
        return (lcs_doubt){LCS_GUARD_EMPTY_BLOCK, true, cited, "would be left with no clause"};
    return (lcs_doubt){0};
}

/* An item added under `allow` means another thing under `deny`, and so does one after `apt-get`. */
static bool has_new_meaning(const lcs_weave *weave, lcs_trio items, const lcs_segment *head,
                            const lcs_node *list, lcs_side side)
{
    const lcs_node *item = items.of[LCS_BASE];
    if (list->kind == LCS_LIST_WORDS && !list->bracket && item->role == LCS_ROLE_STEP)
        return !lcs_text_equal(lcs_weave_bytes(weave, side, head->bytes[side]),
                               lcs_weave_bytes(weave, LCS_BASE, head->bytes[LCS_BASE]));
    return is_renamed(weave, items, side) &&
           (item->role == LCS_ROLE_IMPORT || item->role == LCS_ROLE_SECTION ||
            (lcs_syntax_has(weave->of, LCS_DATA) &&
             !lcs_names_resemble(lcs_extent_text(&weave->of[LCS_BASE], item->key),
                                 lcs_extent_text(&weave->of[side], items.of[side]->key))));
}

static void weave_lists(lcs_weave *weave, lcs_trio items, const lcs_family *family,
                        lcs_segment *segment)
{
    const size_t count = family->of[LCS_BASE].count;
    for (lcs_range unpaired = {0}; unpaired.end <= count; unpaired.end++) {
        lcs_trio lists = {0};
        const size_t i = unpaired.end;
        if (i < count && (family->partners[LCS_OURS][i] == LCS_UNPAIRED ||
                          family->partners[LCS_THEIRS][i] == LCS_UNPAIRED))
            continue;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
            if (i == count) {
                extend(segment, side, items.of[side]->core.end,
                       lcs_core_end(&weave->of[side], items.of[side]));
                continue;
            }
            lists.of[side] = family->of[side].at[side == LCS_BASE ? i : family->partners[side][i]];
            extend(segment, side, lists.of[side]->lexemes.start, lists.of[side]->bytes.start);
        }
        const lcs_doubt doubt = doubt_of_lists(weave, family, unpaired, items);
        segment->hides_lists = lcs_range_size(unpaired) > 0;
        if (doubt.is_firm)
            lcs_weave_doubt(weave, doubt);
        else
            lcs_weave_segment(weave, segment);
        if (i == count)
            return;
        for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
            if (has_new_meaning(weave, items, segment, lists.of[LCS_BASE], side))
                weave->retitled[side] = items.of[LCS_BASE];
        }
        lcs_weave_list(weave, lists);
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
            extend(segment, side, lists.of[side]->lexemes.end, lists.of[side]->bytes.end);
        unpaired.start = i + 1;
    }
}

static void weave_parts(lcs_weave *weave, lcs_trio items)
{
    const lcs_node *base = items.of[LCS_BASE];
    const lcs_node *const retitled[] = {weave->retitled[LCS_OURS], weave->retitled[LCS_THEIRS]};
    lcs_segment segment = {0};
    weave_comments(weave, items, &segment);
    if (is_renamed(weave, items, LCS_OURS) || is_renamed(weave, items, LCS_THEIRS))
        weave_new_key(weave, items, &segment);
    segment.is_watched = true;
    segment.is_firm = base->role == LCS_ROLE_CELL && !lcs_syntax_has(weave->of, LCS_PROSE);
    lcs_family family;
    if (lcs_family_pair(&family, weave, items))
        weave_lists(weave, items, &family, &segment);
    lcs_family_dispose(&family);
    weave->retitled[LCS_OURS] = retitled[0];
    weave->retitled[LCS_THEIRS] = retitled[1];
}

void lcs_weave_note_count(lcs_weave *weave, lcs_range base, lcs_range ours)
{
    for (size_t i = 0; i < lcs_min(lcs_range_size(base), lcs_range_size(ours)); i++) {
        size_t old = 0;
        size_t fresh = 0;
        if (lcs_text_to_size(&old, lcs_lexeme_text(&weave->of[LCS_BASE], base.start + i)) &&
            lcs_text_to_size(&fresh, lcs_lexeme_text(&weave->of[LCS_OURS], ours.start + i)) &&
            fresh > old)
            weave->growth.has_shared_count = !lcs_syntax_has(weave->of, LCS_DATA);
    }
}

static void weave_core(lcs_weave *weave, lcs_trio items)
{
    const lcs_node *base = items.of[LCS_BASE];
    const uint64_t ours = items.of[LCS_OURS]->sum;
    const uint64_t theirs = items.of[LCS_THEIRS]->sum;
    lcs_range bytes[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        bytes[side] = (lcs_range){items.of[side]->bytes.start,
                                  lcs_core_end(&weave->of[side], items.of[side])};
    lcs_side side = lcs_weave_pick(weave, bytes);
    /* The rule under a table's header, which the padding will draw again. */
    if (side == LCS_BASE && base->role == LCS_ROLE_CELL && ours == theirs)
        side = LCS_OURS;
    /* Half of one layout and half of another is neither. */
    if (side == LCS_BASE && ours == theirs && base->role != LCS_ROLE_ROW) {
        lcs_weave_doubt(weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
        return;
    }
    if (side == LCS_BASE) {
        weave_parts(weave, items);
        return;
    }
    const lcs_side editor = ours == base->sum ? LCS_THEIRS : LCS_OURS;
    weave->growth.has_shared_change |= ours == theirs && ours != base->sum;
    if (ours == theirs && ours != base->sum && lcs_is_ordered(base))
        lcs_weave_note_count(weave, lcs_range_of(base->core),
                             lcs_range_of(items.of[LCS_OURS]->core));
    if (lcs_is_ordered(base) && ours != theirs)
        lcs_weave_watch_edit(weave, items.of[side]->sum != base->sum ? side : editor, bytes);
    lcs_weave_copy(weave, side, bytes[side]);
}

static void weave_trailer(lcs_weave *weave, lcs_trio items)
{
    lcs_segment segment = {0};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_node *item = items.of[side];
        segment.lexemes[side] =
            (lcs_range){item->core.end + item->has_separator, item->lexemes.end};
        segment.bytes[side] =
            (lcs_range){lcs_separator_of(&weave->of[side], item).end, item->bytes.end};
    }
    lcs_weave_segment(weave, &segment);
}

/* A format with one more placeholder on each side looks agreed on, but now has two more values. */
static void judge_growth(lcs_weave *weave, const lcs_node *statement)
{
    const lcs_growth growth = weave->growth;
    if ((growth.has_shared_change && growth.has_grown_on_both_sides) ||
        (growth.has_shared_count && growth.has_two_additions))
        lcs_weave_note(weave,
                       (lcs_note){weave->growth.at,
                                  .doubt = {LCS_GUARD_ARITY, true,
                                            lcs_extent_text(&weave->of[LCS_BASE], statement->bytes),
                                            "gained an item on each side, and both counted one"}});
}

/* What follows a block has nothing to do with a change inside it. */
static void leave_block(lcs_weave *weave, const lcs_node *item)
{
    const lcs_syntax *base = &weave->of[LCS_BASE];
    const lcs_node *block = lcs_first_child(base, item);
    while (block && block->kind != LCS_LIST_BLOCK)
        block = lcs_next_sibling(base, block);
    for (lcs_side side = LCS_OURS;
         block && !lcs_syntax_has(base, LCS_PROSE | LCS_GUESSED) && side < LCS_SIDE_COUNT; side++)
        weave->watch.is_set[side] &= weave->watch.bytes[side].start < block->bytes.start;
}

void lcs_weave_item(lcs_weave *weave, lcs_trio items, lcs_text separator)
{
    const lcs_node *base = items.of[LCS_BASE];
    const bool is_statement = weave->of[LCS_BASE].nodes[base->parent].kind == LCS_LIST_BLOCK;
    const lcs_growth growth = weave->growth;
    const lcs_shift shifts[] = {weave->shifts[LCS_OURS], weave->shifts[LCS_THEIRS]};
    size_t starts[LCS_SIDE_COUNT];
    size_t ends[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        starts[side] = items.of[side]->bytes.start;
        ends[side] = items.of[side]->bytes.end;
    }
    if (is_statement)
        weave->growth = (lcs_growth){0};
    if (!lcs_is_ordered(base))
        weave->watch = (lcs_watch){0};
    lcs_weave_anchor(weave, starts);
    lcs_weave_align(weave, items);
    weave_core(weave, items);
    lcs_buffer_add(&weave->text, separator);
    weave_trailer(weave, items);
    lcs_weave_anchor(weave, ends);
    if (!lcs_is_ordered(base))
        weave->watch = (lcs_watch){0};
    if (is_statement) {
        leave_block(weave, base);
        judge_growth(weave, base);
        weave->growth = growth;
    }
    weave->shifts[LCS_OURS] = shifts[0];
    weave->shifts[LCS_THEIRS] = shifts[1];
}
