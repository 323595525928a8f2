/* Lists of lines or statements. An item takes in its deeper lines, its clauses, or its section. */
#include "syntax/outliner.h"

enum {
    STATEMENT_TRAITS = LCS_SEMICOLONS | LCS_OPTIONAL_SEMICOLONS
};

static bool is_comment(const lcs_syntax *syntax, size_t index)
{
    return syntax->lexemes[index].kind == LCS_LEXEME_COMMENT;
}

static size_t next_code(const lcs_syntax *syntax, size_t index, size_t limit)
{
    while (index < limit && is_comment(syntax, index))
        index++;
    return index;
}

static size_t line_end(const lcs_syntax *syntax, size_t index, size_t limit)
{
    do
        index = lcs_lexeme_after(syntax, index);
    while (index < limit && !lcs_starts_line(syntax, index));
    return index;
}

static bool matches_at(lcs_outliner *state, lcs_form form, size_t index)
{
    lcs_found found;
    return lcs_match_lexemes(&found, state, form, (lcs_range){index, state->syntax->lexeme_count});
}

static bool is_clause(lcs_outliner *state, size_t index)
{
    const bool found = matches_at(state, LCS_FORM_CLAUSE, index);
    if (found)
        state->syntax->lexemes[index].flags |= LCS_STARTS_CLAUSE;
    return found;
}

static bool is_dash(const lcs_syntax *syntax, size_t index)
{
    return lcs_syntax_has(syntax, LCS_DASH_ITEMS) && lcs_lexeme_is(syntax, index, "-") &&
           !lcs_lexeme_is_attached(syntax, index + 1);
}

bool lcs_starts_statement(lcs_outliner *state, size_t last, size_t next)
{
    const lcs_syntax *syntax = state->syntax;
    if (lcs_lexeme_is(syntax, last, ",=&|+.") && !lcs_lexeme_is(syntax, last - 1, "+"))
        return false;
    return !lcs_lexeme_is(syntax, next, ".?:&|=,") && !is_clause(state, next);
}

/* Whether the statement at `head` goes on in the line that starts at `next`. */
static bool statement_goes_on(lcs_outliner *state, size_t head, size_t last, size_t next)
{
    const lcs_syntax *syntax = state->syntax;
    if (matches_at(state, LCS_FORM_DIRECTIVE, next))
        return false;
    if (!lcs_starts_statement(state, last, next))
        return true;
    if (lcs_lexeme_is(syntax, last, "}") || (syntax->lexemes[next].flags & LCS_AFTER_BLANK_LINE))
        return false;
    const bool is_deeper = lcs_lexeme_column(syntax, next) > lcs_lexeme_column(syntax, head);
    /* A label ends its line, but `key:` in a style sheet or a type does not. */
    if (lcs_lexeme_is(syntax, last, ":"))
        return is_deeper && lcs_syntax_has(syntax, LCS_SHORTHANDS);
    return is_deeper || lcs_syntax_has(syntax, LCS_SEMICOLONS);
}

/* The end of the statement's code, before any semicolon. */
static size_t statement_end(lcs_outliner *state, size_t head, size_t limit)
{
    const lcs_syntax *syntax = state->syntax;
    const bool is_directive = matches_at(state, LCS_FORM_DIRECTIVE, head);
    for (size_t at = head;;) {
        if (!is_directive && lcs_lexeme_is(syntax, at, ";"))
            return at;
        const size_t end = lcs_lexeme_after(syntax, at);
        const size_t next = next_code(syntax, end, limit);
        if (next == limit)
            return end;
        bool starts_line = false;
        for (size_t i = end; i <= next; i++)
            starts_line = starts_line || lcs_starts_line(syntax, i);
        if (starts_line
                ? is_directive || !statement_goes_on(state, head, end - 1, next)
                : lcs_syntax_has(syntax, LCS_SHORTHANDS) && lcs_lexeme_is(syntax, end - 1, "}"))
            return end;
        at = next;
    }
}

/* Where the lines from `at` that are the body of the item at `head` end; `at` if there are none. */
static size_t body_end(const lcs_syntax *syntax, size_t head, size_t at, size_t limit)
{
    if (!lcs_syntax_has(syntax, LCS_INDENT_NESTS))
        return at;
    const size_t column = lcs_lexeme_column(syntax, head);
    const bool takes_dashes = lcs_syntax_has(syntax, LCS_DASH_ITEMS) && !is_dash(syntax, head);
    for (size_t next; (next = next_code(syntax, at, limit)) < limit;
         at = line_end(syntax, next, limit)) {
        const size_t depth = lcs_lexeme_column(syntax, next);
        if (depth < column || (depth == column && !(takes_dashes && is_dash(syntax, next))))
            break;
    }
    while (at < limit && is_comment(syntax, at) && lcs_starts_line(syntax, at) &&
           lcs_lexeme_column(syntax, at) > column)
        at = line_end(syntax, at, limit);
    return at;
}

