/* Lists within a line or a bracket: items between commas, white space or the marks of cells. */
#include "syntax/outliner.h"

static void read_item(lcs_outliner *state, size_t start, lcs_range core)
{
    lcs_open_item(state, start, core, lcs_skip_decorators(state, core.start, core.end));
    lcs_name_item(state);
    lcs_read_lists(state, core);
}

/* The next lexeme, past a bracket or the arguments of a type, as in `Map<K, V>`. */
static size_t step(const lcs_syntax *syntax, size_t at, size_t limit)
{
    if (!lcs_lexeme_is(syntax, at, "<") || !lcs_lexeme_is_attached(syntax, at))
        return lcs_lexeme_after(syntax, at);
    size_t depth = 0;
    for (size_t i = at; i < lcs_min(limit, at + LCS_FARTHEST_LOOK);
         i = lcs_lexeme_after(syntax, i)) {
        if (syntax->lexemes[i].kind == LCS_LEXEME_MARK && !lcs_lexeme_is(syntax, i, "<>,.:?&*'|"))
            break;
        depth += lcs_lexeme_is(syntax, i, "<");
        if (lcs_lexeme_is(syntax, i, ">") && --depth == 0)
            return i + 1;
    }
    return at + 1;
}

static void read_commas(lcs_outliner *state, lcs_range lexemes, bool is_scope)
{
    const lcs_syntax *syntax = state->syntax;
    size_t start = lexemes.start;
    lcs_open_list(state, LCS_LIST_COMMAS, start, is_scope);
    for (size_t code; state->status == LCS_OK &&
                      (code = lcs_next_item(state, &start, lexemes.end)) < lexemes.end;) {
        size_t comma = code;
        while (comma < lexemes.end && !lcs_lexeme_is(syntax, comma, ","))
            comma = step(syntax, comma, lexemes.end);
        const bool has_comma = comma < lexemes.end;
        size_t end = comma;
        while (!has_comma && syntax->lexemes[end - 1].kind == LCS_LEXEME_COMMENT)
            end--;
        read_item(state, start, (lcs_range){code, end});
        start = lcs_take_trailer(syntax, end + has_comma, lexemes.end);
        lcs_close_item(state, has_comma, start);
    }
    lcs_close_list(state, lexemes.end);
}

static void read_words(lcs_outliner *state, lcs_range lexemes, bool is_scope)
{
    const lcs_syntax *syntax = state->syntax;
    size_t start = lexemes.start;
    lcs_open_list(state, LCS_LIST_WORDS, start, is_scope);
    for (size_t code; state->status == LCS_OK &&
                      (code = lcs_next_item(state, &start, lexemes.end)) < lexemes.end;) {
        size_t end = lcs_lexeme_after(syntax, code);
        while (end < lexemes.end && lcs_lexeme_is_attached(syntax, end) &&
               syntax->lexemes[end].kind != LCS_LEXEME_COMMENT)
            end = lcs_lexeme_after(syntax, end);
        read_item(state, start, (lcs_range){code, end});
        start = lcs_take_trailer(syntax, end, lexemes.end);
        lcs_close_item(state, false, start);
    }
    lcs_close_list(state, lexemes.end);
}

/* In prose the spaces around a cell are padding. In data they are part of it. */
static void read_cell(lcs_outliner *state, lcs_range cell, lcs_range row)
{
    const lcs_syntax *syntax = state->syntax;
    const size_t item = syntax->node_count;
    lcs_open_item(state, cell.start, cell, cell.start);
    lcs_open_node(state)->role = LCS_ROLE_CELL;
    lcs_read_lists(state, cell);
    lcs_close_item(state, false, cell.end);
    if (state->status != LCS_OK || (lcs_syntax_has(syntax, LCS_PROSE) && cell.start < cell.end))
        return;
    lcs_extent *bytes = &syntax->nodes[item].bytes;
    if (cell.start > row.start)
        bytes->start = syntax->lexemes[cell.start - 1].end;
    if (cell.start == cell.end && (cell.end == row.end || lcs_syntax_has(syntax, LCS_PROSE)))
        bytes->end = bytes->start;
    else if (cell.end < row.end)
        bytes->end = syntax->lexemes[cell.end].start;
}

