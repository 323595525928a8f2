#include "syntax/syntax.h"

#include "syntax/lexer.h"
#include "syntax/outliner.h"
#include "util/array.h"

lcs_status lcs_syntax_read(lcs_syntax *out, lcs_grammar *grammar, lcs_text text)
{
    return lcs_syntax_read_like(out, grammar, text, NULL);
}

lcs_status lcs_syntax_read_like(lcs_syntax *out, lcs_grammar *grammar, lcs_text text,
                                const lcs_model *model)
{
    *out = (lcs_syntax){.language = grammar->language, .text = text};
    lcs_status status = text.size > LCS_LARGEST_SYNTAX ? LCS_ETOOBIG : lcs_lex(out, grammar);
    if (status == LCS_OK && grammar->status == LCS_OK)
        status = lcs_outline(out, grammar, model);
    if (grammar->status != LCS_OK)
        return grammar->status == LCS_ENOMEM ? LCS_ENOMEM : LCS_ETOOBIG;
    if (status == LCS_OK) {
        lcs_outline_sum(out);
        out->fault_count = lcs_outline_count_faults(out);
    }
    return status;
}

void lcs_syntax_dispose(lcs_syntax *syntax)
{
    free(syntax->lexemes);
    free(syntax->nodes);
    *syntax = (lcs_syntax){0};
}

static int compare_end(const void *lexeme, const void *offset)
{
    return ((const lcs_lexeme *)lexeme)->end <= *(const size_t *)offset ? -1 : 1;
}

size_t lcs_lexeme_from(const lcs_syntax *syntax, size_t offset)
{
    return lcs_array_seek(&offset, syntax->lexemes, syntax->lexeme_count, sizeof(lcs_lexeme),
                          compare_end);
}

const lcs_lexeme *lcs_lexeme_at(const lcs_syntax *syntax, size_t offset)
{
    const size_t index = lcs_lexeme_from(syntax, offset);
    return index < syntax->lexeme_count && syntax->lexemes[index].start <= offset
               ? &syntax->lexemes[index]
               : NULL;
}

static int compare_start(const void *node, const void *lexeme)
{
    return ((const lcs_node *)node)->lexemes.start < *(const size_t *)lexeme ? -1 : 1;
}

lcs_range lcs_nodes_in(const lcs_syntax *syntax, lcs_range lexemes)
{
    return (lcs_range){lcs_array_seek(&lexemes.start, syntax->nodes, syntax->node_count,
                                      sizeof(lcs_node), compare_start),
                       lcs_array_seek(&lexemes.end, syntax->nodes, syntax->node_count,
                                      sizeof(lcs_node), compare_start)};
}

lcs_text lcs_string_opening(lcs_text string)
{
    const size_t triple = 3;
    size_t size = 0;
    /* Quotes around the word that ends a here-document make it another kind. */
    while (lcs_text_starts_with(string, "<<") && size < string.size &&
           strchr("<~- \t\\'\"", string.data[size]))
        size++;
    if (size)
        return lcs_text_slice(string, 0, size);
    while (size + 1 < string.size && (lcs_is_letter(string.data[size]) ||
                                      string.data[size] == '$' || string.data[size] == '@'))
        size++;
    const bool is_triple = string.size >= size + 2 * triple &&
                           string.data[size + 1] == string.data[size] &&
                           string.data[size + 2] == string.data[size];
    return lcs_text_slice(string, 0, size + (is_triple ? triple : 1));
}

bool lcs_string_is_plain(lcs_text string)
{
    const size_t start = lcs_string_opening(string).size;
    const char quote = string.data[start - 1];
    if ((quote != '"' && quote != '\'') || string.size <= start ||
        string.data[string.size - 1] != quote)
        return false;
    for (size_t i = start; i + 1 < string.size; i++) {
        /* PHP fills in `$`, and Ruby `#{`, between double quotes alone. */
        if (strchr("\"'\\\n$", string.data[i]) ||
            (string.data[i] == '#' && string.data[i + 1] == '{'))
            return false;
    }
    return true;
}

bool lcs_list_is_tuple(const lcs_syntax *syntax, const lcs_node *list)
{
    if (list->bracket != '(' || syntax->nodes[list->parent].role == LCS_ROLE_IMPORT)
        return false;
    const size_t open = list->lexemes.start - 1;
    return !lcs_lexeme_is_attached(syntax, open) ||
           (syntax->lexemes[open - 1].kind != LCS_LEXEME_NAME &&
            syntax->lexemes[open - 1].kind != LCS_LEXEME_CLOSE);
}

bool lcs_is_pragma(const lcs_syntax *syntax, const lcs_node *item)
{
    return item->role == LCS_ROLE_IMPORT &&
           lcs_text_is(lcs_extent_text(syntax, item->key), "__future__");
}
