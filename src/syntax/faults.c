/*
 * Signs of a text that would not parse. A sound text may show some, as with two strings that are
 * meant to be joined, so a count says something only beside that of another version.
 */
#include "syntax/outliner.h"

static bool is_operand_end(const lcs_lexeme *lexeme)
{
    return lexeme->kind <= LCS_LEXEME_STRING || lexeme->kind == LCS_LEXEME_CLOSE;
}

/* A value on a line of its own, as deep as the item, after a value and no comma. */
static size_t count_missing_commas(const lcs_syntax *syntax, const lcs_node *item)
{
    size_t count = 0;
    size_t last = item->head;
    for (size_t i = lcs_lexeme_after(syntax, last); i < item->core.end;
         i = lcs_lexeme_after(syntax, i)) {
        const lcs_lexeme *lexeme = &syntax->lexemes[i];
        if (lexeme->kind == LCS_LEXEME_COMMENT)
            continue;
        const bool stands_apart =
            lcs_syntax_has(syntax, LCS_NO_LAST_COMMA) && lcs_syntax_has(syntax, LCS_DATA)
                ? !lcs_lexeme_is_attached(syntax, i)
                : (lexeme->flags & LCS_STARTS_LINE) &&
                      lcs_lexeme_column(syntax, i) == lcs_lexeme_column(syntax, item->core.start);
        count += stands_apart && lexeme->kind <= LCS_LEXEME_OPEN &&
                 is_operand_end(&syntax->lexemes[lcs_lexeme_after(syntax, last) - 1]);
        last = i;
    }
    return count;
}

static size_t count_in_commas(const lcs_syntax *syntax, const lcs_node *list)
{
    size_t count = 0;
    bool follows_keyword = false;
    bool ends_in_comma = false;
    for (const lcs_node *item = lcs_first_child(syntax, list); item;
         item = lcs_next_sibling(syntax, item)) {
        if (item->role == LCS_ROLE_REMARK)
            continue;
        ends_in_comma = item->has_separator;
        if (lcs_extent_is_empty(item->core)) {
            count++;
            continue;
        }
        count += count_missing_commas(syntax, item);
        if (!lcs_syntax_has(syntax, LCS_KEYWORDS_LAST) || list->bracket != '(')
            continue;
        /* After a star all are keywords. */
        if (lcs_lexeme_is(syntax, item->head, "*/"))
            follows_keyword = false;
        else if (item->role == LCS_ROLE_MEMBER)
            follows_keyword = true;
        else
            count += follows_keyword;
    }
    return count + (ends_in_comma && (lcs_syntax_has(syntax, LCS_NO_LAST_COMMA) || !list->bracket));
}

/* Siblings stand in one column, a block has a body, and in YAML all are dashes or none is. */
static size_t count_in_block(const lcs_syntax *syntax, const lcs_node *list)
{
    size_t count = 0;
    const lcs_node *first = NULL;
    bool follows_code = false;
    for (const lcs_node *item = lcs_first_child(syntax, list); item;
         item = lcs_next_sibling(syntax, item)) {
        if (lcs_extent_is_empty(item->core) || item->role == LCS_ROLE_REMARK ||
            item->role == LCS_ROLE_SECTION)
            continue;
        first = first ? first : item;
        count += follows_code && lcs_is_pragma(syntax, item);
        follows_code |=
            !lcs_is_pragma(syntax, item) && syntax->lexemes[item->head].kind != LCS_LEXEME_STRING;
        count += lcs_lexeme_column(syntax, item->core.start) !=
                 lcs_lexeme_column(syntax, first->core.start);
        if (lcs_syntax_has(syntax, LCS_DASH_ITEMS))
            count +=
                lcs_lexeme_is(syntax, item->head, "-") != lcs_lexeme_is(syntax, first->head, "-");
    }
    const bool has_head = list->parent && !list->bracket && list->lexemes.start &&
                          syntax->nodes[list->parent].role != LCS_ROLE_SECTION;
    if (!has_head || !lcs_syntax_has(syntax, LCS_KEYWORDS_LAST | LCS_DASH_ITEMS))
        return count;
    size_t opener = list->lexemes.start - 1;
    while (opener && syntax->lexemes[opener].kind == LCS_LEXEME_COMMENT)
        opener--;
    if (lcs_syntax_has(syntax, LCS_DASH_ITEMS))
        return count +
               (first && first->role != LCS_ROLE_STEP && !lcs_lexeme_is(syntax, opener, ":-"));
    return count + (!first || !lcs_lexeme_is(syntax, opener, ":"));
}

static size_t count_among_lexemes(const lcs_syntax *syntax)
{
    size_t count = 0;
    size_t last = syntax->lexeme_count;
    for (size_t i = 0; i < syntax->lexeme_count; i++) {
        if (syntax->lexemes[i].kind == LCS_LEXEME_COMMENT)
            continue;
        count += lcs_lexeme_is(syntax, last, ",") && lcs_lexeme_is(syntax, i, ",;");
        count += syntax->lexemes[i].kind == LCS_LEXEME_MARK &&
                 lcs_syntax_has(syntax, LCS_LOOSE_BRACKETS) &&
                 lcs_lexeme_is(syntax, i, syntax->language->brackets);
        last = i;
    }
    return count;
}

size_t lcs_outline_count_faults(const lcs_syntax *syntax)
{
    if (lcs_syntax_has(syntax, LCS_PROSE | LCS_TAGS) || syntax->cell_mark)
        return 0;
    const bool checks_blocks = lcs_syntax_has(syntax, LCS_KEYWORDS_LAST | LCS_DASH_ITEMS);
    size_t count = count_among_lexemes(syntax);
    for (const lcs_node *node = syntax->nodes; node < syntax->nodes + syntax->node_count; node++) {
        if (node->is_list && node->kind == LCS_LIST_COMMAS)
            count += count_in_commas(syntax, node);
        else if (node->is_list && node->kind == LCS_LIST_BLOCK && checks_blocks)
            count += count_in_block(syntax, node);
        else if (!node->is_list && syntax->nodes[node->parent].kind == LCS_LIST_BLOCK &&
                 !lcs_extent_is_empty(node->core))
            /* A clause that nothing comes before, or in Python a head that nothing follows. */
            count += (syntax->lexemes[node->head].flags & LCS_STARTS_CLAUSE) ||
                     (lcs_syntax_has(syntax, LCS_KEYWORDS_LAST) &&
                      lcs_lexeme_is(syntax, node->core.end - 1, ":"));
    }
    return count;
}
