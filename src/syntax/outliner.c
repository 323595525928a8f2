#include "syntax/outliner.h"

#include "util/array.h"

enum {
    TAB_WIDTH = 8,
    /* No line is indented further, and the bound keeps a long line from being read many times. */
    FARTHEST_COLUMN = 1000,
};

static void open_node(lcs_outliner *state, lcs_node node)
{
    lcs_syntax *syntax = state->syntax;
    if (state->status == LCS_OK && state->depth == 2 * (size_t)LCS_DEEPEST_SYNTAX)
        state->status = LCS_ETOOBIG;
    lcs_node *grown = state->status == LCS_OK ? lcs_array_grow(syntax->nodes, &state->capacity,
                                                               syntax->node_count + 1, sizeof node)
                                              : NULL;
    if (!grown) {
        state->status = state->status == LCS_OK ? LCS_ENOMEM : state->status;
        state->open = 0;
        return;
    }
    syntax->nodes = grown;
    node.parent = (uint32_t)state->open;
    if (!node.is_list)
        grown[state->open].count++;
    state->open = syntax->node_count++;
    state->depth++;
    grown[state->open] = node;
}

static void close_node(lcs_outliner *state, size_t end, size_t end_byte)
{
    lcs_node *node = lcs_open_node(state);
    node->lexemes.end = (uint32_t)end;
    node->bytes.end = (uint32_t)lcs_max(end_byte, node->bytes.start);
    node->next = (uint32_t)state->syntax->node_count;
    state->open = node->parent;
    state->depth--;
}

static uint32_t end_before(const lcs_syntax *syntax, size_t index)
{
    return index ? syntax->lexemes[index - 1].end : 0;
}

void lcs_open_list(lcs_outliner *state, lcs_list_kind kind, size_t start, bool is_scope)
{
    const lcs_syntax *syntax = state->syntax;
    lcs_node list = {.lexemes.start = (uint32_t)start,
                     .bytes.start = end_before(syntax, start),
                     .is_list = true,
                     .kind = (uint8_t)kind,
                     .is_scope = is_scope};
    if (syntax->node_count && start == lcs_open_node(state)->core.start)
        list.bytes.start = syntax->lexemes[start].start;
    else if (start && syntax->lexemes[start - 1].kind == LCS_LEXEME_OPEN)
        list.bracket = syntax->text.data[syntax->lexemes[start - 1].start];
    open_node(state, list);
}

void lcs_close_list(lcs_outliner *state, size_t end)
{
    const lcs_syntax *syntax = state->syntax;
    if (state->status != LCS_OK)
        return;
    lcs_find_names(state);
    const lcs_node *list = lcs_open_node(state);
    close_node(state, end,
               !state->open    ? syntax->text.size
               : list->bracket ? syntax->lexemes[end].start
                               : end_before(syntax, end));
}

void lcs_open_item(lcs_outliner *state, size_t start, lcs_range core, size_t head)
{
    lcs_syntax *syntax = state->syntax;
    const bool has_code = head < core.end;
    if (has_code)
        syntax->lexemes[head].flags |= LCS_STARTS_ITEM;
    open_node(state,
              (lcs_node){.lexemes.start = (uint32_t)start,
                         .bytes.start = start < syntax->lexeme_count ? syntax->lexemes[start].start
                                                                     : end_before(syntax, start),
                         .core = {(uint32_t)core.start, (uint32_t)core.end},
                         .head = (uint32_t)(has_code ? head : core.start)});
}

void lcs_close_item(lcs_outliner *state, bool has_separator, size_t end)
{
    if (state->status != LCS_OK)
        return;
    lcs_open_node(state)->has_separator = has_separator;
    close_node(state, end, end_before(state->syntax, end));
}

void lcs_add_remark(lcs_outliner *state, size_t start, size_t end)
{
    lcs_open_item(state, start, (lcs_range){start, end}, end);
    lcs_open_node(state)->role = LCS_ROLE_REMARK;
    lcs_close_item(state, false, end);
}

