#include "align/matches.h"

#include "util/array.h"

void lcs_match_list_reserve(lcs_match_list *list, size_t more)
{
    lcs_match *items =
        lcs_array_grow(list->items, &list->capacity, list->count + more, sizeof *items);
    if (items)
        list->items = items;
    else if (list->status == LCS_OK)
        list->status = LCS_ENOMEM;
}

void lcs_match_list_add(lcs_match_list *list, lcs_match match)
{
    if (match.length == 0 || list->status != LCS_OK)
        return;
    list->length += match.length;
    if (list->count > 0) {
        lcs_match *last = &list->items[list->count - 1];
        if (last->before + last->length == match.before &&
            last->after + last->length == match.after) {
            last->length += match.length;
            return;
        }
    }
    if (list->count == list->capacity)
        lcs_match_list_reserve(list, 1);
    if (list->status == LCS_OK)
        list->items[list->count++] = match;
}

lcs_status lcs_match_list_finish(lcs_alignment *out, lcs_match_list *list, bool over_budget)
{
    const lcs_status status = list->status;
    if (status == LCS_OK)
        *out = (lcs_alignment){list->items, list->count, list->length, over_budget};
    else
        lcs_match_list_dispose(list);
    return status;
}

void lcs_match_list_dispose(lcs_match_list *list)
{
    free(list->items);
    *list = (lcs_match_list){0};
}
