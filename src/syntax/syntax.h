/*
 * A text read in a language: its lexemes, and an outline of them. There is no grammar in the
 * parser's sense, so the outline is a good guess, and so is its count of faults (see faults.c).
 *
 *     { "a": 1,  // one         The list's bytes are all between its brackets.
 *       "b": [2, 3] }           Item "a" is a core, a separator and a trailer. Item "b" has a list.
 */
#ifndef LCS_SYNTAX_SYNTAX_H
#define LCS_SYNTAX_SYNTAX_H

#include "syntax/grammar.h"
#include "util/text.h"

enum {
    LCS_LARGEST_SYNTAX = 16 << 20, /**< In bytes. */
    LCS_DEEPEST_SYNTAX = 200,      /**< In lists within each other. */
};

typedef enum lcs_lexeme_kind {
    LCS_LEXEME_NAME,
    LCS_LEXEME_NUMBER,
    LCS_LEXEME_STRING,
    LCS_LEXEME_COMMENT,
    LCS_LEXEME_OPEN,
    LCS_LEXEME_CLOSE,
    LCS_LEXEME_MARK, /**< Any other byte, or an escaped one. */
} lcs_lexeme_kind;

typedef enum lcs_lexeme_flag {
    LCS_STARTS_LINE = 1 << 0, /**< Not after a continuation. */
    LCS_AFTER_BLANK_LINE = 1 << 1,
    /* The outline sets the rest. */
    LCS_STARTS_ITEM = 1 << 2, /**< The first of an item's own code, past its decorators. */
    LCS_STARTS_CLAUSE = 1 << 3,
    LCS_STARTS_DECORATOR = 1 << 4,
    LCS_STARTS_HEADING = 1 << 5,
    LCS_STARTS_ENTRY = 1 << 6, /**< A bullet or a row. */
    LCS_IS_DECLARED = 1 << 7,  /**< A name where its item binds it. */
} lcs_lexeme_flag;

/** Only white space and continuations lie between two lexemes, so no byte is lost. */
typedef struct lcs_lexeme {
    uint32_t start;
    uint32_t end;
    uint32_t partner; /**< For a bracket, the index of the other one. */
    uint8_t kind;     /**< Of lcs_lexeme_kind. */
    uint8_t flags;    /**< Of lcs_lexeme_flag. */
} lcs_lexeme;

/** What parts the items of a list. */
typedef enum lcs_list_kind {
    LCS_LIST_BLOCK, /**< Line breaks or semicolons. */
    LCS_LIST_COMMAS,
    LCS_LIST_WORDS,
    LCS_LIST_CELLS,
} lcs_list_kind;

typedef enum lcs_role {
    LCS_ROLE_STEP, /**< A statement, an argument, a line of a paragraph: its place has a meaning. */
    LCS_ROLE_CELL,
    LCS_ROLE_REMARK, /**< Comments that stand apart. */
    LCS_ROLE_IMPORT,
    LCS_ROLE_DEFINITION,
    LCS_ROLE_MEMBER, /**< A key with its value, a field, a keyword argument, an element. */
    LCS_ROLE_NAME,   /**< One of a set of names or files. */
    LCS_ROLE_BULLET,
    LCS_ROLE_ROW,
    LCS_ROLE_SECTION,
} lcs_role;

/** Half the size of an lcs_range, as there are millions. */
typedef struct lcs_extent {
    uint32_t start;
    uint32_t end;
} lcs_extent;

/** A list or an item. A list's children are its items, and an item's are the lists within it. */
typedef struct lcs_node {
    lcs_extent lexemes;
    lcs_extent bytes;
    uint32_t parent;
    uint32_t next; /**< Nodes are in the text's order, so its descendants end here. */
    uint64_t sum;  /**< A hash that is blind to all that a formatter changes. */
    bool is_list;

    uint8_t kind;  /**< Of lcs_list_kind. This and the next three are for a list. */
    char bracket;  /**< The one that opens it, or 0. */
    bool is_scope; /**< It holds members, or if it is no block, names. */
    uint32_t count;

    uint8_t role;       /**< Of lcs_role. This and the rest are for an item. */
    bool has_separator; /**< A comma or a semicolon is the lexeme after the core. */
    uint32_t head;      /**< The first lexeme after its decorators. */
    lcs_extent core; /**< Its lexemes but for the comments before it and what follows its code. */
    lcs_extent key;  /**< Bytes that tell it from its siblings; may be empty. */
    lcs_extent name; /**< The bytes of the name that it binds; may be empty. */
} lcs_node;

typedef struct lcs_syntax {
    const lcs_language *language;
    lcs_text text;
    char cell_mark; /**< What parts the cells in this text, or 0. */
    lcs_lexeme *lexemes;
    size_t lexeme_count;
    lcs_node *nodes; /**< The first is the list of the whole text. */
    size_t node_count;
    size_t fault_count; /**< Separators missing or doubled, blocks without a body, and the like. */
} lcs_syntax;

