#include "merge/census.h"

#include "syntax/lexer.h"
#include "syntax/words.h"
#include "util/array.h"

/* In prose only what is marked up is a name: a label, a reference, a macro, a word of code. */
static bool is_name(const lcs_syntax *syntax, size_t index)
{
    const lcs_lexeme *lexeme = &syntax->lexemes[index];
    return lexeme->kind == LCS_LEXEME_NAME &&
           (!lcs_syntax_has(syntax, LCS_PROSE) || (lexeme->flags & LCS_IS_DECLARED) ||
            (lcs_lexeme_is_attached(syntax, index) && lcs_lexeme_is(syntax, index - 1, "{[`\\")));
}

static bool found_name(lcs_name_walk *walk, lcs_text name)
{
    /* A link's target and its uses have the underscore at different ends. */
    while (lcs_syntax_has(walk->syntax, LCS_PROSE) && name.size > 1 && name.data[0] == '_')
        name = lcs_text_slice(name, 1, name.size);
    /* A variable has its sigil in some places and not in others. */
    if (name.size > 1 && lcs_is_among(name.data[0], "$@"))
        name = lcs_text_slice(name, 1, name.size);
    const uint64_t sum = lcs_text_sum(name, false);
    const bool is_qualified =
        walk->is_member && walk->name.size && walk->name.data + walk->name.size + 1 == name.data;
    walk->qualified_sum = is_qualified ? lcs_sum_mix(walk->sum, sum) : 0;
    walk->name = name;
    walk->sum = sum;
    return true;
}

bool lcs_next_name(lcs_name_walk *walk)
{
    const lcs_syntax *syntax = walk->syntax;
    for (;;) {
        while (walk->string.size) {
            const lcs_text word = lcs_take_name(syntax->language, &walk->string);
            if (word.size && !lcs_is_digit(word.data[0]))
                return found_name(walk, word);
        }
        if (walk->lexemes.start == walk->lexemes.end)
            return false;
        const size_t index = walk->lexemes.start++;
        const lcs_lexeme *lexeme = &syntax->lexemes[index];
        walk->is_quoted = lexeme->kind == LCS_LEXEME_STRING;
        const bool is_anchor = lcs_syntax_has(syntax, LCS_DASH_ITEMS) &&
                               lcs_lexeme_is_attached(syntax, index) &&
                               lcs_lexeme_is(syntax, index - 1, "&");
        walk->is_declared = is_anchor || (lexeme->flags & LCS_IS_DECLARED);
        walk->is_member =
            lcs_lexeme_is_attached(syntax, index) && lcs_lexeme_is(syntax, index - 1, ".>");
        if (walk->is_quoted)
            walk->string = lcs_lexeme_text(syntax, index);
        else if (is_name(syntax, index))
            return found_name(walk, lcs_lexeme_text(syntax, index));
    }
}

uint64_t lcs_line_sum(lcs_text line)
{
    lcs_text text = lcs_text_trim(line);
    /* An item has a comma or not by its place in the list. */
    text.size -= lcs_text_ends_with(text, ",");
    return lcs_text_sum(text, false);
}

/* The members of an enum have names of their own, but call one constructor. */
static bool is_call(const lcs_syntax *syntax, const lcs_node *list)
{
    const lcs_node *around = &syntax->nodes[syntax->nodes[list->parent].parent];
    return list->bracket == '(' && list->lexemes.start > 1 &&
           syntax->lexemes[list->lexemes.start - 2].kind == LCS_LEXEME_NAME &&
           !lcs_list_is_tuple(syntax, list) &&
           !(around->is_scope && around->kind == LCS_LIST_COMMAS);
}

static bool is_row(const lcs_syntax *syntax, const lcs_node *list)
{
    static const char *const tags[] = {"tr", "row", NULL};
    const lcs_node *item = &syntax->nodes[list->parent];
    const lcs_node *around = &syntax->nodes[item->parent];
    if (list->kind == LCS_LIST_COMMAS)
        return list->bracket &&
               (lcs_syntax_has(syntax, LCS_CASELESS) ||
                (around->kind == LCS_LIST_COMMAS && (item->core.start + 1 == list->lexemes.start ||
                                                     (around->is_scope && list->bracket == '('))));
    if (list->kind != LCS_LIST_BLOCK || list == syntax->nodes)
        return list->kind == LCS_LIST_CELLS;
    /* A table may be written as a list of lists. */
    return lcs_syntax_has(syntax, LCS_TAGS)
               ? lcs_is_one_of(lcs_lexeme_text(syntax, item->head + 1), tags)
               : item->role == LCS_ROLE_BULLET && lcs_lexeme_is(syntax, item->head + 1, "-");
}

