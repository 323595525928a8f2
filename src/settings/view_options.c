#include "settings/view_options.h"

#include "settings/colors.h"
#include "settings/engine.h"
#include "settings/view.h"
#include "util/error.h"

/* An option that asks for an output has that view_output as its id. The others follow. */
enum {
    OPTION_UNIFIED = VIEW_NOTHING + 1,
    OPTION_INTER_HUNK_CONTEXT,
    OPTION_STAT_WIDTH,
    OPTION_STAT_NAME_WIDTH,
    OPTION_STAT_GRAPH_WIDTH,
    OPTION_STAT_COUNT,
    OPTION_WIDTH,
    OPTION_TAB_WIDTH,
    OPTION_PATCH_WITH_STAT,
    OPTION_PATCH_WITH_RAW,
    OPTION_COMPACT_SUMMARY,
    OPTION_IRREVERSIBLE_DELETE,
    OPTION_FUNCTION_CONTEXT,
    OPTION_NUL,
    OPTION_BINARY,
    OPTION_FULL_INDEX,
    OPTION_NO_PREFIX,
    OPTION_DEFAULT_PREFIX,
    OPTION_SRC_PREFIX,
    OPTION_DST_PREFIX,

    OPTION_STYLE,
    OPTION_WORD_DIFF,
    OPTION_WORD_DIFF_REGEX,
    OPTION_COLOR_WORDS,
    OPTION_SIDE_BY_SIDE,
    OPTION_JSON,
    OPTION_LINE_NUMBERS,
    OPTION_EMPHASIS,
    OPTION_SYNTAX,
    OPTION_COLOR,
    OPTION_NO_COLOR,
    OPTION_COLOR_MOVED,
    OPTION_NO_COLOR_MOVED,
    OPTION_COLOR_MOVED_WS,
    OPTION_NO_COLOR_MOVED_WS,
    OPTION_CHECKED_LINES,

    OPTION_TEXT,
    OPTION_IGNORE_ALL_SPACE,
    OPTION_IGNORE_SPACE_CHANGE,
    OPTION_IGNORE_SPACE_AT_EOL,
    OPTION_IGNORE_CR_AT_EOL,
    OPTION_IGNORE_BLANK_LINES,
    OPTION_ALGORITHM,
    OPTION_MINIMAL,
    OPTION_PATIENCE,
    OPTION_HISTOGRAM,
    OPTION_INDENT_HEURISTIC,
};

