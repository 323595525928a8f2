/* Tokens being put together. A failed list stays failed, so tokenizers check once, at the end. */
#ifndef LCS_TEXT_TOKEN_LIST_H
#define LCS_TEXT_TOKEN_LIST_H

#include "lcs/tokens.h"

typedef struct lcs_token_list {
    lcs_tokens tokens;
    size_t capacity;
    size_t covered; /**< By word: where the last word ends. */
    bool has_gaps;
    lcs_status status;
} lcs_token_list;

/** Make room for `more` tokens and the closing offset. False if the list has failed. */
bool lcs_token_list_grow(lcs_token_list *list, size_t more);

static inline bool lcs_token_list_reserve(lcs_token_list *list, size_t more)
{
    return list->tokens.count + more < list->capacity || lcs_token_list_grow(list, more);
}

/** Start a line or a character at `start`. */
static inline void lcs_token_list_add(lcs_token_list *list, size_t start)
{
    if (lcs_token_list_reserve(list, 1))
        list->tokens.starts[list->tokens.count++] = (uint32_t)start;
}

/** Start a gap where the last word ends. */
static inline void lcs_token_list_add_gap(lcs_token_list *list)
{
    if (!lcs_token_list_reserve(list, 1))
        return;
    list->tokens.starts[list->tokens.count] = (uint32_t)list->covered;
    list->tokens.is_gap[list->tokens.count++] = true;
}

/** Add a word, and the gap between it and the last one if there is any. */
static inline void lcs_token_list_add_word(lcs_token_list *list, size_t start, size_t end)
{
    if (!lcs_token_list_reserve(list, 2))
        return;
    uint32_t *starts = list->tokens.starts;
    bool *is_gap = list->tokens.is_gap;
    size_t count = list->tokens.count;
    starts[count] = (uint32_t)list->covered;
    is_gap[count] = true;
    count += start > list->covered;
    starts[count] = (uint32_t)start;
    is_gap[count] = false;
    list->tokens.count = count + 1;
    list->covered = end;
}

#endif
