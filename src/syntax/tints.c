/* The lexer's pattern finds the comments and strings, and a second one the words between them. */
#include "syntax/tints.h"

#include "syntax/syntax.h"
#include "util/array.h"

typedef struct tint_search {
    lcs_tints *out;
    lcs_tinter *tinter;
    lcs_text text;
    const lcs_range *wanted; /* The first that has not been passed. */
    const lcs_range *wanted_end;
    lcs_status status;
} tint_search;

static void add(tint_search *search, lcs_tint_kind kind, lcs_range bytes)
{
    lcs_tints *out = search->out;
    if (bytes.start == bytes.end)
        return;
    if (out->count == out->capacity) {
        lcs_tint *grown = lcs_array_grow(out->items, &out->capacity, out->count + 1, sizeof *grown);
        if (!grown) {
            search->status = LCS_ENOMEM;
            return;
        }
        out->items = grown;
    }
    out->items[out->count++] = (lcs_tint){(uint32_t)bytes.start, (uint32_t)bytes.end, kind};
}

/* The number of offset pairs that are set, or 0 for no match. */
static int match(lcs_range *out, tint_search *search, lcs_tinter_pattern pattern, lcs_range bytes)
{
    const lcs_tinter *tinter = search->tinter;
    if (!tinter->codes[pattern] || bytes.start >= bytes.end || search->status != LCS_OK)
        return 0;
    const int count = pcre2_match(tinter->codes[pattern], (PCRE2_SPTR)search->text.data, bytes.end,
                                  bytes.start, 0, tinter->match, NULL);
    if (count == PCRE2_ERROR_NOMEMORY)
        search->status = LCS_ENOMEM;
    if (count <= 0)
        return 0;
    const size_t *offsets = pcre2_get_ovector_pointer(tinter->match);
    *out = (lcs_range){offsets[0], offsets[1]};
    return count;
}

/* Tint what is wanted of `code`, and pass the wanted lines that end in it. */
static void read_code(tint_search *search, lcs_range code)
{
    for (; search->wanted < search->wanted_end; search->wanted++) {
        lcs_range rest = {lcs_max(code.start, search->wanted->start),
                          lcs_min(code.end, search->wanted->end)};
        lcs_range word;
        for (int count; (count = match(&word, search, LCS_TINTER_WORDS, rest));) {
            add(search, count > 1 ? LCS_TINT_KEYWORD : LCS_TINT_NUMBER, word);
            rest.start = word.end;
        }
        if (search->wanted->end > code.end)
            return;
    }
}

/* Returns where to read on. */
static size_t read_start_of_excerpt(tint_search *search)
{
    const lcs_range all = {0, search->text.size};
    lcs_range found = {0};
    if (match(&found, search, LCS_TINTER_COMMENT_REST, all))
        add(search, LCS_TINT_COMMENT, found);
    else if (match(&found, search, LCS_TINTER_STRING_REST, all))
        add(search, LCS_TINT_LONG_STRING, found);
    return found.end;
}

/* What is left open runs to the end of the text; but one plain quote is more likely a stray. */
static size_t read_unclosed(tint_search *search, lcs_range found)
{
    const lcs_text rest = lcs_text_slice(search->text, found.start, search->text.size);
    const bool is_quote = rest.data[0] == '"' || rest.data[0] == '\'';
    if (is_quote && !lcs_text_starts_with(rest, "\"\"\"") && !lcs_text_starts_with(rest, "'''"))
        return found.end;
    add(search, is_quote || rest.data[0] == '`' ? LCS_TINT_LONG_STRING : LCS_TINT_COMMENT,
        (lcs_range){found.start, search->text.size});
    return search->text.size;
}

static lcs_tint_kind kind_of(lcs_form form, lcs_text found)
{
    if (form == LCS_FORM_COMMENT)
        return LCS_TINT_COMMENT;
    return lcs_text_has(found, '\n') ? LCS_TINT_LONG_STRING : LCS_TINT_STRING;
}

static void read_text(tint_search *search, size_t at)
{
    while (at < search->text.size && search->status == LCS_OK) {
        lcs_range found;
        const lcs_form form =
            lcs_grammar_search(&found, &search->tinter->grammar, search->text, at);
        read_code(search, (lcs_range){at, found.start});
        if (form == LCS_FORM_COUNT || search->wanted == search->wanted_end)
            return;
        if (form == LCS_FORM_UNCLOSED)
            found.end = read_unclosed(search, found);
        else if (found.end > search->wanted->start)
            add(search, kind_of(form, lcs_text_range(search->text, found)), found);
        at = lcs_max(found.end, at + 1);
    }
}

lcs_status lcs_tints_find(lcs_tints *out, lcs_tinter_pool *pool, const lcs_tint_request *request)
{
    const lcs_text text = request->text;
    if (!request->language || !request->wanted_count || text.size > LCS_LARGEST_SYNTAX)
        return LCS_OK;
    tint_search search = {
        out, NULL, text, request->wanted, request->wanted + request->wanted_count, LCS_OK};
    const lcs_status status = lcs_tinter_take(&search.tinter, pool, request->language, text.size);
    if (status != LCS_OK)
        return status;
    read_text(&search, request->is_excerpt ? read_start_of_excerpt(&search) : 0);
    if (search.tinter->grammar.status == LCS_ENOMEM)
        search.status = LCS_ENOMEM;
    lcs_tinter_give_back(pool, search.tinter);
    return search.status;
}

static int compare_end(const void *tint, const void *offset)
{
    return ((const lcs_tint *)tint)->end <= *(const size_t *)offset ? -1 : 1;
}

lcs_tints lcs_tints_from(const lcs_tints *tints, size_t offset)
{
    if (tints->count == 0)
        return (lcs_tints){0};
    const size_t first =
        lcs_array_seek(&offset, tints->items, tints->count, sizeof *tints->items, compare_end);
    return (lcs_tints){tints->items + first, tints->count - first, 0};
}
