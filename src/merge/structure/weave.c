#include "merge/structure/weave.h"

#include <stdlib.h>

enum {
    /* One weave finds the moves, one makes them, and each more gives up those that failed. */
    MOST_WEAVES = 4,
    FARTHEST_NEIGHBOUR = 2000, /* In bytes, which bounds the search for line breaks. */
};

lcs_side lcs_weave_pick(const lcs_weave *weave, const lcs_range bytes[LCS_SIDE_COUNT])
{
    const lcs_text base = lcs_weave_bytes(weave, LCS_BASE, bytes[LCS_BASE]);
    const lcs_text ours = lcs_weave_bytes(weave, LCS_OURS, bytes[LCS_OURS]);
    const lcs_text theirs = lcs_weave_bytes(weave, LCS_THEIRS, bytes[LCS_THEIRS]);
    /* What both have needs no shift if it needs none on one side. */
    if (lcs_text_equal(ours, theirs))
        return lcs_text_equal(weave->shifts[LCS_OURS].from, weave->shifts[LCS_OURS].to)
                   ? LCS_OURS
                   : LCS_THEIRS;
    if (lcs_text_equal(base, ours))
        return LCS_THEIRS;
    return lcs_text_equal(base, theirs) ? LCS_OURS : LCS_BASE;
}