static const cli_option options_table[] = {
    {VIEW_PATCH, 'p', "patch", CLI_FLAG, NULL, "show the changes"},
    {VIEW_PATCH, 'u', NULL, CLI_FLAG, NULL, "the same as -p"},
    {VIEW_NOTHING, 's', "no-patch", CLI_FLAG, NULL, "show nothing about the files"},
    {OPTION_UNIFIED, 'U', "unified", CLI_OPTIONAL, "n", "show <n> lines of context"},
    {OPTION_INTER_HUNK_CONTEXT, 0, "inter-hunk-context", CLI_VALUE, "n",
     "join hunks up to <n> lines apart"},
    {OPTION_FUNCTION_CONTEXT, 'W', "function-context", CLI_SWITCH, NULL,
     "show the whole function around each change"},
    {VIEW_STAT, 0, "stat", CLI_OPTIONAL, "width,name-width,count", "graph the changes by file"},
    {OPTION_STAT_WIDTH, 0, "stat-width", CLI_VALUE, "n", "limit the width of --stat"},
    {OPTION_STAT_NAME_WIDTH, 0, "stat-name-width", CLI_VALUE, "n", "limit the width of its names"},
    {OPTION_STAT_GRAPH_WIDTH, 0, "stat-graph-width", CLI_VALUE, "n",
     "limit the width of its graph"},
    {OPTION_STAT_COUNT, 0, "stat-count", CLI_VALUE, "n", "limit its number of files"},
    {OPTION_PATCH_WITH_STAT, 0, "patch-with-stat", CLI_FLAG, NULL, "the same as -p --stat"},
    {OPTION_PATCH_WITH_RAW, 0, "patch-with-raw", CLI_FLAG, NULL, "the same as -p --raw"},
    {OPTION_COMPACT_SUMMARY, 0, "compact-summary", CLI_SWITCH, NULL,
     "--stat, with new and gone files and modes marked"},
    {VIEW_NUMSTAT, 0, "numstat", CLI_FLAG, NULL, "count added and removed lines by file"},
    {VIEW_SHORTSTAT, 0, "shortstat", CLI_FLAG, NULL, "count them in total"},
    {VIEW_SUMMARY, 0, "summary", CLI_FLAG, NULL, "list new, deleted and renamed files and modes"},
    {VIEW_NAME_ONLY, 0, "name-only", CLI_FLAG, NULL, "list the changed paths"},
    {VIEW_NAME_STATUS, 0, "name-status", CLI_FLAG, NULL, "list them with what happened"},
    {VIEW_RAW, 0, "raw", CLI_FLAG, NULL, "list them with their modes and ids"},
    {VIEW_CHECK, 0, "check", CLI_FLAG, NULL,
     "report new errors of white space, and conflict markers"},
    {OPTION_IRREVERSIBLE_DELETE, 'D', "irreversible-delete", CLI_FLAG, NULL,
     "leave out the text of deleted files"},
    {OPTION_NUL, 'z', NULL, CLI_FLAG, NULL, "end listed paths with NUL, unquoted"},
    {OPTION_BINARY, 0, "binary", CLI_FLAG, NULL, "write patches for binary files"},
    {OPTION_FULL_INDEX, 0, "full-index", CLI_FLAG, NULL, "write whole ids in index lines"},
    {OPTION_NO_PREFIX, 0, "no-prefix", CLI_FLAG, NULL, "leave out a/ and b/"},
    {OPTION_DEFAULT_PREFIX, 0, "default-prefix", CLI_FLAG, NULL,
     "write a/ and b/ whatever the settings"},
    {OPTION_SRC_PREFIX, 0, "src-prefix", CLI_VALUE, "prefix", "write this for a/"},
    {OPTION_DST_PREFIX, 0, "dst-prefix", CLI_VALUE, "prefix", "write this for b/"},

    {OPTION_STYLE, 0, "style", CLI_VALUE, "name", "pick a style, as lcs.diff.style does"},
    {OPTION_WORD_DIFF, 0, "word-diff", CLI_OPTIONAL, "mode",
     "show words: plain, color, porcelain or none"},
    {OPTION_WORD_DIFF_REGEX, 0, "word-diff-regex", CLI_VALUE, "pcre2", "say what a word is"},
    {OPTION_COLOR_WORDS, 0, "color-words", CLI_OPTIONAL, "pcre2", "show words by color alone"},
    {OPTION_SIDE_BY_SIDE, 'y', "side-by-side", CLI_FLAG, NULL, "show old and new in two columns"},
    {OPTION_WIDTH, 0, "width", CLI_VALUE, "n", "take the terminal to have <n> columns"},
    {OPTION_TAB_WIDTH, 0, "tab-width", CLI_VALUE, "n", "set the tab stops of --side-by-side"},
    {OPTION_JSON, 0, "json", CLI_FLAG, NULL, "write files, hunks, lines and words as JSON"},
    {OPTION_LINE_NUMBERS, 0, "line-numbers", CLI_SWITCH, NULL, "number the old and new lines"},
    {OPTION_SYNTAX, 0, "syntax", CLI_SWITCH, NULL, "color comments, strings, keywords and numbers"},
    {OPTION_EMPHASIS, 0, "emphasis", CLI_SWITCH, NULL, "mark the changed words in colored lines"},
    {OPTION_COLOR, 0, "color", CLI_OPTIONAL, "when", "use color: always, never or auto"},
    {OPTION_NO_COLOR, 0, "no-color", CLI_FLAG, NULL, "the same as --color=never"},
    {OPTION_COLOR_MOVED, 0, "color-moved", CLI_OPTIONAL, "mode",
     "color moved lines: plain, blocks, zebra or dimmed-zebra"},
    {OPTION_NO_COLOR_MOVED, 0, "no-color-moved", CLI_FLAG, NULL, "the same as --color-moved=no"},
    {OPTION_COLOR_MOVED_WS, 0, "color-moved-ws", CLI_VALUE, "modes",
     "say what white space may differ in moved lines"},
    {OPTION_NO_COLOR_MOVED_WS, 0, "no-color-moved-ws", CLI_FLAG, NULL,
     "the same as --color-moved-ws=no"},
    {OPTION_CHECKED_LINES, 0, "ws-error-highlight", CLI_VALUE, "kinds",
     "color errors of white space in new, old, context or all lines"},

    {OPTION_TEXT, 'a', "text", CLI_SWITCH, NULL, "treat all files as text"},
    {OPTION_IGNORE_ALL_SPACE, 'w', "ignore-all-space", CLI_FLAG, NULL, "ignore white space"},
    {OPTION_IGNORE_SPACE_CHANGE, 'b', "ignore-space-change", CLI_FLAG, NULL,
     "ignore the amount of white space"},
    {OPTION_IGNORE_SPACE_AT_EOL, 0, "ignore-space-at-eol", CLI_FLAG, NULL,
     "ignore white space at line ends"},
    {OPTION_IGNORE_CR_AT_EOL, 0, "ignore-cr-at-eol", CLI_FLAG, NULL, "ignore a CR at line ends"},
    {OPTION_IGNORE_BLANK_LINES, 0, "ignore-blank-lines", CLI_FLAG, NULL,
     "ignore changes of blank lines only"},
    {OPTION_ALGORITHM, 0, "diff-algorithm", CLI_VALUE, "name", "pick the alignment method"},
    {OPTION_MINIMAL, 0, "minimal", CLI_FLAG, NULL, "find the shortest diff however long it takes"},
    {OPTION_PATIENCE, 0, "patience", CLI_FLAG, NULL, "the same as --diff-algorithm=patience"},
    {OPTION_HISTOGRAM, 0, "histogram", CLI_FLAG, NULL, "the same as --diff-algorithm=histogram"},
    {OPTION_INDENT_HEURISTIC, 0, "indent-heuristic", CLI_SWITCH, NULL,
     "place changes by their indentation"},
    {0},
};