static size_t read_cells(lcs_outliner *state, lcs_range row)
{
    const lcs_syntax *syntax = state->syntax;
    const char mark[] = {syntax->cell_mark, '\0'};
    const bool is_framed = syntax->cell_mark == '|';
    lcs_range cells = row;
    cells.start += is_framed;
    if (is_framed && cells.end > cells.start && lcs_lexeme_is(syntax, cells.end - 1, mark))
        cells.end--;
    const size_t list = syntax->node_count;
    lcs_open_list(state, LCS_LIST_CELLS, cells.start, false);
    for (size_t start = cells.start; start <= cells.end && state->status == LCS_OK;) {
        size_t end = start;
        while (end < cells.end && !lcs_lexeme_is(syntax, end, mark))
            end = lcs_lexeme_after(syntax, end);
        read_cell(state, (lcs_range){start, end}, row);
        start = end + 1;
    }
    lcs_close_list(state, cells.end);
    if (state->status != LCS_OK)
        return row.end;
    if (cells.end < row.end)
        syntax->nodes[list].bytes.end = syntax->lexemes[cells.end].start;
    lcs_open_node(state)->key = syntax->nodes[list + 1].bytes;
    return row.end;
}

size_t lcs_read_bare_list(lcs_outliner *state, lcs_range line)
{
    const lcs_syntax *syntax = state->syntax;
    if (state->status == LCS_OK && lcs_open_node(state)->role == LCS_ROLE_ROW)
        return read_cells(state, line);
    lcs_found found;
    const bool has_commas = lcs_match_lexemes(&found, state, LCS_FORM_COMMA_LIST, line);
    if (!has_commas && !lcs_match_lexemes(&found, state, LCS_FORM_WORD_LIST, line))
        return line.start;
    lcs_range names = {line.start, line.end};
    while (names.start < line.end && syntax->lexemes[names.start].start < found.whole.end)
        names.start = lcs_lexeme_after(syntax, names.start);
    names.end = names.start;
    while (names.end < line.end && !lcs_lexeme_is(syntax, names.end, has_commas ? ";{" : ";&|>") &&
           syntax->lexemes[names.end].kind != LCS_LEXEME_COMMENT)
        names.end =
            has_commas ? step(syntax, names.end, line.end) : lcs_lexeme_after(syntax, names.end);
    lcs_read_lists(state, (lcs_range){line.start, names.start});
    if (has_commas)
        read_commas(state, names, true);
    else
        read_words(state, names, true);
    return names.end;
}

/* What stands in a bracket, outside those within it. */
typedef struct contents {
    bool has_semicolon;
    bool has_comma;
    bool has_lines;
    bool has_statements; /* Two lines that nothing joins. */
    bool ends_in_comma;
} contents;

static contents look_inside(lcs_outliner *state, lcs_range inside)
{
    const lcs_syntax *syntax = state->syntax;
    contents seen = {0};
    size_t last_end = 0;
    bool starts_line = false;
    for (size_t at = inside.start; at < inside.end; at = step(syntax, at, inside.end)) {
        starts_line = starts_line || lcs_starts_line(syntax, at);
        if (syntax->lexemes[at].kind == LCS_LEXEME_COMMENT)
            continue;
        seen.has_lines |= starts_line;
        if (starts_line && last_end && !seen.has_statements && !seen.has_semicolon)
            seen.has_statements = !lcs_lexeme_is(syntax, last_end - 1, ":") &&
                                  lcs_starts_statement(state, last_end - 1, at);
        if (lcs_lexeme_is(syntax, at, "#@"))
            at = lcs_skip_decorators(state, at, inside.end);
        seen.ends_in_comma = lcs_lexeme_is(syntax, at, ",");
        seen.has_comma |= seen.ends_in_comma;
        seen.has_semicolon |= lcs_lexeme_is(syntax, at, ";");
        last_end = step(syntax, at, inside.end);
        starts_line = false;
    }
    return seen;
}