size_t lcs_arity_of(const lcs_syntax *syntax, const lcs_node *list)
{
    if (!list->is_list || (list->is_scope && list->kind != LCS_LIST_BLOCK))
        return 0;
    if (!is_row(syntax, list) && !(list->kind == LCS_LIST_COMMAS && is_call(syntax, list)))
        return 0;
    /* One more, so that a call with no arguments has an arity too. */
    size_t arity = 1;
    for (const lcs_node *item = lcs_first_child(syntax, list); item;
         item = lcs_next_sibling(syntax, item))
        arity += item->role != LCS_ROLE_MEMBER && item->role != LCS_ROLE_REMARK;
    return arity;
}

uint64_t lcs_shape_kind(const lcs_syntax *syntax, const lcs_node *list)
{
    if (is_call(syntax, list))
        return lcs_lexeme_sum(syntax, list->lexemes.start - 2);
    /* A table is known by the nearest item around it that has a key. */
    const lcs_node *owner = &syntax->nodes[syntax->nodes[list->parent].parent];
    uint64_t depth = 1;
    for (; owner != syntax->nodes && (owner->is_list || lcs_extent_is_empty(owner->key)); depth++)
        owner = &syntax->nodes[owner->parent];
    return lcs_key_sum(syntax, owner->key) + depth;
}

/* Counts in the changes of one side; or, for LCS_SIDE_COUNT, in what all three have. */
static void count(lcs_tally *tally, uint64_t sum, lcs_side side)
{
    if (side == LCS_SIDE_COUNT)
        lcs_tally_raise(tally, sum);
    else
        lcs_tally_add(tally, sum, side);
}

static void count_names(lcs_census *census, const lcs_syntax *syntax, lcs_range lexemes,
                        lcs_side side)
{
    for (lcs_name_walk walk = {syntax, .lexemes = lexemes}; lcs_next_name(&walk);) {
        if (side != LCS_SIDE_COUNT)
            lcs_tally_add(&census->mentions, walk.sum, side);
        else if (!lcs_tally_raise(&census->mentions, walk.sum))
            continue;
        /* A name that a change mentions is known in all three tallies. */
        for (lcs_side each = LCS_BASE; each < LCS_SIDE_COUNT; each++) {
            if (side != each && side != LCS_SIDE_COUNT)
                continue;
            if (!walk.is_quoted)
                lcs_tally_add(&census->names, walk.sum, each);
            if (walk.qualified_sum)
                lcs_tally_add(&census->names, walk.qualified_sum, each);
            if (walk.is_declared)
                lcs_tally_add(&census->declarations, walk.sum, each);
        }
    }
}

/* Each of `lines` makes a pair with the one above it. */
static void count_lines(lcs_census *census, lcs_text file, lcs_range lines, lcs_side side)
{
    const lcs_text upper = lcs_text_last_line(lcs_text_slice(file, 0, lines.start));
    uint64_t above = lines.start ? lcs_line_sum(upper) : 0;
    for (lcs_text rest = lcs_text_range(file, lines); rest.size;) {
        const uint64_t sum = lcs_line_sum(lcs_text_take_line(&rest));
        count(&census->lines, sum, side);
        count(&census->line_pairs, lcs_sum_mix(above, sum), side);
        above = sum;
    }
}

/* A list may span a change, so these are counted in the whole of each side. */
static void count_nodes(lcs_census *census, const lcs_syntax *syntax, lcs_side side)
{
    for (const lcs_node *node = syntax->nodes; node < syntax->nodes + syntax->node_count; node++) {
        /* A Go package is known by the end of its path, which is no lexeme of its own. */
        if (node->role == LCS_ROLE_IMPORT && !lcs_extent_is_empty(node->name))
            lcs_tally_add(&census->declarations,
                          lcs_text_sum(lcs_extent_text(syntax, node->name), false), side);
        const size_t arity = lcs_arity_of(syntax, node);
        if (!arity)
            continue;
        const uint64_t kind = lcs_shape_kind(syntax, node);
        lcs_tally_add(&census->shapes, lcs_sum_mix(kind, arity), side);
        lcs_tally_add(&census->shapes, lcs_sum_mix(kind, 0), side);
    }
}