static void copy_shifted(lcs_weave *weave, lcs_side side, lcs_range bytes)
{
    const lcs_syntax *syntax = &weave->of[side];
    const lcs_shift shift = weave->shifts[side];
    lcs_text rest = lcs_weave_bytes(weave, side, bytes);
    while (!lcs_text_equal(shift.from, shift.to) && lcs_text_has(rest, '\n')) {
        lcs_buffer_add(&weave->text, lcs_text_take_line(&rest));
        const size_t start = lcs_offset_of(syntax, rest);
        const lcs_text line =
            lcs_text_slice(syntax->text, start, lcs_line_end(syntax->text, start));
        if (lcs_is_blank(line) || lcs_common_prefix(shift.from, rest) < shift.from.size)
            continue;
        if (lcs_line_is_in_string(syntax, line))
            lcs_weave_doubt(weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
        lcs_buffer_add(&weave->text, shift.to);
        rest = lcs_text_slice(rest, shift.from.size, rest.size);
    }
    lcs_buffer_add(&weave->text, rest);
}

void lcs_weave_moved(lcs_weave *weave, lcs_move *move, lcs_text separator)
{
    const lcs_trio items = move->items;
    const lcs_watch watch = weave->watch;
    move->arrival = weave->text.size;
    move->has_arrived = true;
    lcs_weave_credit(weave, LCS_RULE_MOVED_BLOCK);
    weave->watch = (lcs_watch){0};
    weave->moving++;
    lcs_weave_item(weave, items, separator);
    weave->moving--;
    weave->watch = watch;
}

void lcs_weave_copy(lcs_weave *weave, lcs_side side, lcs_range bytes)
{
    for (lcs_move *move; (move = lcs_move_within(weave, side, bytes)) != NULL;) {
        const lcs_node *item = move->items.of[side];
        copy_shifted(weave, side, (lcs_range){bytes.start, item->bytes.start});
        lcs_weave_moved(weave, move,
                        lcs_weave_bytes(weave, side, lcs_separator_of(&weave->of[side], item)));
        bytes.start = item->bytes.end;
    }
    copy_shifted(weave, side, bytes);
}

/* A static copy of the indentation of the line that `text` ends in. In YAML a dash is part of it.
 */
static lcs_text margin_of(const lcs_syntax *syntax, lcs_text text)
{
    static const char spaces[] = "                                                                "
                                 "                                                                ";
    static const char tabs[] = "\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t";
    const lcs_text line = lcs_text_slice(text, lcs_line_start(text, text.size), text.size);
    lcs_text margin = lcs_indent_of(line);
    while (lcs_syntax_has(syntax, LCS_DASH_ITEMS) &&
           lcs_text_starts_with(lcs_text_slice(line, margin.size, line.size), "- "))
        margin.size += 1 + lcs_indent_of(lcs_text_slice(line, margin.size + 1, line.size)).size;
    if (!lcs_text_has(margin, '\t') && margin.size < sizeof spaces)
        return (lcs_text){spaces, margin.size};
    return !lcs_text_has(margin, ' ') && margin.size < sizeof tabs ? (lcs_text){tabs, margin.size}
                                                                   : (lcs_text){0};
}

void lcs_weave_align(lcs_weave *weave, lcs_trio items)
{
    bool has_lines = false;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
        has_lines |= items.of[side] &&
                     lcs_text_has(lcs_extent_text(&weave->of[side], items.of[side]->bytes), '\n');
    for (lcs_side side = LCS_OURS; has_lines && side < LCS_SIDE_COUNT; side++) {
        const lcs_syntax *syntax = &weave->of[side];
        if (!items.of[side])
            continue;
        const lcs_shift shift = {
            margin_of(syntax, lcs_text_slice(syntax->text, 0, items.of[side]->bytes.start)),
            margin_of(syntax, lcs_buffer_text(&weave->text))};
        /* Tabs and spaces mixed are left as they are. */
        weave->shifts[side] = shift.from.data && shift.to.data ? shift : (lcs_shift){0};
    }
}

void lcs_weave_anchor(lcs_weave *weave, const size_t at[LCS_SIDE_COUNT])
{
    const lcs_anchor anchor = {{at[LCS_BASE], at[LCS_OURS], at[LCS_THEIRS], weave->text.size}};
    if (!weave->moving)
        lcs_buffer_add(&weave->anchors, (lcs_text){(const char *)&anchor, sizeof anchor});
}

void lcs_weave_note(lcs_weave *weave, lcs_note note)
{
    lcs_buffer_add(&weave->notes, (lcs_text){(const char *)&note, sizeof note});
}

void lcs_weave_credit(lcs_weave *weave, lcs_rule rule)
{
    lcs_weave_note(weave, (lcs_note){weave->text.size, .rule = rule});
}

void lcs_weave_doubt(lcs_weave *weave, lcs_doubt doubt)
{
    if (doubt.guard != LCS_GUARD_NONE)
        lcs_weave_note(weave, (lcs_note){weave->text.size, .doubt = doubt});
    lcs_buffer_add_byte(&weave->text, '\0');
}

static bool is_near(const lcs_weave *weave, lcs_side side, size_t start)
{
    const size_t end = weave->watch.bytes[side].end;
    return weave->watch.is_set[side] &&
           (start <= end || (start - end <= FARTHEST_NEIGHBOUR &&
                             lcs_text_count_breaks(
                                 lcs_weave_bytes(weave, LCS_BASE, (lcs_range){end, start})) <= 1));
}

void lcs_weave_watch(lcs_weave *weave, lcs_side side, lcs_range changed)
{
    const bool follows[] = {false, is_near(weave, LCS_OURS, changed.start),
                            is_near(weave, LCS_THEIRS, changed.start)};
    for (lcs_side own = LCS_OURS; own < LCS_SIDE_COUNT; own++) {
        if (side != own && side != LCS_BASE)
            continue;
        if (follows[lcs_other_side(own)])
            lcs_weave_doubt(weave, (lcs_doubt){.guard = LCS_GUARD_NONE});
        lcs_range *bytes = &weave->watch.bytes[own];
        *bytes = (lcs_range){follows[own] ? bytes->start : changed.start, changed.end};
        weave->watch.is_set[own] = true;
    }
}

void lcs_weave_watch_edit(lcs_weave *weave, lcs_side side, const lcs_range bytes[LCS_SIDE_COUNT])
{
    const lcs_text before = lcs_weave_bytes(weave, LCS_BASE, bytes[LCS_BASE]);
    const lcs_text after = lcs_weave_bytes(weave, side, bytes[side]);
    const size_t prefix = lcs_common_prefix(before, after);
    lcs_weave_watch(weave, side,
                    (lcs_range){bytes[LCS_BASE].start + prefix,
                                bytes[LCS_BASE].end - lcs_common_suffix(before, after, prefix)});
}

lcs_status lcs_weave_files(lcs_weave *out, lcs_proposer *proposer)
{
    const lcs_syntax *of = proposer->reading->of;
    *out = (lcs_weave){proposer, of, .moving = 0};
    for (size_t round = 0; out->text.status == LCS_OK; round++) {
        out->text.size = out->anchors.size = out->notes.size = 0;
        out->watch = (lcs_watch){0};
        if (round == MOST_WEAVES)
            return LCS_OK;
        lcs_weave_anchor(out, (size_t[]){0, 0, 0});
        lcs_weave_list(out,
                       (lcs_trio){{of[LCS_BASE].nodes, of[LCS_OURS].nodes, of[LCS_THEIRS].nodes}});
        lcs_weave_anchor(out, (size_t[]){of[LCS_BASE].text.size, of[LCS_OURS].text.size,
                                         of[LCS_THEIRS].text.size});
        lcs_weave_fail(out, out->anchors.status);
        lcs_weave_fail(out, out->notes.status);
        lcs_weave_fail(out, out->moves.status);
        if (!lcs_moves_settle(out))
            break;
    }
    return out->text.status;
}

void lcs_weave_dispose(lcs_weave *weave)
{
    lcs_buffer_dispose(&weave->text);
    lcs_buffer_dispose(&weave->anchors);
    lcs_buffer_dispose(&weave->notes);
    lcs_buffer_dispose(&weave->moves);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        free(weave->by_sum[side]);
}
