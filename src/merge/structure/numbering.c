/* Two additions that take one number, or one string, in a list where each item has its own. */
#include <stdlib.h>

#include "merge/structure/plan.h"

/* Hashes of what stands on an item's one line; 0 where there is nothing. */
typedef struct labels {
    uint64_t first_number;
    uint64_t numbers;
    uint64_t string; /* The last one, past the key. */
} labels;

/* By value, so that 0x2 is 2. Zero is too common to count. */
static uint64_t whole_number(const lcs_syntax *syntax, size_t index)
{
    char digits[32] = "";
    const lcs_text text = lcs_lexeme_text(syntax, index);
    if (syntax->lexemes[index].kind != LCS_LEXEME_NUMBER || lcs_text_has(text, '.') ||
        lcs_lexeme_is(syntax, index - 1, ".#") || text.size >= sizeof digits)
        return 0;
    memcpy(digits, text.data, text.size);
    return strtoull(digits, NULL, lcs_has_any(text, "xX") ? 16 : 10);
}

static labels labels_of(const lcs_syntax *syntax, const lcs_node *item)
{
    labels found = {0};
    for (size_t i = item ? item->head : 0; item && i < item->core.end; i++) {
        const lcs_lexeme *lexeme = &syntax->lexemes[i];
        const uint64_t number = whole_number(syntax, i);
        if (i > item->head && (lexeme->flags & LCS_STARTS_LINE))
            return (labels){0};
        if (lexeme->kind == LCS_LEXEME_STRING && lexeme->start >= item->key.end &&
            lcs_has_substance(lcs_lexeme_text(syntax, i)))
            found.string = lcs_lexeme_sum(syntax, i);
        found.numbers = number ? lcs_sum_mix(found.numbers, number) : found.numbers;
        found.first_number = found.first_number ? found.first_number : number;
    }
    return found;
}

static bool counts_on(lcs_added neighbour, lcs_added added)
{
    if (!neighbour.item || lcs_extent_is_empty(neighbour.item->core))
        return false;
    const uint64_t last = whole_number(neighbour.syntax, neighbour.item->core.end - 1);
    return last && whole_number(added.syntax, added.item->core.end - 1) == last + 1;
}

bool lcs_share_label(lcs_added a, lcs_added b, lcs_added neighbour)
{
    const lcs_node *list = &a.syntax->nodes[a.item->parent];
    if (a.item->role == LCS_ROLE_BULLET || a.item->role == LCS_ROLE_ROW)
        return false;
    const labels old = labels_of(neighbour.syntax, neighbour.item);
    const labels first = labels_of(a.syntax, a.item);
    const labels second = labels_of(b.syntax, b.item);
    const bool share_numbers =
        first.numbers && first.numbers == second.numbers && first.numbers != old.numbers;
    /* Two settings share a value by chance, unless the list counts its keys. */
    if (lcs_syntax_has(a.syntax, LCS_DATA | LCS_SHORTHANDS | LCS_TAGS) ||
        (a.item->role == LCS_ROLE_MEMBER && !list->is_scope))
        return share_numbers && counts_on(neighbour, a);
    /* A member of an enum with no number of its own takes the next. */
    const lcs_added numbered = first.numbers ? a : b;
    if (list->is_scope && list->kind == LCS_LIST_COMMAS && !first.numbers != !second.numbers &&
        lcs_lexeme_is(numbered.syntax, numbered.item->head + 1, "="))
        return true;
    return share_numbers ||
           (old.numbers && first.numbers && first.first_number == second.first_number &&
            first.first_number != old.first_number) ||
           (a.item->role == LCS_ROLE_MEMBER && old.string && first.string &&
            first.string == second.string && first.string != old.string);
}
