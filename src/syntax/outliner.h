/* What the files that nest lexemes into lists and items share. */
#ifndef LCS_SYNTAX_OUTLINER_H
#define LCS_SYNTAX_OUTLINER_H

#include "syntax/model.h"

enum {
    LCS_MOST_HEADING_RANKS = 8,
    LCS_FARTHEST_LOOK = 64, /**< In lexemes past an item, as for the arguments of a type. */
};

/** After a failure nothing more is added, and every index is 0, so callers need not check. */
typedef struct lcs_outliner {
    lcs_syntax *syntax;
    lcs_grammar *grammar;
    size_t capacity;
    size_t open; /**< The innermost node that is not closed. */
    size_t depth;
    lcs_text ranks[LCS_MOST_HEADING_RANKS]; /**< The signs of the open sections. */
    size_t rank_count;
    const lcs_syntax *model;
    const lcs_echo *runs; /**< The lexemes that are the model's, from the item being read on. */
    size_t run_count;
    lcs_status status;
} lcs_outliner;

/** The steps after lexing, in order. */
lcs_status lcs_outline(lcs_syntax *syntax, lcs_grammar *grammar, const lcs_model *model);
void lcs_outline_sum(lcs_syntax *syntax);
size_t lcs_outline_count_faults(const lcs_syntax *syntax);

/* outliner.c: nodes. */

/** Open a list at the lexeme `start`. Its bytes start where the lexeme before it ends. */
void lcs_open_list(lcs_outliner *state, lcs_list_kind kind, size_t start, bool is_scope);
void lcs_close_list(lcs_outliner *state, size_t end);

/** Open an item whose comments start at `start`. Its core is not empty, or starts there too. */
void lcs_open_item(lcs_outliner *state, size_t start, lcs_range core, size_t head);
void lcs_close_item(lcs_outliner *state, bool has_separator, size_t end);

/** An item of nothing but the comments from `start` to `end`. */
void lcs_add_remark(lcs_outliner *state, size_t start, size_t end);

/**
 * The first lexeme of the next item's code. If comments stand apart before it, they are added as a
 * remark, and `*start` moves past them; so it does past items that the model has. `limit` if there
 * is no more code.
 */
size_t lcs_next_item(lcs_outliner *state, size_t *start, size_t limit);

/** `end`, or one more if a comment follows on the same line and ends it. */
size_t lcs_take_trailer(const lcs_syntax *syntax, size_t end, size_t limit);

bool lcs_match_lexemes(lcs_found *out, lcs_outliner *state, lcs_form form, lcs_range lexemes);

/** The first lexeme past the decorators at `start`. */
size_t lcs_skip_decorators(lcs_outliner *state, size_t start, size_t limit);

static inline lcs_node *lcs_open_node(const lcs_outliner *state)
{
    return &state->syntax->nodes[state->open];
}

/** The next lexeme, past all that a bracket holds. */
static inline size_t lcs_lexeme_after(const lcs_syntax *syntax, size_t index)
{
    const lcs_lexeme *lexeme = &syntax->lexemes[index];
    return (lexeme->kind == LCS_LEXEME_OPEN ? lexeme->partner : index) + 1;
}

static inline bool lcs_starts_line(const lcs_syntax *syntax, size_t index)
{
    return syntax->lexemes[index].flags & LCS_STARTS_LINE;
}

/** Where a lexeme stands, if only indentation and dashes come before it; else far to the right. */
size_t lcs_lexeme_column(const lcs_syntax *syntax, size_t index);

/* blocks.c: lines and statements. */

/** Read a list of them. Returns where it ends: at `limit`, or at a heading that closes it. */
size_t lcs_read_block(lcs_outliner *state, size_t start, size_t limit, bool is_scope);

/** Whether the line that starts at `next` is one more statement after the lexeme `last`. */
bool lcs_starts_statement(lcs_outliner *state, size_t last, size_t next);

/* lists.c: what is within a line or a bracket. */

/** Read the lists of the open item that lie among `lexemes`, outside any indented body. */
void lcs_read_lists(lcs_outliner *state, lcs_range lexemes);

/** Read the names or cells that the open item's first line holds, if any. Returns their end. */
size_t lcs_read_bare_list(lcs_outliner *state, lcs_range line);

/* copies.c */

/** Add to the open list the items from `start` on that the model has. Returns where they end. */
size_t lcs_copy_items(lcs_outliner *state, size_t start, size_t limit);

/* roles.c */

/** Give the open item its role and key. */
void lcs_name_item(lcs_outliner *state);

/** Give it those that a pattern found. */
void lcs_name_item_as(lcs_outliner *state, lcs_role role, const lcs_found *found);

/** Once a list is whole: if it is plainly one of names or files, make its items so. */
void lcs_find_names(lcs_outliner *state);

/** Whether the open item's lists hold members. */
bool lcs_item_is_scope(lcs_outliner *state);

/* tags.c */

void lcs_read_elements(lcs_outliner *state);

#endif
