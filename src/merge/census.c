#include "merge/census.h"

#include "syntax/lexer.h"
#include "syntax/words.h"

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
    if (name.size > 1 && strchr("$@", name.data[0]))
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

uint64_t lcs_shape_sum(const lcs_syntax *syntax, const lcs_node *list, size_t arity)
{
    if (is_call(syntax, list))
        return lcs_sum_mix(lcs_lexeme_sum(syntax, list->lexemes.start - 2), arity);
    /* A table is known by the nearest item around it that has a key. */
    const lcs_node *owner = &syntax->nodes[syntax->nodes[list->parent].parent];
    uint64_t depth = 1;
    for (; owner != syntax->nodes && (owner->is_list || lcs_extent_is_empty(owner->key)); depth++)
        owner = &syntax->nodes[owner->parent];
    return lcs_sum_mix(lcs_key_sum(syntax, owner->key) + depth, arity);
}

static void count_side(lcs_census *census, const lcs_syntax *syntax, lcs_side side)
{
    for (lcs_name_walk walk = {syntax, .lexemes = {0, syntax->lexeme_count}};
         lcs_next_name(&walk);) {
        lcs_tally_add(&census->mentions, walk.sum, side);
        if (!walk.is_quoted)
            lcs_tally_add(&census->names, walk.sum, side);
        if (walk.qualified_sum)
            lcs_tally_add(&census->names, walk.qualified_sum, side);
        if (walk.is_declared)
            lcs_tally_add(&census->declarations, walk.sum, side);
    }
    uint64_t above = 0;
    for (lcs_text rest = syntax->text; rest.size;) {
        const uint64_t sum = lcs_line_sum(lcs_text_take_line(&rest));
        lcs_tally_add(&census->lines, sum, side);
        lcs_tally_add(&census->line_pairs, lcs_sum_mix(above, sum), side);
        above = sum;
    }
    for (const lcs_node *node = syntax->nodes; node < syntax->nodes + syntax->node_count; node++) {
        /* A Go package is known by the end of its path, which is no lexeme of its own. */
        if (node->role == LCS_ROLE_IMPORT && !lcs_extent_is_empty(node->name))
            lcs_tally_add(&census->declarations,
                          lcs_text_sum(lcs_extent_text(syntax, node->name), false), side);
        const size_t arity = lcs_arity_of(syntax, node);
        if (!arity)
            continue;
        lcs_tally_add(&census->shapes, lcs_shape_sum(syntax, node, arity), side);
        lcs_tally_add(&census->shapes, lcs_shape_sum(syntax, node, 0), side);
    }
}

lcs_status lcs_census_take(lcs_census *out, const lcs_reading *reading)
{
    *out = (lcs_census){0};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        count_side(out, &reading->of[side], side);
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
