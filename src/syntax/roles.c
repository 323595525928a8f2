/* What an item is, by the row's patterns and the list that it stands in. */
#include "syntax/outliner.h"
#include "syntax/words.h"

enum {
    LONGEST_PLAIN_NAME = 24 /* In lexemes. */
};

static lcs_extent extent_of(lcs_range bytes)
{
    return (lcs_extent){(uint32_t)bytes.start, (uint32_t)bytes.end};
}

static void bind_name(lcs_syntax *syntax, lcs_node *item, lcs_extent name)
{
    item->name = name;
    if (lcs_extent_is_empty(name))
        return;
    /* Of `a.b` or `(r *T) b`, the last part is what others call it. */
    const size_t last = lcs_lexeme_from(syntax, name.end - 1);
    if (last < syntax->lexeme_count && syntax->lexemes[last].kind == LCS_LEXEME_NAME)
        syntax->lexemes[last].flags |= LCS_IS_DECLARED;
}

void lcs_name_item_as(lcs_outliner *state, lcs_role role, const lcs_found *found)
{
    lcs_node *item = lcs_open_node(state);
    item->role = (uint8_t)role;
    lcs_range key = found->groups[0];
    key.end = key.start + lcs_text_trim_end(lcs_text_range(state->syntax->text, key)).size;
    item->key = extent_of(key);
    bind_name(state->syntax, item, found->is_set[1] ? extent_of(found->groups[1]) : item->key);
}

static bool try_form(lcs_outliner *state, lcs_form form, lcs_role role)
{
    const lcs_node *item = lcs_open_node(state);
    lcs_found found;
    if (!lcs_match_lexemes(&found, state, form, (lcs_range){item->head, item->core.end}))
        return false;
    if (role == LCS_ROLE_BULLET || role == LCS_ROLE_ROW)
        state->syntax->lexemes[item->head].flags |= LCS_STARTS_ENTRY;
    /* A key in a literal or a call declares nothing. */
    if (form == LCS_FORM_PAIR && !state->syntax->nodes[item->parent].is_scope)
        found.is_set[1] = true;
    lcs_name_item_as(state, role, &found);
    return true;
}

static lcs_extent core_bytes(const lcs_syntax *syntax, const lcs_node *item)
{
    return extent_of(lcs_lexemes_bytes(syntax, item->head, item->core.end));
}

static void name_as_one_of_a_set(lcs_syntax *syntax, lcs_node *item)
{
    const lcs_node *list = &syntax->nodes[item->parent];
    const lcs_lexeme *first = &syntax->lexemes[item->head];
    const lcs_lexeme *last = &syntax->lexemes[item->core.end - 1];
    /* An option, or the spread of another list, acts on what follows it. */
    const char opening = syntax->text.data[first->start];
    if (opening == '-' || lcs_lexeme_is(syntax, item->head, "*") ||
        lcs_text_starts_with(lcs_extent_text(syntax, core_bytes(syntax, item)), "..."))
        return;
    item->role = LCS_ROLE_NAME;
    item->key = core_bytes(syntax, item);
    if (syntax->nodes[list->parent].role == LCS_ROLE_IMPORT) {
        if (last->kind == LCS_LEXEME_NAME)
            bind_name(syntax, item, (lcs_extent){last->start, last->end});
        else if (last->kind == LCS_LEXEME_CLOSE)
            item->key.end = syntax->lexemes[last->partner].start;
    } else if (list->kind == LCS_LIST_COMMAS && first->kind == LCS_LEXEME_NAME && first != last &&
               !lcs_lexeme_is(syntax, item->head + 1, ".:-/")) {
        /* A member of an enum with its value, or a column with its type. */
        item->role = LCS_ROLE_MEMBER;
        item->key = (lcs_extent){first->start, first->end};
    } else if (list->kind == LCS_LIST_WORDS) {
        /* A package with its version. */
        for (size_t i = item->core.end; i-- > item->head + 1;) {
            if (lcs_lexeme_is(syntax, i, "=<@"))
                item->key.end = syntax->lexemes[i].start;
        }
    }
}

static void name_in_block(lcs_outliner *state, const lcs_node *list)
{
    const bool is_named =
        try_form(state, LCS_FORM_ROW, LCS_ROLE_ROW) ||
        try_form(state, LCS_FORM_BULLET, LCS_ROLE_BULLET) ||
        try_form(state, LCS_FORM_IMPORT, LCS_ROLE_IMPORT) ||
        try_form(state, LCS_FORM_DEFINITION,
                 lcs_syntax_has(state->syntax, LCS_DATA | LCS_SHORTHANDS) ? LCS_ROLE_MEMBER
                                                                          : LCS_ROLE_DEFINITION) ||
        (list->is_scope && try_form(state, LCS_FORM_MEMBER, LCS_ROLE_MEMBER));
    if (!is_named)
        try_form(state, LCS_FORM_VARIABLE, LCS_ROLE_STEP);
}

void lcs_name_item(lcs_outliner *state)
{
    lcs_node *item = lcs_open_node(state);
    if (state->status != LCS_OK || lcs_extent_is_empty(item->core))
        return;
    const lcs_node *list = &state->syntax->nodes[item->parent];
    if (list->kind == LCS_LIST_BLOCK) {
        name_in_block(state, list);
        return;
    }
    const bool is_pair =
        list->kind == LCS_LIST_COMMAS &&
        try_form(state, list->bracket == '(' ? LCS_FORM_KEYWORD : LCS_FORM_PAIR, LCS_ROLE_MEMBER);
    if (!is_pair && list->is_scope)
        name_as_one_of_a_set(state->syntax, item);
}