static void add_outputs(view_options *options, unsigned outputs)
{
    options->outputs = (options->outputs & ~(unsigned)VIEW_NOTHING) | outputs;
}

static lcs_status read_stat_limits(stat_limits *limits, const char *value, lcs_error *error)
{
    size_t *const fields[] = {&limits->width, &limits->name_width, &limits->count};
    lcs_text rest = lcs_text_of(value);
    bool is_valid = true;
    for (size_t i = 0; is_valid && rest.size; i++)
        is_valid =
            i < LCS_COUNT_OF(fields) && lcs_text_to_size(fields[i], lcs_text_take(&rest, ','));
    if (is_valid)
        return LCS_OK;
    return lcs_fail(error, LCS_EINVAL, "bad value '%s' for --stat: expected up to three numbers",
                    value);
}

static lcs_status apply_output(view_options *options, cli_given given, lcs_error *error)
{
    if (given.id == VIEW_NOTHING)
        options->outputs = 0;
    add_outputs(options, (unsigned)given.id);
    const unsigned exclusive = options->outputs & VIEW_EXCLUSIVE;
    if (exclusive & (exclusive - 1))
        return lcs_fail(error, LCS_EUNSUPPORTED,
                        "--name-only, --name-status and --check exclude each other");
    return given.value ? read_stat_limits(&options->stat, given.value, error) : LCS_OK;
}

static lcs_status apply_size(view_options *options, cli_given given, lcs_error *error)
{
    const struct {
        size_t *field;
        const char *name;
        unsigned outputs;
    } sizes[] = {
        {&options->context, "--unified", VIEW_PATCH},
        {&options->inter_hunk_context, "--inter-hunk-context", 0},
        {&options->stat.width, "--stat-width", VIEW_STAT},
        {&options->stat.name_width, "--stat-name-width", VIEW_STAT},
        {&options->stat.graph_width, "--stat-graph-width", VIEW_STAT},
        {&options->stat.count, "--stat-count", VIEW_STAT},
        {&options->width, "--width", 0},
        {&options->tab_width, "--tab-width", 0},
    };
    const size_t index = (size_t)(given.id - OPTION_UNIFIED);
    if (sizes[index].outputs)
        add_outputs(options, sizes[index].outputs);
    return given.value ? cli_parse_size(sizes[index].field, given.value, sizes[index].name, error)
                       : LCS_OK;
}

