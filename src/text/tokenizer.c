#include "text/tokenizer.h"

#include <stdlib.h>
#include <utf8proc.h>

#include "text/newlines.h"
#include "text/read_ahead.h"
#include "text/utf8.h"
#include "text/words.h"
#include "util/text.h"

enum {
    BATCH_SIZE = 6,
    /* For the first guess at the number of tokens. */
    TYPICAL_LINE_SIZE = 16,
    TYPICAL_WORD_SIZE = 3,
    SMALL_TEXT_SIZE = 2048, /* Up to here the guess is a word for each byte. */
};

/*
 * Write `first` plus the place of each bit of `found`, and return how many there are. Writing in
 * batches, spare entries and all, avoids a branch that no processor could predict.
 */
static size_t write_starts(uint32_t *out, size_t first, uint64_t found)
{
    const uint64_t last_bit = (uint64_t)1 << (LCS_BLOCK_SIZE - 1);
    size_t count = 0;
    do {
        for (size_t i = 0; i < BATCH_SIZE; i++) {
            out[count] = (uint32_t)first + (uint32_t)__builtin_ctzll(found | last_bit);
            count += found != 0;
            found &= found - 1;
        }
    } while (found != 0);
    return count;
}

static void split_lines(lcs_token_list *list)
{
    const lcs_text text = list->tokens.text;
    if (text.size == 0)
        return;
    lcs_token_list_add(list, 0);
    /* An LF in the last byte starts no line. */
    const size_t end = text.size - 1;
    size_t at = 0;
    for (; end - at >= LCS_BLOCK_SIZE && lcs_token_list_reserve(list, LCS_BLOCK_SIZE);
         at += LCS_BLOCK_SIZE) {
        lcs_read_ahead(text, at);
        list->tokens.count += write_starts(list->tokens.starts + list->tokens.count, at + 1,
                                           lcs_find_newlines(text.data + at));
    }
    for (; at < end; at++)
        if (text.data[at] == '\n')
            lcs_token_list_add(list, at + 1);
}

/* Unicode's extended grapheme clusters, except that CR and LF stay apart. */
static void split_characters(lcs_token_list *list)
{
    const lcs_text text = list->tokens.text;
    utf8proc_int32_t previous = -1;
    utf8proc_int32_t state = 0;
    for (size_t at = 0; at < text.size && list->status == LCS_OK;) {
        const lcs_character next = lcs_character_at(text, at);
        if (next.is_stray || previous < 0 || (previous < 0x80 && next.code < 0x80) ||
            utf8proc_grapheme_break_stateful(previous, next.code, &state)) {
            lcs_token_list_add(list, at);
            state = 0;
        }
        previous = next.is_stray ? -1 : next.code;
        at += next.size;
    }
}

static lcs_status split_words(lcs_token_list *list, const lcs_pattern *pattern)
{
    const lcs_status status = lcs_find_words(list, pattern);
    if (list->covered < list->tokens.text.size)
        lcs_token_list_add_gap(list);
    return status;
}

lcs_token_list lcs_tokenize_begin(lcs_text text, lcs_unit unit)
{
    lcs_token_list list = {.tokens.text = text, .has_gaps = unit == LCS_BY_WORD};
    if (text.size > LCS_MAX_SIZE)
        list.status = LCS_ETOOBIG;
    else if (list.has_gaps)
        lcs_token_list_reserve(
            &list, lcs_max(text.size / TYPICAL_WORD_SIZE, lcs_min(text.size + 1, SMALL_TEXT_SIZE)));
    else
        lcs_token_list_reserve(&list, text.size / TYPICAL_LINE_SIZE + LCS_BLOCK_SIZE);
    return list;
}

lcs_status lcs_tokenize_finish(lcs_tokens *out, lcs_token_list list, lcs_unit unit,
                               const lcs_pattern *pattern)
{
    *out = (lcs_tokens){0};
    lcs_status status = LCS_OK;
    if (list.status != LCS_OK)
        status = list.status;
    else if (unit == LCS_BY_LINE)
        split_lines(&list);
    else if (unit == LCS_BY_WORD)
        status = split_words(&list, pattern);
    else if (unit == LCS_BY_CHAR)
        split_characters(&list);
    else
        status = LCS_EINVAL;
    if (status == LCS_OK && (list.status != LCS_OK || !lcs_token_list_reserve(&list, 0)))
        status = LCS_ENOMEM;
    if (status != LCS_OK) {
        lcs_tokens_dispose(&list.tokens);
        return status;
    }
    list.tokens.starts[list.tokens.count] = (uint32_t)list.tokens.text.size;
    *out = list.tokens;
    return LCS_OK;
}

lcs_status lcs_tokenize(lcs_tokens *out, lcs_text text, lcs_unit unit, const lcs_pattern *pattern)
{
    return lcs_tokenize_finish(out, lcs_tokenize_begin(text, unit), unit, pattern);
}

void lcs_tokens_dispose(lcs_tokens *tokens)
{
    free(tokens->starts);
    free(tokens->is_gap);
    *tokens = (lcs_tokens){0};
}