bool lcs_item_is_scope(lcs_outliner *state)
{
    const lcs_node *item = lcs_open_node(state);
    lcs_found found;
    return lcs_match_lexemes(&found, state, LCS_FORM_SCOPE,
                             (lcs_range){item->head, item->core.end});
}

/* The item without its dash or quotes, if that is one word and no number or option; else empty. */
static lcs_extent plain_name(const lcs_syntax *syntax, const lcs_node *item)
{
    const size_t head = item->head + (lcs_syntax_has(syntax, LCS_DASH_ITEMS) &&
                                      lcs_lexeme_is(syntax, item->head, "-"));
    if (head >= item->core.end || item->core.end - head > LONGEST_PLAIN_NAME ||
        lcs_first_child(syntax, item))
        return (lcs_extent){0};
    lcs_extent name = extent_of(lcs_lexemes_bytes(syntax, head, item->core.end));
    if (head + 1 == item->core.end && syntax->lexemes[head].kind == LCS_LEXEME_STRING) {
        name.start += (uint32_t)lcs_string_opening(lcs_lexeme_text(syntax, head)).size;
        name.end = (uint32_t)lcs_max(name.start, name.end - 1);
    }
    const lcs_text text = lcs_extent_text(syntax, name);
    if (!text.size || lcs_is_digit(text.data[0]) || strchr("-!", text.data[0]))
        return (lcs_extent){0};
    size_t size = 0;
    while (size < text.size && !lcs_is_space(text.data[size]) && !strchr("=<>~", text.data[size]))
        size++;
    /* A requirement is named by its package, whatever versions it asks for. */
    const lcs_text rest = lcs_text_trim(lcs_text_slice(text, size, text.size));
    name.end = name.start + (uint32_t)size;
    return !rest.size || strchr("=<>~", rest.data[0]) ? name : (lcs_extent){0};
}

static bool is_file_name(lcs_text name)
{
    const size_t longest_ending = 5;
    size_t size = 0;
    while (size < name.size && lcs_is_letter(name.data[name.size - 1 - size]))
        size++;
    return size && size <= longest_ending && size + 1 < name.size &&
           name.data[name.size - 1 - size] == '.';
}

/* Whether the list's own name says that its items are taken in turn. */
static bool is_called_a_sequence(const lcs_syntax *syntax, const lcs_node *list)
{
    static const char *const words[] = {
        "arg",    "command", "cmd",    "entrypoint", "step",  "stage",  "script",
        "run",    "install", "order",  "middle",     "pipe",  "chain",  "priorit",
        "path",   "plugin",  "preset", "extend",     "hook",  "filter", "loader",
        "column", "field",   "header", "level",      "phase", "use",    "fallback",
        "before", "after",   "exec",   "sequence",   NULL};
    const lcs_text name = lcs_extent_text(syntax, syntax->nodes[list->parent].key);
    return lcs_mentions_any(name, words) && !lcs_text_ends_with(name, "_requires");
}

static bool may_hold_names(const lcs_syntax *syntax, const lcs_node *list)
{
    if (lcs_syntax_has(syntax, LCS_GUESSED | LCS_TAGS) || list == syntax->nodes)
        return false;
    if (list->kind == LCS_LIST_BLOCK)
        return lcs_syntax_has(syntax, LCS_DATA) ||
               (lcs_syntax_has(syntax, LCS_PROSE) && list->is_scope &&
                syntax->nodes[list->parent].role != LCS_ROLE_SECTION);
    return list->kind == LCS_LIST_WORDS ||
           (list->kind == LCS_LIST_COMMAS &&
            (list->bracket != '(' || lcs_list_is_tuple(syntax, list)));
}

void lcs_find_names(lcs_outliner *state)
{
    lcs_syntax *syntax = state->syntax;
    lcs_node *list = lcs_open_node(state);
    list->next = (uint32_t)syntax->node_count;
    if (!list->count || !may_hold_names(syntax, list))
        return;
    /* On one line they could be a row or a command, unless they are files or a key's whole value.
     */
    const bool is_value =
        lcs_syntax_has(syntax, LCS_DATA) && !lcs_extent_is_empty(syntax->nodes[list->parent].key);
    bool are_names = list->kind != LCS_LIST_WORDS;
    bool are_files = true;
    for (const lcs_node *item = list + 1; item; item = lcs_next_sibling(syntax, item)) {
        if (item->role != LCS_ROLE_STEP || lcs_extent_is_empty(item->core))
            continue;
        const lcs_text name = lcs_extent_text(syntax, plain_name(syntax, item));
        are_files = are_files && is_file_name(name) &&
                    syntax->lexemes[item->head].kind == LCS_LEXEME_STRING;
        are_names =
            are_names && name.size && (is_value || lcs_starts_line(syntax, item->core.start));
    }
    if ((!are_names && !are_files && list->kind != LCS_LIST_WORDS) ||
        is_called_a_sequence(syntax, list))
        return;
    for (size_t i = state->open + 1; i < list->next; i = syntax->nodes[i].next) {
        lcs_node *item = &syntax->nodes[i];
        if (item->role != LCS_ROLE_STEP || lcs_extent_is_empty(item->core))
            continue;
        const lcs_extent name = plain_name(syntax, item);
        if (list->kind != LCS_LIST_WORDS || is_file_name(lcs_extent_text(syntax, name))) {
            item->role = LCS_ROLE_NAME;
            item->key = name;
        }
    }
}
