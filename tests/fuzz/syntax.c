/* The lexer keeps every byte, and the outline nests. Input: a text and a path. */
#include "syntax/syntax.h"

#include "fuzz/support/input.h"

static void check_lexemes(const lcs_syntax *syntax)
{
    size_t at = 0;
    for (size_t i = 0; i <= syntax->lexeme_count; i++) {
        const size_t start =
            i < syntax->lexeme_count ? syntax->lexemes[i].start : syntax->text.size;
        for (fuzz_assert(at <= start); at < start; at++)
            fuzz_assert(lcs_is_space(syntax->text.data[at]) || syntax->text.data[at] == '\\');
        if (i == syntax->lexeme_count)
            return;
        const lcs_lexeme *lexeme = &syntax->lexemes[i];
        fuzz_assert(lexeme->start < lexeme->end);
        if (lexeme->kind == LCS_LEXEME_OPEN || lexeme->kind == LCS_LEXEME_CLOSE)
            fuzz_assert(syntax->lexemes[lexeme->partner].partner == i);
        at = lexeme->end;
    }
}

static void check_node(const lcs_syntax *syntax, const lcs_node *node)
{
    lcs_extent last = {node->lexemes.start, node->bytes.start};
    size_t count = 0;
    for (const lcs_node *child = lcs_first_child(syntax, node); child;
         child = lcs_next_sibling(syntax, child), count++) {
        fuzz_assert(child->is_list != node->is_list && &syntax->nodes[child->parent] == node);
        fuzz_assert(child->lexemes.start >= last.start && child->bytes.start >= last.end);
        fuzz_assert(node->is_list || (child->lexemes.start >= node->core.start &&
                                      child->lexemes.end <= node->core.end));
        /* Only the marks of cells lie between a list's items. */
        fuzz_assert(!node->is_list || node->kind == LCS_LIST_CELLS ||
                    child->lexemes.start == last.start);
        last = (lcs_extent){child->lexemes.end, child->bytes.end};
    }
    fuzz_assert(last.start <= node->lexemes.end && last.end <= node->bytes.end);
    if (node->is_list) {
        fuzz_assert(count == node->count && last.start == node->lexemes.end);
        return;
    }
    fuzz_assert(node->lexemes.start <= node->core.start && node->core.start <= node->head);
    fuzz_assert(node->head <= node->core.end &&
                node->core.end + node->has_separator <= node->lexemes.end);
    fuzz_assert(node->key.start <= node->key.end && node->key.end <= syntax->text.size);
}

void fuzz_target(fuzz_input *input)
{
    const lcs_text text = fuzz_text(input);
    const lcs_language *language = fuzz_language(input);
    if (!language || !language->brackets)
        language = lcs_language_cautious(fuzz_flag(input));
    lcs_grammar grammar;
    lcs_syntax syntax;
    fuzz_assert(lcs_grammar_compile(&grammar, language, text.size) == LCS_OK);
    const lcs_status status = lcs_syntax_read(&syntax, &grammar, text);
    fuzz_assert(status == LCS_OK || status == LCS_ETOOBIG ||
                (status == LCS_EINVAL && !(language->traits & LCS_GUESSED)));
    if (status == LCS_OK)
        check_lexemes(&syntax);
    for (size_t i = 0; status == LCS_OK && i < syntax.node_count; i++)
        check_node(&syntax, &syntax.nodes[i]);
    lcs_syntax_dispose(&syntax);
    lcs_grammar_dispose(&grammar);
}