/* The line's end, with `*last_line` where the last line outside a body starts. */
static size_t lines_end(size_t *last_line, lcs_outliner *state, size_t head, size_t limit)
{
    const lcs_syntax *syntax = state->syntax;
    for (*last_line = head;;) {
        const size_t end = body_end(syntax, head, line_end(syntax, *last_line, limit), limit);
        const size_t next = next_code(syntax, end, limit);
        if (next == limit || !is_clause(state, next) ||
            lcs_lexeme_column(syntax, next) != lcs_lexeme_column(syntax, head))
            return end;
        *last_line = next;
    }
}

/* In YAML, `- key: value` holds a mapping that starts on the dash's line. */
static bool holds_block(lcs_outliner *state, size_t head, size_t end)
{
    return is_dash(state->syntax, head) && head + 1 < end &&
           (is_dash(state->syntax, head + 1) || matches_at(state, LCS_FORM_DEFINITION, head + 1));
}

static void read_lines(lcs_outliner *state, lcs_range core, size_t head)
{
    const lcs_syntax *syntax = state->syntax;
    const bool is_scope = lcs_item_is_scope(state);
    if (holds_block(state, head, core.end)) {
        lcs_read_block(state, head + 1, core.end, false);
        return;
    }
    lcs_read_lists(state, (lcs_range){core.start, head});
    for (size_t at = head; at < core.end && state->status == LCS_OK;) {
        const size_t end = line_end(syntax, at, core.end);
        lcs_read_lists(
            state,
            (lcs_range){at == head ? lcs_read_bare_list(state, (lcs_range){at, end}) : at, end});
        at = body_end(syntax, head, end, core.end);
        /* A key with no value has an empty body, to which both sides may add. */
        if (at > end ||
            (lcs_syntax_has(syntax, LCS_DASH_ITEMS) && lcs_lexeme_is(syntax, end - 1, ":")))
            lcs_read_block(state, end, at, is_scope);
    }
}

static size_t read_statement(lcs_outliner *state, size_t start, size_t code, size_t limit)
{
    const lcs_syntax *syntax = state->syntax;
    const size_t head = lcs_skip_decorators(state, code, limit);
    const bool by_statement = lcs_syntax_has(syntax, STATEMENT_TRAITS);
    size_t last_line = head;
    size_t end = by_statement ? statement_end(state, head, limit)
                              : lines_end(&last_line, state, head, limit);
    if (!by_statement && end == line_end(syntax, last_line, limit) && end - 1 > last_line &&
        is_comment(syntax, end - 1))
        end--;
    is_clause(state, head);
    lcs_open_item(state, start, (lcs_range){code, end}, head);
    lcs_name_item(state);
    if (by_statement) {
        const size_t rest = lcs_read_bare_list(state, (lcs_range){code, end});
        lcs_read_lists(state, (lcs_range){rest, end});
    } else {
        read_lines(state, (lcs_range){code, end}, head);
    }
    const bool has_separator = by_statement && end < limit && lcs_lexeme_is(syntax, end, ";") &&
                               (end == head || !lcs_starts_line(syntax, end));
    end = lcs_take_trailer(syntax, end + has_separator, limit);
    lcs_close_item(state, has_separator, end);
    return end;
}

/* Ranks go by their first appearance, as in reStructuredText. */
static bool closes_section(const lcs_outliner *state, lcs_text rank)
{
    for (size_t i = 0; i < state->rank_count; i++) {
        if (lcs_text_equal(state->ranks[i], rank))
            return true;
    }
    return state->rank_count == LCS_MOST_HEADING_RANKS;
}

static size_t read_section(lcs_outliner *state, size_t start, lcs_range code,
                           const lcs_found *found)
{
    lcs_syntax *syntax = state->syntax;
    size_t title_end = code.start;
    do
        title_end = line_end(syntax, title_end, code.end);
    while (title_end < code.end && syntax->lexemes[title_end].start < found->whole.end);
    syntax->lexemes[code.start].flags |= LCS_STARTS_HEADING;
    lcs_open_item(state, start, code, code.start);
    lcs_name_item_as(state, LCS_ROLE_SECTION,
                     &(lcs_found){.groups = {found->groups[0]}, .is_set = {true, true}});
    state->ranks[state->rank_count++] = lcs_text_range(syntax->text, found->groups[1]);
    const size_t end = lcs_read_block(state, title_end, code.end, true);
    state->rank_count--;
    lcs_open_node(state)->core.end = (uint32_t)end;
    lcs_close_item(state, false, end);
    return end;
}

size_t lcs_read_block(lcs_outliner *state, size_t start, size_t limit, bool is_scope)
{
    const bool has_sections =
        !state->syntax->node_count || lcs_open_node(state)->role == LCS_ROLE_SECTION;
    lcs_open_list(state, LCS_LIST_BLOCK, start, is_scope);
    for (size_t code;
         state->status == LCS_OK && (code = lcs_next_item(state, &start, limit)) < limit;) {
        lcs_found found;
        if (!has_sections || !lcs_starts_line(state->syntax, code) ||
            !lcs_match_lexemes(&found, state, LCS_FORM_SECTION, (lcs_range){code, limit}))
            start = read_statement(state, start, code, limit);
        else if (closes_section(state, lcs_text_range(state->syntax->text, found.groups[1])))
            break;
        else
            start = read_section(state, start, (lcs_range){code, limit}, &found);
    }
    lcs_close_list(state, start);
    return start;
}