size_t lcs_next_item(lcs_outliner *state, size_t *start, size_t limit)
{
    const lcs_lexeme *lexemes = state->syntax->lexemes;
    size_t at = *start = lcs_copy_items(state, *start, limit);
    while (at < limit && lexemes[at].kind == LCS_LEXEME_COMMENT) {
        if (++at == limit || (lexemes[at].flags & LCS_AFTER_BLANK_LINE)) {
            lcs_add_remark(state, *start, at);
            *start = at;
        }
    }
    return at;
}

size_t lcs_take_trailer(const lcs_syntax *syntax, size_t end, size_t limit)
{
    return end + (end < limit && syntax->lexemes[end].kind == LCS_LEXEME_COMMENT &&
                  !lcs_starts_line(syntax, end) &&
                  (end + 1 == limit || lcs_starts_line(syntax, end + 1)));
}

bool lcs_match_lexemes(lcs_found *out, lcs_outliner *state, lcs_form form, lcs_range lexemes)
{
    return state->status == LCS_OK && state->grammar->codes[form] && lexemes.start < lexemes.end &&
           lcs_grammar_match(out, state->grammar, form, state->syntax->text,
                             lcs_lexemes_bytes(state->syntax, lexemes.start, lexemes.end));
}

size_t lcs_skip_decorators(lcs_outliner *state, size_t start, size_t limit)
{
    lcs_syntax *syntax = state->syntax;
    lcs_found found;
    while (lcs_match_lexemes(&found, state, LCS_FORM_DECORATOR, (lcs_range){start, limit})) {
        size_t next = start;
        while (next < limit && syntax->lexemes[next].start < found.whole.end)
            next = lcs_lexeme_after(syntax, next);
        if (next < limit && syntax->lexemes[next].kind == LCS_LEXEME_OPEN &&
            syntax->lexemes[next].start == found.whole.end)
            next = lcs_lexeme_after(syntax, next);
        while (next < limit && syntax->lexemes[next].kind == LCS_LEXEME_COMMENT)
            next++;
        if (next == start || next >= limit)
            break;
        syntax->lexemes[start].flags |= LCS_STARTS_DECORATOR;
        start = next;
    }
    return start;
}

size_t lcs_lexeme_column(const lcs_syntax *syntax, size_t index)
{
    const char *bytes = syntax->text.data;
    const size_t end = syntax->lexemes[index].start;
    size_t start = end;
    for (; start && bytes[start - 1] != '\n'; start--) {
        const char byte = bytes[start - 1];
        if (end - start == FARTHEST_COLUMN ||
            (!lcs_is_space(byte) && (byte != '-' || !lcs_syntax_has(syntax, LCS_DASH_ITEMS))))
            return FARTHEST_COLUMN;
    }
    size_t column = 0;
    for (; start < end; start++)
        column += bytes[start] == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
    return column;
}

lcs_status lcs_outline(lcs_syntax *syntax, lcs_grammar *grammar, const lcs_model *model)
{
    lcs_outliner state = {syntax, grammar, .model = model ? model->syntax : NULL};
    /* The first node is there even after a failure. Room that is never touched costs nothing. */
    syntax->nodes =
        lcs_array_grow(NULL, &state.capacity, syntax->lexeme_count / 2 + 1, sizeof *syntax->nodes);
    lcs_buffer runs = {0};
    if (model)
        lcs_model_find_runs(&runs, model, syntax);
    state.runs = (const lcs_echo *)(const void *)runs.data;
    state.run_count = runs.size / sizeof *state.runs;
    if (!syntax->nodes || runs.status != LCS_OK)
        state.status = LCS_ENOMEM;
    else if (lcs_syntax_has(syntax, LCS_TAGS))
        lcs_read_elements(&state);
    else
        lcs_read_block(&state, 0, syntax->lexeme_count, true);
    lcs_buffer_dispose(&runs);
    return state.status;
}
