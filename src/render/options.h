/* How files are compared and shown. settings/view.h fills this in. */
#ifndef LCS_RENDER_OPTIONS_H
#define LCS_RENDER_OPTIONS_H

#include <regex.h>

#include "lcs/diff.h"
#include "render/text/palette.h"

/** What to print about a changeset: any set of these, in this order. */
typedef enum view_output {
    VIEW_RAW = 1 << 0,
    VIEW_NAME_ONLY = 1 << 1,
    VIEW_NAME_STATUS = 1 << 2,
    VIEW_NUMSTAT = 1 << 3,
    VIEW_STAT = 1 << 4,
    VIEW_SHORTSTAT = 1 << 5,
    VIEW_SUMMARY = 1 << 6,
    VIEW_PATCH = 1 << 7,   /**< The changes themselves, in the chosen style. */
    VIEW_CHECK = 1 << 8,   /**< Errors of white space and conflict markers in the new lines. */
    VIEW_NOTHING = 1 << 9, /**< -s, or --quiet: stands alone once the options are finished. */
} view_output;

enum {
    VIEW_LISTINGS = VIEW_RAW | VIEW_NAME_ONLY | VIEW_NAME_STATUS,
    VIEW_EXCLUSIVE = VIEW_NAME_ONLY | VIEW_NAME_STATUS | VIEW_CHECK, /**< Each stands alone. */
    VIEW_STATS = VIEW_NUMSTAT | VIEW_STAT | VIEW_SHORTSTAT,
};

typedef enum view_style {
    STYLE_PATCH = 0,
    STYLE_WORDS_PLAIN,
    STYLE_WORDS_COLOR,
    STYLE_WORDS_PORCELAIN,
    STYLE_SIDE_BY_SIDE,
    STYLE_JSON,
} view_style;

typedef enum color_when {
    COLOR_WHEN_AUTO = 0,
    COLOR_WHEN_NEVER,
    COLOR_WHEN_ALWAYS,
} color_when;

typedef enum line_numbering {
    NUMBERS_BY_STYLE = 0, /**< Side by side only. */
    NUMBERS_OFF,
    NUMBERS_ON,
} line_numbering;

typedef enum moved_mode {
    MOVED_NO = 0,
    MOVED_PLAIN,
    MOVED_BLOCKS,
    MOVED_ZEBRA,
    MOVED_DIMMED_ZEBRA,
} moved_mode;

/** What core.whitespace counts as an error. */
typedef enum whitespace_rule {
    WHITESPACE_BLANK_AT_EOL = 1 << 0,
    WHITESPACE_BLANK_AT_EOF = 1 << 1,
    WHITESPACE_SPACE_BEFORE_TAB = 1 << 2,
    WHITESPACE_INDENT_WITH_SPACES = 1 << 3,
    WHITESPACE_TAB_IN_INDENT = 1 << 4,
    WHITESPACE_ALLOW_CR_AT_EOL = 1 << 5,
} whitespace_rule;

typedef enum line_kind {
    LINE_KIND_ADDED = 1 << 0,
    LINE_KIND_REMOVED = 1 << 1,
    LINE_KIND_CONTEXT = 1 << 2,
} line_kind;

/** Limits on --stat; 0 leaves each to the terminal's width. */
typedef struct stat_limits {
    size_t width;
    size_t name_width;
    size_t graph_width;
    size_t count;
} stat_limits;

/** Shows one line to the user. */
typedef void (*message_printer)(const char *format, ...) __attribute__((format(printf, 1, 2)));

/** Owns no memory: its strings belong to the configuration or the command line. */
typedef struct view_options {
    unsigned outputs; /**< A set of view_output. */
    view_style style;

    lcs_diff_options lines;       /**< How lines are compared. */
    const regex_t *ignored_lines; /**< -I */
    size_t ignored_line_count;
    bool ignore_blank_lines;
    bool lists_by_content; /**< Lists leave out the files in which all is overlooked. */
    bool force_text;
    bool shows_whole_functions; /**< -W */
    const char *word_regex; /**< From the command line, so it beats every path's own; or NULL. */
    size_t context;
    size_t inter_hunk_context;

    const char *before_prefix; /**< Whoever reverses a diff swaps these two. */
    const char *after_prefix;
    bool binary_patch;
    bool full_index;
    bool lists_whole_ids;    /**< In --raw. */
    bool dots_short_ids;     /**< There too. */
    bool omits_deleted_text; /**< -D */
    bool has_compact_summary;
    bool nul_terminated;
    bool quote_high_bytes; /**< core.quotePath */
    bool suppress_blank_empty;
    stat_limits stat;

    color_when color;
    bool color_in_pager;
    palette colors; /**< All "" unless colour is on, once the options are finished. */
    bool emphasis;
    bool syntax;
    line_numbering numbering;
    unsigned whitespace_rules; /**< A set of whitespace_rule. */
    unsigned checked_lines;    /**< A set of line_kind: those in which such errors are coloured. */
    size_t indent_tab_width;   /**< The `tabwidth` of core.whitespace. */
    moved_mode moved;
    lcs_whitespace moved_whitespace;
    bool moved_ignores_indent;
    bool is_utf8_terminal;
    bool is_for_terminal; /**< Directly or through a pager. */
    size_t width;         /**< Of the terminal, in columns. */
    size_t tab_width;

    /** Gets the warnings, in order, from the thread that fills the changeset. May be NULL. */
    message_printer warn;
} view_options;

/** Whether what is to be printed depends on the files' contents, which otherwise stay unread. */
static inline bool view_needs_contents(const view_options *options)
{
    return options->outputs & (VIEW_STATS | VIEW_PATCH | VIEW_CHECK);
}

static inline bool view_is_word_diff(const view_options *options)
{
    return options->style == STYLE_WORDS_PLAIN || options->style == STYLE_WORDS_COLOR ||
           options->style == STYLE_WORDS_PORCELAIN;
}

/** Whether changed words are marked within the changed lines. */
static inline bool view_has_emphasis(const view_options *options)
{
    if (options->style == STYLE_PATCH)
        return options->emphasis && options->colors.is_on;
    return !view_is_word_diff(options);
}

static inline bool view_has_line_numbers(const view_options *options)
{
    if (options->numbering == NUMBERS_BY_STYLE)
        return options->style == STYLE_SIDE_BY_SIDE;
    return options->numbering == NUMBERS_ON && options->style != STYLE_WORDS_PORCELAIN;
}

/** Whether comments, strings, keywords and numbers get colours. */
static inline bool view_has_syntax(const view_options *options)
{
    return options->syntax && options->colors.is_on && options->style != STYLE_WORDS_PORCELAIN;
}

/** Whether files that differ may count as equal. An exit code then needs the contents too. */
static inline bool view_overlooks_changes(const view_options *options)
{
    return options->lines.whitespace != LCS_WHITESPACE_EXACT || options->ignore_blank_lines ||
           options->ignored_line_count;
}

#endif