/* Lines between two regions, and the lexemes among them, that count alike on all sides. */
typedef struct common_part {
    lcs_range lines[LCS_SIDE_COUNT];
    lcs_range lexemes[LCS_SIDE_COUNT];
} common_part;

static bool are_lexed_alike(const lcs_reading *reading, const common_part *part, lcs_side side)
{
    const lcs_lexeme *base = reading->of[LCS_BASE].lexemes + part->lexemes[LCS_BASE].start;
    const lcs_lexeme *own = reading->of[side].lexemes + part->lexemes[side].start;
    const size_t size = lcs_range_size(part->lexemes[LCS_BASE]);
    const uint32_t shift = (uint32_t)(part->lines[side].start - part->lines[LCS_BASE].start);
    bool is_alike = size == lcs_range_size(part->lexemes[side]);
    for (size_t i = 0; is_alike && i < size; i++)
        is_alike = base[i].start + shift == own[i].start && base[i].end + shift == own[i].end &&
                   base[i].kind == own[i].kind &&
                   ((base[i].flags ^ own[i].flags) & LCS_IS_DECLARED) == 0;
    return is_alike;
}

static common_part common_part_above(const lcs_reading *reading, const lcs_regions *regions,
                                     size_t index)
{
    common_part part;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_syntax *syntax = &reading->of[side];
        lcs_range *lines = &part.lines[side];
        *lines = lcs_gap_above(regions, index, side);
        /* The first line makes a pair with a changed one. */
        lines->start = lcs_min(lcs_line_end(syntax->text, lines->start), lines->end);
        const size_t first = lcs_lexeme_from(syntax, lines->start);
        const size_t end = lcs_lexeme_from(syntax, lines->end);
        part.lexemes[side] =
            (lcs_range){first + (first < end && syntax->lexemes[first].start < lines->start), end};
    }
    if (!are_lexed_alike(reading, &part, LCS_OURS) ||
        !are_lexed_alike(reading, &part, LCS_THEIRS)) {
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
            part.lexemes[side].start = part.lexemes[side].end;
    }
    return part;
}

/* The changes go first, and say what is worth counting in all the rest. */
static void count_parts(lcs_census *census, const lcs_reading *reading, const common_part *parts,
                        size_t part_count)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_syntax *syntax = &reading->of[side];
        lcs_range lines = {0};
        lcs_range lexemes = {0};
        for (size_t i = 0; i < part_count; i++) {
            lines.end = parts[i].lines[side].start;
            lexemes.end = parts[i].lexemes[side].start;
            count_lines(census, syntax->text, lines, side);
            count_names(census, syntax, lexemes, side);
            lines.start = parts[i].lines[side].end;
            lexemes.start = parts[i].lexemes[side].end;
        }
        count_nodes(census, syntax, side);
    }
    const lcs_syntax *base = &reading->of[LCS_BASE];
    for (size_t i = 0; i < part_count; i++) {
        count_lines(census, base->text, parts[i].lines[LCS_BASE], LCS_SIDE_COUNT);
        count_names(census, base, parts[i].lexemes[LCS_BASE], LCS_SIDE_COUNT);
    }
}

lcs_status lcs_census_take(lcs_census *out, const lcs_reading *reading, const lcs_regions *regions)
{
    *out = (lcs_census){0};
    common_part *parts = lcs_array_new(regions->count + 1, sizeof *parts);
    if (!parts)
        return LCS_ENOMEM;
    for (size_t i = 0; i <= regions->count; i++)
        parts[i] = common_part_above(reading, regions, i);
    count_parts(out, reading, parts, regions->count + 1);
    free(parts);
    const lcs_tally *const all[] = {&out->names, &out->mentions,   &out->declarations,
                                    &out->lines, &out->line_pairs, &out->shapes};
    for (size_t i = 0; i < LCS_COUNT_OF(all); i++) {
        if (all[i]->status != LCS_OK)
            return all[i]->status;
    }
    return LCS_OK;
}

void lcs_census_dispose(lcs_census *census)
{
    lcs_tally_dispose(&census->names);
    lcs_tally_dispose(&census->mentions);
    lcs_tally_dispose(&census->declarations);
    lcs_tally_dispose(&census->lines);
    lcs_tally_dispose(&census->line_pairs);
    lcs_tally_dispose(&census->shapes);
}