static void apply_form(view_options *options, cli_given given)
{
    switch (given.id) {
    case OPTION_PATCH_WITH_STAT:
        add_outputs(options, VIEW_PATCH | VIEW_STAT);
        break;
    case OPTION_PATCH_WITH_RAW:
        add_outputs(options, VIEW_PATCH | VIEW_RAW);
        break;
    case OPTION_COMPACT_SUMMARY:
        if (given.is_on)
            add_outputs(options, VIEW_STAT);
        options->has_compact_summary = given.is_on;
        break;
    case OPTION_IRREVERSIBLE_DELETE:
        options->omits_deleted_text = true;
        break;
    case OPTION_FUNCTION_CONTEXT:
        options->shows_whole_functions = given.is_on;
        break;
    case OPTION_NUL:
        options->nul_terminated = true;
        break;
    case OPTION_BINARY:
        add_outputs(options, VIEW_PATCH);
        options->binary_patch = true;
        break;
    case OPTION_FULL_INDEX:
        options->full_index = true;
        break;
    case OPTION_SRC_PREFIX:
        options->before_prefix = given.value;
        break;
    case OPTION_DST_PREFIX:
        options->after_prefix = given.value;
        break;
    default:
        options->before_prefix = given.id == OPTION_NO_PREFIX ? "" : "a/";
        options->after_prefix = given.id == OPTION_NO_PREFIX ? "" : "b/";
    }
}

static lcs_status set_word_diff(view_options *options, const char *mode, lcs_error *error)
{
    static const config_choice modes[] = {{"plain", STYLE_WORDS_PLAIN},
                                          {"color", STYLE_WORDS_COLOR},
                                          {"porcelain", STYLE_WORDS_PORCELAIN},
                                          {"none", STYLE_PATCH},
                                          {0}};
    int style = view_is_word_diff(options) ? (int)options->style : STYLE_WORDS_PLAIN;
    const lcs_status status =
        mode ? config_parse_choice(&style, mode, modes, "--word-diff", error) : LCS_OK;
    options->style = (view_style)style;
    if (mode && style == STYLE_WORDS_COLOR)
        options->color = COLOR_WHEN_ALWAYS;
    return status;
}

static lcs_status apply_style(view_options *options, cli_given given, lcs_error *error)
{
    switch (given.id) {
    case OPTION_STYLE:
        return view_set_style(options, given.value, "--style", error);
    case OPTION_WORD_DIFF:
        return set_word_diff(options, given.value, error);
    case OPTION_WORD_DIFF_REGEX:
        options->word_regex = given.value;
        return options->style == STYLE_PATCH ? set_word_diff(options, NULL, error) : LCS_OK;
    case OPTION_COLOR_WORDS:
        options->word_regex = given.value ? given.value : options->word_regex;
        return set_word_diff(options, "color", error);
    case OPTION_SIDE_BY_SIDE:
        add_outputs(options, VIEW_PATCH);
        options->style = STYLE_SIDE_BY_SIDE;
        return LCS_OK;
    case OPTION_LINE_NUMBERS:
        options->numbering = given.is_on ? NUMBERS_ON : NUMBERS_OFF;
        return LCS_OK;
    default:
        options->style = STYLE_JSON;
        return LCS_OK;
    }
}

lcs_status view_option_set_color(view_options *options, const char *name, lcs_error *error)
{
    int when = (int)options->color;
    const lcs_status status = config_parse_choice(&when, name, color_whens, "--color", error);
    options->color = (color_when)when;
    return status;
}

static lcs_status apply_color(view_options *options, cli_given given, lcs_error *error)
{
    switch (given.id) {
    case OPTION_EMPHASIS:
        options->emphasis = given.is_on;
        return LCS_OK;
    case OPTION_SYNTAX:
        options->syntax = given.is_on;
        return LCS_OK;
    case OPTION_COLOR:
        return view_option_set_color(options, given.value ? given.value : "always", error);
    case OPTION_NO_COLOR:
        return view_option_set_color(options, "never", error);
    case OPTION_COLOR_MOVED:
        if (!given.value && options->moved != MOVED_NO)
            return LCS_OK;
        return view_set_moved(options, given.value, "--color-moved", error);
    case OPTION_CHECKED_LINES:
        return view_set_checked_lines(options, given.value, "--ws-error-highlight", error);
    case OPTION_NO_COLOR_MOVED:
        options->moved = MOVED_NO;
        return LCS_OK;
    default:
        return view_set_moved_whitespace(options, given.value ? given.value : "no",
                                         "--color-moved-ws", error);
    }
}