/**
 * Borrows `text`. Fails with LCS_EINVAL if a string, a comment, a bracket or a tag is left open,
 * which never happens with a cautious row, and with LCS_ETOOBIG past a limit. Dispose of `out`
 * whatever the status.
 */
lcs_status lcs_syntax_read(lcs_syntax *out, lcs_grammar *grammar, lcs_text text);
void lcs_syntax_dispose(lcs_syntax *syntax);

/** The first lexeme that ends after `offset`, or the count. */
size_t lcs_lexeme_from(const lcs_syntax *syntax, size_t offset);

/** The lexeme that holds the byte at `offset`, or NULL. */
const lcs_lexeme *lcs_lexeme_at(const lcs_syntax *syntax, size_t offset);

/** The nodes that start among `lexemes`. */
lcs_range lcs_nodes_in(const lcs_syntax *syntax, lcs_range lexemes);

uint64_t lcs_text_sum(lcs_text text, bool is_caseless);

/** A hash of one lexeme, as it goes into the sums. */
uint64_t lcs_lexeme_sum(const lcs_syntax *syntax, size_t index);

/** The same for the lexemes from `start` to `end`, with the spacing if that has a meaning. */
uint64_t lcs_lexemes_sum(const lcs_syntax *syntax, size_t start, size_t end);

/** A hash of a key or a name, blind to its quotes and, if the language is, to its case. */
uint64_t lcs_key_sum(const lcs_syntax *syntax, lcs_extent bytes);

/** What opens a string, with its prefix: `f"`, `'''`, `<<`. */
lcs_text lcs_string_opening(lcs_text string);

/** Whether it is quoted plainly, and its content would mean the same in the other quotes. */
bool lcs_string_is_plain(lcs_text string);

/** An import that sets how the file is read, and so comes before all other code. */
bool lcs_is_pragma(const lcs_syntax *syntax, const lcs_node *item);

/** Whether `list` has parentheses of its own, and not those of a call or a definition. */
bool lcs_list_is_tuple(const lcs_syntax *syntax, const lcs_node *list);

static inline uint64_t lcs_sum_mix(uint64_t sum, uint64_t next)
{
    return ((sum << 23 | sum >> 41) ^ next) * UINT64_C(0x9e3779b97f4a7c15) + 1;
}

/** For an alignment. Two sums may share one, so compare them again where it matters. */
static inline uint32_t lcs_sum_symbol(uint64_t sum)
{
    return (uint32_t)(sum ^ sum >> 32);
}

static inline bool lcs_syntax_has(const lcs_syntax *syntax, unsigned traits)
{
    return syntax->language->traits & traits;
}

static inline lcs_text lcs_extent_text(const lcs_syntax *syntax, lcs_extent bytes)
{
    return lcs_text_slice(syntax->text, bytes.start, bytes.end);
}

static inline lcs_text lcs_lexeme_text(const lcs_syntax *syntax, size_t index)
{
    return lcs_text_slice(syntax->text, syntax->lexemes[index].start, syntax->lexemes[index].end);
}

/** Whether there is such a lexeme, and it is a mark or a bracket among `marks`. */
static inline bool lcs_lexeme_is(const lcs_syntax *syntax, size_t index, const char *marks)
{
    if (index >= syntax->lexeme_count)
        return false;
    const lcs_lexeme *lexeme = &syntax->lexemes[index];
    return lexeme->kind >= LCS_LEXEME_OPEN && lexeme->end == lexeme->start + 1 &&
           lcs_is_among(syntax->text.data[lexeme->start], marks);
}

/** Whether nothing lies between a lexeme and the one before it. */
static inline bool lcs_lexeme_is_attached(const lcs_syntax *syntax, size_t index)
{
    return index > 0 && index < syntax->lexeme_count &&
           syntax->lexemes[index - 1].end == syntax->lexemes[index].start;
}

static inline bool lcs_extent_is_empty(lcs_extent extent)
{
    return extent.start == extent.end;
}

/** The bytes of the lexemes from `start` to `end`, which are not none. */
static inline lcs_range lcs_lexemes_bytes(const lcs_syntax *syntax, size_t start, size_t end)
{
    return (lcs_range){syntax->lexemes[start].start, syntax->lexemes[end - 1].end};
}

/** NULL if there is none, as with lcs_next_sibling(). */
static inline const lcs_node *lcs_first_child(const lcs_syntax *syntax, const lcs_node *parent)
{
    return parent + 1 < syntax->nodes + parent->next ? parent + 1 : NULL;
}

static inline const lcs_node *lcs_next_sibling(const lcs_syntax *syntax, const lcs_node *node)
{
    return node->next < syntax->nodes[node->parent].next ? &syntax->nodes[node->next] : NULL;
}

#endif