static bool is_in_import(const lcs_syntax *syntax, const lcs_node *item)
{
    while (item->role == LCS_ROLE_NAME)
        item = &syntax->nodes[syntax->nodes[item->parent].parent];
    return item->role == LCS_ROLE_IMPORT;
}

static bool holds_statements(lcs_outliner *state, size_t open, contents seen)
{
    const lcs_syntax *syntax = state->syntax;
    if (lcs_lexeme_is(syntax, open, "("))
        return lcs_syntax_has(syntax, LCS_PAREN_BLOCKS) && lcs_starts_line(syntax, open + 1) &&
               !seen.ends_in_comma;
    if (!lcs_lexeme_is(syntax, open, "{") || lcs_syntax_has(syntax, LCS_DATA_BRACES))
        return false;
    if (seen.has_semicolon || lcs_syntax_has(syntax, LCS_SPACED_LISTS | LCS_SHORTHANDS) ||
        (seen.has_statements && !seen.ends_in_comma))
        return true;
    /* One line with no comma could be either. A value follows an operator or a type's name. */
    return !seen.has_comma && !lcs_lexeme_is(syntax, open - 1, "=:,([") &&
           !is_in_import(syntax, lcs_open_node(state)) &&
           !(lcs_lexeme_is_attached(syntax, open) && !lcs_lexeme_is(syntax, open - 1, ")"));
}

static bool holds_names(lcs_outliner *state, size_t open)
{
    const lcs_node *item = lcs_open_node(state);
    lcs_found found;
    return is_in_import(state->syntax, item) ||
           lcs_match_lexemes(&found, state, LCS_FORM_SET, (lcs_range){item->core.start, open + 1});
}

static void read_bracket(lcs_outliner *state, size_t open, bool is_scope)
{
    const lcs_syntax *syntax = state->syntax;
    const lcs_range inside = {open + 1, syntax->lexemes[open].partner};
    const contents seen = look_inside(state, inside);
    if (lcs_syntax_has(syntax, LCS_PROSE)) {
        if (holds_names(state, open))
            read_commas(state, inside, true);
        else if (seen.has_lines)
            lcs_read_block(state, inside.start, inside.end, false);
    } else if (lcs_lexeme_is(syntax, open, "\"")) {
        read_words(state, inside, true);
    } else if (lcs_syntax_has(syntax, LCS_SPACED_LISTS) && !lcs_lexeme_is(syntax, open, "{")) {
        read_words(state, inside, is_scope);
    } else if (holds_statements(state, open, seen)) {
        lcs_read_block(state, inside.start, inside.end, is_scope);
    } else if (!seen.has_semicolon) {
        /* The parameters of a class are no members, but the columns of a table are. */
        const bool holds_members =
            is_scope && (lcs_lexeme_is(syntax, open, "{") || lcs_syntax_has(syntax, LCS_CASELESS));
        read_commas(state, inside, holds_members || holds_names(state, open));
    }
}

void lcs_read_lists(lcs_outliner *state, lcs_range lexemes)
{
    const lcs_syntax *syntax = state->syntax;
    size_t at = lexemes.start;
    while (at < lexemes.end && syntax->lexemes[at].kind != LCS_LEXEME_OPEN)
        at++;
    const bool is_scope = at < lexemes.end && lcs_item_is_scope(state);
    for (; at < lexemes.end && state->status == LCS_OK; at = lcs_lexeme_after(syntax, at)) {
        if (syntax->lexemes[at].kind == LCS_LEXEME_OPEN)
            read_bracket(state, at, is_scope);
    }
}
