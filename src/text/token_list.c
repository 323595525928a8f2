#include "text/token_list.h"

#include "util/array.h"

bool lcs_token_list_grow(lcs_token_list *list, size_t more)
{
    if (list->status != LCS_OK)
        return false;
    lcs_tokens *tokens = &list->tokens;
    size_t capacity = list->capacity;
    uint32_t *starts =
        lcs_array_grow(tokens->starts, &capacity, tokens->count + more + 1, sizeof *starts);
    if (starts)
        tokens->starts = starts;
    bool *is_gap =
        starts && list->has_gaps ? realloc(tokens->is_gap, capacity * sizeof *is_gap) : NULL;
    if (is_gap)
        tokens->is_gap = is_gap;
    if (!starts || (list->has_gaps && !is_gap)) {
        list->status = LCS_ENOMEM;
        return false;
    }
    list->capacity = capacity;
    return true;
}
