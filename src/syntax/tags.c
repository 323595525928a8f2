/* XML and HTML. An element is an item with two lists: its attributes, then its content. */
#include "syntax/outliner.h"

static size_t read_content(lcs_outliner *state, size_t start, bool is_ordered);

static bool is_among(lcs_text word, const char *list)
{
    for (lcs_text rest = lcs_text_of(list); rest.size;) {
        if (lcs_text_equal_caseless(lcs_text_take(&rest, ' '), word))
            return true;
    }
    return false;
}

static bool is_name_at(const lcs_syntax *syntax, size_t index)
{
    return lcs_lexeme_is_attached(syntax, index) && syntax->lexemes[index].kind == LCS_LEXEME_NAME;
}

static bool opens_element(const lcs_syntax *syntax, size_t at)
{
    return lcs_lexeme_is(syntax, at, "<") && is_name_at(syntax, at + 1);
}

static bool closes_element(const lcs_syntax *syntax, size_t at)
{
    return lcs_lexeme_is(syntax, at, "<") && lcs_lexeme_is(syntax, at + 1, "/");
}

static bool ends_tag(const lcs_syntax *syntax, size_t at)
{
    return at == syntax->lexeme_count || lcs_lexeme_is(syntax, at, "<>") ||
           (lcs_lexeme_is(syntax, at, "/") && lcs_lexeme_is(syntax, at + 1, ">"));
}

static void fail(lcs_outliner *state)
{
    if (state->status == LCS_OK)
        state->status = LCS_EINVAL;
    state->open = 0;
}

/* What tells an element from others of its kind, as an attribute or as a child. */
static bool is_identifying(lcs_text name)
{
    return is_among(name,
                    "id name key include artifactId android:name android:id x:Name x:Key fx:id");
}

static size_t read_attributes(lcs_extent *identity, lcs_outliner *state, size_t at)
{
    const lcs_syntax *syntax = state->syntax;
    lcs_open_list(state, LCS_LIST_WORDS, at, true);
    while (state->status == LCS_OK && !ends_tag(syntax, at)) {
        size_t name_end = at;
        size_t end = at;
        do {
            if (name_end == end && !lcs_lexeme_is(syntax, end, "="))
                name_end = lcs_lexeme_after(syntax, end);
            end = lcs_lexeme_after(syntax, end);
        } while (!ends_tag(syntax, end) && lcs_lexeme_is_attached(syntax, end));
        const lcs_range name = lcs_lexemes_bytes(syntax, at, lcs_max(name_end, at + 1));
        lcs_open_item(state, at, (lcs_range){at, end}, at);
        lcs_name_item_as(state, LCS_ROLE_MEMBER,
                         &(lcs_found){.groups = {name}, .is_set = {true, true}});
        if (lcs_extent_is_empty(*identity) && is_identifying(lcs_text_range(syntax->text, name)))
            *identity = (lcs_extent){syntax->lexemes[end - 1].start, syntax->lexemes[end - 1].end};
        lcs_read_lists(state, (lcs_range){at, end});
        lcs_close_item(state, false, end);
        at = end;
    }
    lcs_close_list(state, at);
    return at;
}

/* The text of the first identifying child of the element that is open. */
static lcs_extent identity_among_children(const lcs_syntax *syntax, const lcs_node *content)
{
    for (const lcs_node *child = lcs_first_child(syntax, content); child;
         child = lcs_next_sibling(syntax, child)) {
        const lcs_node *attributes = lcs_first_child(syntax, child);
        const lcs_node *inside = attributes ? lcs_next_sibling(syntax, attributes) : NULL;
        if (inside && inside->count == 1 && opens_element(syntax, child->head) &&
            is_identifying(lcs_lexeme_text(syntax, child->head + 1)))
            return inside[1].bytes;
    }
    return (lcs_extent){0};
}

static size_t read_element(lcs_outliner *state, size_t start, size_t code, bool is_ordered)
{
    const lcs_syntax *syntax = state->syntax;
    const bool is_html = lcs_syntax_has(syntax, LCS_FLOW_ELEMENTS);
    const lcs_text tag = lcs_lexeme_text(syntax, code + 1);
    lcs_extent identity = {0};
    lcs_open_item(state, start, (lcs_range){code, code + 1}, code);
    size_t at = read_attributes(&identity, state, code + 2);
    const bool is_empty = lcs_lexeme_is(syntax, at, "/");
    at += is_empty;
    if (!lcs_lexeme_is(syntax, at++, ">")) {
        fail(state);
    } else if (!is_empty &&
               !(is_html && is_among(tag, "area base br col embed hr img input link meta source "
                                          "track wbr"))) {
        const size_t content = syntax->node_count;
        at = read_content(state, at,
                          is_html ? !is_among(tag, "ul tbody table select head")
                                  : is_among(tag, "target Target sequence xs:sequence xsd:sequence "
                                                  "steps array dict arguments args"));
        if (state->status != LCS_OK || !is_name_at(syntax, at + 2) ||
            !lcs_text_equal_caseless(tag, lcs_lexeme_text(syntax, at + 2)) ||
            !lcs_lexeme_is(syntax, at + 3, ">")) {
            fail(state);
            return at;
        }
        /* The white space before the closing tag is the list's, as it is before a bracket. */
        syntax->nodes[content].bytes.end = syntax->lexemes[at].start;
        if (lcs_extent_is_empty(identity))
            identity = identity_among_children(syntax, &syntax->nodes[content]);
        at += 4;
    }
    lcs_node *item = lcs_open_node(state);
    item->core.end = (uint32_t)at;
    item->role = is_ordered ? LCS_ROLE_STEP : LCS_ROLE_MEMBER;
    item->key = identity;
    at = lcs_take_trailer(syntax, at, syntax->lexeme_count);
    lcs_close_item(state, false, at);
    return at;
}

static size_t read_text(lcs_outliner *state, size_t start, size_t code)
{
    const lcs_syntax *syntax = state->syntax;
    size_t end = lcs_lexeme_after(syntax, code);
    while (end < syntax->lexeme_count && !opens_element(syntax, end) &&
           !closes_element(syntax, end) && syntax->lexemes[end].kind != LCS_LEXEME_COMMENT)
        end = lcs_lexeme_after(syntax, end);
    lcs_open_item(state, start, (lcs_range){code, end}, code);
    lcs_close_item(state, false, end);
    return end;
}

static size_t read_content(lcs_outliner *state, size_t start, bool is_ordered)
{
    const lcs_syntax *syntax = state->syntax;
    lcs_open_list(state, LCS_LIST_BLOCK, start, !is_ordered);
    while (state->status == LCS_OK) {
        const size_t code = lcs_next_item(state, &start, syntax->lexeme_count);
        if (code == syntax->lexeme_count || closes_element(syntax, code)) {
            if (start < code)
                lcs_add_remark(state, start, code);
            start = code;
            break;
        }
        /* An element within a line of text is a word of it. */
        start = opens_element(syntax, code)
                    ? read_element(state, start, code,
                                   is_ordered || (!lcs_starts_line(syntax, code) &&
                                                  !lcs_lexeme_is(syntax, code - 1, ">")))
                    : read_text(state, start, code);
    }
    lcs_close_list(state, start);
    return start;
}

void lcs_read_elements(lcs_outliner *state)
{
    if (read_content(state, 0, true) != state->syntax->lexeme_count)
        fail(state);
}
