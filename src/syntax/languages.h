/* The one table of languages, for merging, hunk headings and colours. A new language is a new row.
 */
#ifndef LCS_SYNTAX_LANGUAGES_H
#define LCS_SYNTAX_LANGUAGES_H

#include "lcs/language.h"

typedef enum lcs_trait {
    /* How bytes become lexemes. */
    LCS_CONTINUATIONS = 1 << 0,  /**< A backslash at a line's end joins the next line to it. */
    LCS_ESCAPES = 1 << 1,        /**< A backslash takes the meaning from the mark after it. */
    LCS_LOOSE_BRACKETS = 1 << 2, /**< A bracket with no partner is a plain mark, and no fault. */
    LCS_FREE_SPACING = 1 << 3,   /**< Space between two lexemes means nothing. */
    LCS_QUOTES_ALIKE = 1 << 4,   /**< Single and double quotes make the same string. */
    LCS_CASELESS = 1 << 5,       /**< Names are the same in any case. */
    /* Where an item ends, and what is within it. */
    LCS_INDENT_NESTS = 1 << 6, /**< Deeper lines are the body of the line above. */
    LCS_SEMICOLONS = 1 << 7,   /**< A semicolon or a brace ends a statement; a line does not. */
    LCS_OPTIONAL_SEMICOLONS = 1 << 8, /**< A line does too, unless an operator carries it on. */
    LCS_DATA_BRACES = 1 << 9,         /**< Braces hold values, never statements. */
    LCS_PAREN_BLOCKS = 1 << 10,       /**< Parentheses may hold an item a line, with no commas. */
    LCS_SPACED_LISTS = 1 << 11,       /**< White space parts the items in parentheses. */
    LCS_DASH_ITEMS = 1 << 12,    /**< As in YAML: a dash opens an item, a bracket only a value. */
    LCS_TAGS = 1 << 13,          /**< Elements nest, and brackets do not. */
    LCS_FLOW_ELEMENTS = 1 << 14, /**< As in HTML: the order of elements shows. */
    /* What the items mean. */
    LCS_PROSE = 1 << 15,
    LCS_DATA = 1 << 16,          /**< Keys and values: a key twice in a list is always a fault. */
    LCS_OVERLOADS = 1 << 17,     /**< Parameters tell two functions of one name apart. */
    LCS_KEYWORDS_LAST = 1 << 18, /**< No positional argument may follow a keyword one. */
    LCS_NO_LAST_COMMA = 1 << 19,
    LCS_SHORTHANDS = 1 << 20,       /**< The key `a` also sets `a-b`, so their order matters. */
    LCS_DOTTED_KEYS = 1 << 21,      /**< The key `a.b` gives `a` a value. */
    LCS_ORDERED_KEYWORDS = 1 << 22, /**< Arguments have names, but stand in a fixed order. */
    LCS_GUESSED = 1 << 23, /**< The row stands for any language, so it knows nothing surely. */
} lcs_trait;

/**
 * The PCRE2 patterns of a row, of which any may be missing. They read bytes, `^` and `$` match at
 * each line, and the groups of alternatives are numbered alike.
 */
typedef enum lcs_form {
    /* Searched for in the text. */
    LCS_FORM_COMMENT,
    LCS_FORM_QUOTED_LIST, /**< Words between two quotes, which then act as brackets. */
    LCS_FORM_STRING,      /**< Here-documents and fenced blocks too. */
    LCS_FORM_UNCLOSED,    /**< What opens a comment or a string: found alone, it does not lex. */
    /* Matched at the start of a line's code. */
    LCS_FORM_DECORATOR, /**< Belongs to the item below, with a bracket that touches it. */
    LCS_FORM_CLAUSE,    /**< Carries on the item above. */
    LCS_FORM_DIRECTIVE, /**< An item that ends with its line, whatever the traits. */
    LCS_FORM_SECTION,   /**< A heading. Group 1 is its title, and group 2 the sign of its rank. */
    /* Matched at the start of an item. Group 1 is its key; group 2, if set, the name it binds. */
    LCS_FORM_IMPORT,
    LCS_FORM_DEFINITION, /**< Named wherever it stands. */
    LCS_FORM_MEMBER,     /**< Named at the top of the file or in a scope. */
    LCS_FORM_VARIABLE,   /**< A statement that declares or assigns. */
    LCS_FORM_PAIR,       /**< Among commas, in braces or square brackets. */
    LCS_FORM_KEYWORD,    /**< Among commas, in parentheses. */
    LCS_FORM_BULLET,
    LCS_FORM_ROW,
    LCS_FORM_SCOPE,      /**< Its body holds members, and not statements. */
    LCS_FORM_COMMA_LIST, /**< Names without brackets follow the match, with commas between. */
    LCS_FORM_WORD_LIST,  /**< The same, with white space between. */
    /* Searched for in an item, up to and with an opening bracket. */
    LCS_FORM_SET, /**< The bracket holds names whose order means nothing. */
    LCS_FORM_COUNT,
} lcs_form;

struct lcs_language {
    const char *name;   /**< As in Git's `diff` attribute, where Git knows the language. */
    const char *files;  /**< Endings with their dot, and globs for whole names, parted by spaces. */
    const char *driver; /**< The row whose hunk headings it takes, if not its own. */
    const char *headings;   /**< Patterns for hunk headings, one a line. */
    unsigned traits;        /**< Of lcs_trait. */
    const char *name_marks; /**< What may stand in a name besides letters, digits and `_`. */
    const char *brackets;   /**< Each opening one, then its partner. */
    const char *cell_marks; /**< What may part the cells of a row; the first line chooses. */
    const char *forms[LCS_FORM_COUNT];
    /* Patterns like the forms, for colours only. */
    const char *keywords; /**< Searched for outside comments and strings. It has no groups. */
    /** Matched at the start of an excerpt: the rest of a comment that was opened above it. */
    const char *comment_rest;
    const char *string_rest; /**< The same for a string. */
};

/** The row for a text of no known language, or one that does not lex in its own. */
const lcs_language *lcs_language_cautious(bool is_prose);

/** The rows in turn, from 0; then NULL. */
const lcs_language *lcs_language_at(size_t index);

/** The patterns for `diff=<name>`, as heading_rules_compile() takes them; or NULL. */
const char *lcs_language_headings(const char *name);

/** The name under which `path` has hunk headings, or NULL. */
const char *lcs_driver_of_path(const char *path);

#endif