static lcs_status overlook(lcs_diff_options *lines, lcs_whitespace level)
{
    if (level > lines->whitespace)
        lines->whitespace = level;
    return LCS_OK;
}

static lcs_status apply_comparison(view_options *options, cli_given given, lcs_error *error)
{
    lcs_diff_options *lines = &options->lines;
    switch (given.id) {
    case OPTION_TEXT:
        options->force_text = given.is_on;
        return LCS_OK;
    case OPTION_IGNORE_ALL_SPACE:
        return overlook(lines, LCS_WHITESPACE_IGNORE_ALL);
    case OPTION_IGNORE_SPACE_CHANGE:
        return overlook(lines, LCS_WHITESPACE_IGNORE_CHANGE);
    case OPTION_IGNORE_SPACE_AT_EOL:
        return overlook(lines, LCS_WHITESPACE_IGNORE_AT_EOL);
    case OPTION_IGNORE_CR_AT_EOL:
        return overlook(lines, LCS_WHITESPACE_IGNORE_CR_AT_EOL);
    case OPTION_IGNORE_BLANK_LINES:
        options->ignore_blank_lines = true;
        return LCS_OK;
    case OPTION_MINIMAL:
        lines->align.minimal = true;
        return LCS_OK;
    case OPTION_PATIENCE:
        return engine_set_algorithm(&lines->align, "patience", error);
    case OPTION_HISTOGRAM:
        return engine_set_algorithm(&lines->align, "histogram", error);
    case OPTION_INDENT_HEURISTIC:
        lines->slide = given.is_on ? LCS_SLIDE_READABLE : LCS_SLIDE_DOWN;
        return LCS_OK;
    default:
        return engine_set_algorithm(&lines->align, given.value, error);
    }
}

/* The ids of each kind of option are consecutive. */
static lcs_status apply(void *context, cli_given given, lcs_error *error)
{
    view_options *options = context;
    if (given.id >= OPTION_TEXT)
        return apply_comparison(options, given, error);
    if (given.id >= OPTION_EMPHASIS)
        return apply_color(options, given, error);
    if (given.id >= OPTION_STYLE)
        return apply_style(options, given, error);
    if (given.id >= OPTION_PATCH_WITH_STAT) {
        apply_form(options, given);
        return LCS_OK;
    }
    return given.id >= OPTION_UNIFIED ? apply_size(options, given, error)
                                      : apply_output(options, given, error);
}

static bool is_in_table(cli_given given)
{
    return given.group->options == options_table;
}

bool view_option_is_ours(cli_given given)
{
    static const int own[] = {OPTION_STYLE,        OPTION_SIDE_BY_SIDE, OPTION_WIDTH,
                              OPTION_TAB_WIDTH,    OPTION_JSON,         OPTION_EMPHASIS,
                              OPTION_LINE_NUMBERS, OPTION_SYNTAX};
    static const config_choice gits_methods[] = {{"myers", 0},    {"default", 0},   {"minimal", 0},
                                                 {"patience", 0}, {"histogram", 0}, {0}};
    bool is_own = given.id == OPTION_ALGORITHM && given.value &&
                  config_parse_choice(&(int){0}, given.value, gits_methods, "", NULL) != LCS_OK;
    for (size_t i = 0; i < LCS_COUNT_OF(own); i++)
        is_own = is_own || given.id == own[i];
    return is_own && is_in_table(given);
}

bool view_option_overlooks(cli_given given)
{
    return is_in_table(given) && given.id >= OPTION_IGNORE_ALL_SPACE &&
           given.id <= OPTION_IGNORE_BLANK_LINES;
}

cli_option_group view_option_group(view_options *options)
{
    return (cli_option_group){options_table, apply, options};
}
