/* Two insertions at one place in a sorted list, where their order is known. */
#include "merge/rules/rules.h"

enum {
    NEIGHBOURS_READ = 4, /* Above the insertion, and again below it. */
    /* Fewer neighbours are too often in order by chance, but imports are plainly a list. */
    FEWEST_NEIGHBOURS = 4,
    FEWEST_IMPORTS = 2,
};

typedef enum letter_case {
    CASE_MATTERS,
    CASE_IGNORED,
} letter_case;

/* Within a name, a punctuation mark sorts first: "a" before "a-b" whatever quote follows the a. */
static int sort_key(char byte, letter_case rule)
{
    if (rule == CASE_IGNORED && byte >= 'A' && byte <= 'Z')
        return byte - 'A' + 'a';
    return strchr("\"'>;,\r\n", byte) ? 0 : (unsigned char)byte;
}

static bool sorts_before(lcs_text a, lcs_text b, letter_case rule)
{
    for (size_t i = 0; i < a.size && i < b.size; i++) {
        if (sort_key(a.data[i], rule) != sort_key(b.data[i], rule))
            return sort_key(a.data[i], rule) < sort_key(b.data[i], rule);
    }
    return a.size < b.size;
}

/* Items of one list are indented alike, and neither opens a block nor runs on to the next line. */
static bool is_item_like(lcs_text line, lcs_text model)
{
    return lcs_has_substance(line) && lcs_text_equal(lcs_indent_of(line), lcs_indent_of(model)) &&
           !lcs_ends_in(line, "{([:");
}

typedef struct list_reading {
    lcs_text model;
    letter_case rule;
    bool are_imports;
} list_reading;

/* Whether `item`, one of `first` and `second`, carries the list on in order. */
static bool extends_list(list_reading *list, lcs_text item, lcs_text first, lcs_text second)
{
    if (!is_item_like(item, list->model) || !sorts_before(first, second, list->rule))
        return false;
    list->are_imports &= lcs_is_import(item);
    return true;
}

/* The items around the insertion on one side, which must hold it in order. */
static bool is_sorted_around(lcs_text file, lcs_text inserted, list_reading list)
{
    lcs_text first = lcs_text_take_line(&inserted);
    lcs_text last = first;
    if (!extends_list(&list, first, (lcs_text){0}, first))
        return false;
    while (inserted.size) {
        const lcs_text line = lcs_text_take_line(&inserted);
        if (!extends_list(&list, line, last, line))
            return false;
        last = line;
    }
    size_t above = 0;
    size_t below = 0;
    lcs_text line = lcs_line_above(file, first);
    for (; above < NEIGHBOURS_READ && extends_list(&list, line, line, first); above++)
        line = lcs_line_above(file, first = line);
    if (above == 0 && is_item_like(line, list.model))
        return false;
    line = lcs_line_below(file, last);
    for (; below < NEIGHBOURS_READ && extends_list(&list, line, last, line); below++)
        line = lcs_line_below(file, last = line);
    if (below == 0 && is_item_like(line, list.model))
        return false;
    if (list.are_imports)
        return above + below >= FEWEST_IMPORTS;
    /* Calls and statements are steps, whose order matters even if it looks sorted. */
    return above + below >= FEWEST_NEIGHBOURS && !lcs_ends_in(list.model, ");");
}

/* The first word of `item` that `neighbour` lacks in its place; `item` is left with the rest. */
static lcs_text take_key(lcs_text *item, lcs_text neighbour)
{
    lcs_text word = lcs_take_identifier(item);
    while (word.size && lcs_text_equal(word, lcs_take_identifier(&neighbour)))
        word = lcs_take_identifier(item);
    return word;
}

static lcs_text last_word(lcs_text item)
{
    lcs_text last = {0};
    for (lcs_text word; (word = lcs_take_identifier(&item)).size;)
        last = word;
    return last;
}

/* Two items give one key two values, or two keys one number. A key may run on, as a path does. */
static bool clash(lcs_text a, lcs_text b, lcs_text neighbour)
{
    const lcs_text value = last_word(a);
    if (lcs_is_number(value) && lcs_text_equal(value, last_word(b)) &&
        !lcs_text_equal(value, last_word(neighbour)))
        return true;
    const bool are_imports = lcs_is_import(a);
    if (!lcs_text_equal(take_key(&a, neighbour), take_key(&b, neighbour)))
        return false;
    while (a.size && b.size && a.data[0] == b.data[0] && strchr("/.-", a.data[0])) {
        if (!lcs_text_equal(lcs_take_identifier(&a), lcs_take_identifier(&b)))
            return false;
    }
    return !are_imports;
}

/* False if two of the items clash. `neighbour` is an item that was there before. */
static bool add_in_order(lcs_buffer *out, lcs_text ours, lcs_text theirs, lcs_text neighbour,
                         letter_case rule)
{
    while (ours.size && theirs.size) {
        const lcs_text our_line = lcs_text_first_line(ours);
        const lcs_text their_line = lcs_text_first_line(theirs);
        const bool ours_is_first = sorts_before(our_line, their_line, rule);
        if (lcs_text_equal(our_line, their_line))
            lcs_text_take_line(&ours);
        else if (ours_is_first == sorts_before(their_line, our_line, rule) ||
                 clash(our_line, their_line, neighbour))
            return false;
        lcs_buffer_add(out, lcs_text_take_line(ours_is_first ? &ours : &theirs));
    }
    lcs_buffer_add(out, ours);
    lcs_buffer_add(out, theirs);
    return true;
}

/*
 * To go on with a list whose last item has no separator, each side gives that item one. Their own
 * last items then have none, and one would run into the other. So too at the list's start.
 */
static bool both_changed_neighbour(const lcs_passage *passage, const lcs_line_span *span,
                                   lcs_text (*neighbour_of)(lcs_text file, lcs_text part))
{
    lcs_versions lines;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lines.of[side] = neighbour_of(passage->files.of[side], lcs_span_text(passage, span, side));
    return !lcs_text_equal(lines.of[LCS_BASE], lines.of[LCS_OURS]) &&
           !lcs_text_equal(lines.of[LCS_BASE], lines.of[LCS_THEIRS]);
}

lcs_status lcs_rule_sorted(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                           const lcs_line_span *span)
{
    const lcs_text ours = lcs_span_text(passage, span, LCS_OURS);
    const lcs_text theirs = lcs_span_text(passage, span, LCS_THEIRS);
    *applies = false;
    if (both_changed_neighbour(passage, span, lcs_line_above) ||
        both_changed_neighbour(passage, span, lcs_line_below))
        return LCS_OK;
    for (letter_case rule = CASE_MATTERS; !*applies && rule <= CASE_IGNORED; rule++) {
        const lcs_text earlier = sorts_before(theirs, ours, rule) ? theirs : ours;
        const list_reading list = {lcs_text_first_line(earlier), rule, true};
        *applies = is_sorted_around(passage->files.of[LCS_OURS], ours, list) &&
                   is_sorted_around(passage->files.of[LCS_THEIRS], theirs, list);
        if (!*applies)
            continue;
        const lcs_text file = passage->files.of[LCS_BASE];
        const lcs_text place = lcs_span_text(passage, span, LCS_BASE);
        const lcs_text above = lcs_line_above(file, place);
        lcs_proposal_credit(out, LCS_RULE_SORTED_LIST);
        if (!add_in_order(&out->text, ours, theirs,
                          is_item_like(above, list.model) ? above : lcs_line_below(file, place),
                          rule))
            lcs_proposal_refuse(out, LCS_GUARD_DUPLICATE);
    }
    return LCS_OK;
}
