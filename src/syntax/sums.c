/* Hashes that two texts share if they differ only as a formatter would make them. */
#define XXH_INLINE_ALL
#include <xxhash.h>

#include "syntax/outliner.h"

uint64_t lcs_text_sum(lcs_text text, bool is_caseless)
{
    if (!is_caseless)
        return XXH3_64bits(text.data, text.size);
    uint64_t sum = 0;
    for (size_t i = 0; i < text.size; i++)
        sum = lcs_sum_mix(sum, (uint8_t)(lcs_is_letter(text.data[i]) ? text.data[i] | ('a' ^ 'A')
                                                                     : text.data[i]));
    return sum;
}

uint64_t lcs_key_sum(const lcs_syntax *syntax, lcs_extent bytes)
{
    lcs_text key = lcs_extent_text(syntax, bytes);
    if (key.size > 1 && strchr("\"'", key.data[0]) && key.data[key.size - 1] == key.data[0])
        key = lcs_text_slice(key, 1, key.size - 1);
    return lcs_text_sum(key, lcs_syntax_has(syntax, LCS_CASELESS));
}

uint64_t lcs_lexeme_sum(const lcs_syntax *syntax, size_t index)
{
    const lcs_lexeme *lexeme = &syntax->lexemes[index];
    const lcs_text text = lcs_lexeme_text(syntax, index);
    if (lexeme->kind == LCS_LEXEME_STRING && lcs_syntax_has(syntax, LCS_QUOTES_ALIKE) &&
        lcs_string_is_plain(text)) {
        const size_t start = lcs_string_opening(text).size;
        return lcs_sum_mix(lcs_text_sum(lcs_text_slice(text, 0, start - 1), false),
                           lcs_text_sum(lcs_text_slice(text, start, text.size - 1), false));
    }
    if ((lexeme->flags & LCS_STARTS_ENTRY) && lcs_lexeme_is(syntax, index, "-*+"))
        return 1;
    return lcs_text_sum(text,
                        lexeme->kind == LCS_LEXEME_NAME && lcs_syntax_has(syntax, LCS_CASELESS));
}

static uint64_t add_lexemes(uint64_t sum, const lcs_syntax *syntax, size_t start, size_t end)
{
    const bool spacing_counts = !lcs_syntax_has(syntax, LCS_FREE_SPACING);
    for (size_t i = start; i < end; i++)
        sum = lcs_sum_mix(sum, lcs_lexeme_sum(syntax, i) + (spacing_counts && i > start &&
                                                            lcs_lexeme_is_attached(syntax, i)));
    return sum;
}

uint64_t lcs_lexemes_sum(const lcs_syntax *syntax, size_t start, size_t end)
{
    return add_lexemes(0, syntax, start, end);
}

/* The dashes under a table's header are as long as its padding makes them. */
static bool is_table_rule(const lcs_syntax *syntax, const lcs_node *item)
{
    for (size_t i = item->core.start; i < item->core.end; i++) {
        if (!lcs_lexeme_is(syntax, i, "-:"))
            return false;
    }
    return item->role == LCS_ROLE_CELL && lcs_syntax_has(syntax, LCS_PROSE) &&
           item->core.end - item->core.start > 2;
}

static uint64_t sum_item(const lcs_syntax *syntax, const lcs_node *item)
{
    if (is_table_rule(syntax, item))
        return lcs_sum_mix(lcs_lexeme_sum(syntax, item->core.start),
                           lcs_lexeme_sum(syntax, item->core.end - 1));
    if (item->role == LCS_ROLE_CELL && !lcs_syntax_has(syntax, LCS_PROSE))
        return lcs_text_sum(lcs_extent_text(syntax, item->bytes), false);
    uint64_t sum = 0;
    size_t at = item->lexemes.start;
    for (const lcs_node *list = lcs_first_child(syntax, item); list;
         list = lcs_next_sibling(syntax, list)) {
        sum = lcs_sum_mix(add_lexemes(sum, syntax, at, list->lexemes.start), list->sum);
        at = list->lexemes.end;
    }
    sum = add_lexemes(sum, syntax, at, item->core.end);
    if (syntax->nodes[item->parent].kind == LCS_LIST_BLOCK && item->role == LCS_ROLE_STEP &&
        lcs_syntax_has(syntax, LCS_SEMICOLONS))
        sum += item->has_separator;
    return add_lexemes(sum, syntax, item->core.end + item->has_separator, item->lexemes.end);
}

static uint64_t sum_list(const lcs_syntax *syntax, const lcs_node *list)
{
    uint64_t sum = 0;
    for (const lcs_node *item = lcs_first_child(syntax, list); item;
         item = lcs_next_sibling(syntax, item))
        sum = lcs_sum_mix(sum, item->sum);
    return sum + (list->count == 1 && lcs_list_is_tuple(syntax, list) && list[1].has_separator);
}

void lcs_outline_sum(lcs_syntax *syntax)
{
    for (size_t i = syntax->node_count; i-- > 0;) {
        lcs_node *node = &syntax->nodes[i];
        /* What was copied from a model has its sum. */
        if (!node->sum)
            node->sum = node->is_list ? sum_list(syntax, node) : sum_item(syntax, node);
    }
}
