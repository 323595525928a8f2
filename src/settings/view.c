#include "settings/view.h"

#include <stdlib.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "os/output.h"
#include "settings/colors.h"
#include "settings/engine.h"
#include "util/error.h"

enum {
    DEFAULT_CONTEXT = 3,
    DEFAULT_WIDTH = 80,
    DEFAULT_TAB_WIDTH = 4,
    GIT_TAB_WIDTH = 8,
    WIDEST_TAB = 64,
    WIDEST_PAGE = 10000,
    USUAL_WHITESPACE_RULES =
        WHITESPACE_BLANK_AT_EOL | WHITESPACE_BLANK_AT_EOF | WHITESPACE_SPACE_BEFORE_TAB,
};

/* Reads on after a bad setting. The error tells of the last one. */
typedef struct loader {
    const config *settings;
    lcs_error *error;
    lcs_status status;
} loader;

const char view_unchosen_prefixes[2][3] = {"a/", "b/"};

static const config_choice styles[] = {
    {"patch", STYLE_PATCH},
    {"word-diff", STYLE_WORDS_PLAIN},
    {"color-words", STYLE_WORDS_COLOR},
    {"porcelain", STYLE_WORDS_PORCELAIN},
    {"side-by-side", STYLE_SIDE_BY_SIDE},
    {"json", STYLE_JSON},
    {0},
};

lcs_status view_set_style(view_options *options, const char *name, const char *what,
                          lcs_error *error)
{
    int style = (int)options->style;
    const lcs_status status = config_parse_choice(&style, name, styles, what, error);
    options->style = (view_style)style;
    return status;
}

lcs_status view_set_moved(view_options *options, const char *name, const char *what,
                          lcs_error *error)
{
    static const config_choice modes[] = {
        {"no", MOVED_NO},
        {"default", MOVED_ZEBRA},
        {"plain", MOVED_PLAIN},
        {"blocks", MOVED_BLOCKS},
        {"zebra", MOVED_ZEBRA},
        {"dimmed-zebra", MOVED_DIMMED_ZEBRA},
        {"dimmed_zebra", MOVED_DIMMED_ZEBRA},
        {0},
    };
    bool is_on = false;
    int mode = (int)options->moved;
    lcs_status status = LCS_OK;
    if (config_parse_bool(&is_on, name))
        mode = is_on ? MOVED_ZEBRA : MOVED_NO;
    else
        status = config_parse_choice(&mode, name, modes, what, error);
    options->moved = (moved_mode)mode;
    return status;
}

lcs_status view_set_moved_whitespace(view_options *options, const char *names, const char *what,
                                     lcs_error *error)
{
    size_t level = LCS_WHITESPACE_EXACT;
    bool ignores_indent = false;
    for (lcs_text rest = lcs_text_of(names); rest.size;) {
        const lcs_text item = lcs_text_trim(lcs_text_take(&rest, ','));
        if (lcs_text_is(item, "ignore-space-at-eol"))
            level = lcs_max(level, LCS_WHITESPACE_IGNORE_AT_EOL);
        else if (lcs_text_is(item, "ignore-space-change"))
            level = lcs_max(level, LCS_WHITESPACE_IGNORE_CHANGE);
        else if (lcs_text_is(item, "ignore-all-space"))
            level = LCS_WHITESPACE_IGNORE_ALL;
        else if (lcs_text_is(item, "allow-indentation-change"))
            ignores_indent = true;
        else if (!lcs_text_is(item, "no"))
            return lcs_fail(error, LCS_EINVAL,
                            "bad value '%s' for %s: expected no, ignore-space-at-eol, "
                            "ignore-space-change, ignore-all-space or allow-indentation-change",
                            names, what);
    }
    options->moved_whitespace = (lcs_whitespace)level;
    options->moved_ignores_indent = ignores_indent;
    return LCS_OK;
}

/* As in Git, a name may be cut short, and one that is not known is passed over. */
static void set_whitespace_rules(whitespace_policy *policy, const char *names)
{
    static const config_choice rules[] = {
        {"trailing-space", WHITESPACE_BLANK_AT_EOL | WHITESPACE_BLANK_AT_EOF},
        {"space-before-tab", WHITESPACE_SPACE_BEFORE_TAB},
        {"indent-with-non-tab", WHITESPACE_INDENT_WITH_SPACES},
        {"tab-in-indent", WHITESPACE_TAB_IN_INDENT},
        {"cr-at-eol", WHITESPACE_ALLOW_CR_AT_EOL},
        {"blank-at-eol", WHITESPACE_BLANK_AT_EOL},
        {"blank-at-eof", WHITESPACE_BLANK_AT_EOF},
    };
    for (lcs_text rest = lcs_text_of(names); rest.size;) {
        lcs_text item = lcs_text_trim(lcs_text_take(&rest, ','));
        const bool is_off = lcs_text_starts_with(item, "-");
        item = lcs_text_slice(item, is_off, item.size);
        unsigned rule = 0;
        for (size_t i = 0; item.size && !rule && i < LCS_COUNT_OF(rules); i++) {
            if (lcs_common_prefix(item, lcs_text_of(rules[i].name)) == item.size)
                rule = (unsigned)rules[i].value;
        }
        policy->rules = is_off ? policy->rules & ~rule : policy->rules | rule;
        size_t width = 0;
        if (lcs_text_is(lcs_text_take(&item, '='), "tabwidth") && lcs_text_to_size(&width, item) &&
            width)
            policy->tab_width = width;
    }
}

whitespace_policy view_path_whitespace(const view_options *options, const attribute *whitespace)
{
    if (whitespace->state == ATTRIBUTE_UNSPECIFIED)
        return (whitespace_policy){0};
    whitespace_policy policy = {whitespace->state == ATTRIBUTE_UNSET ? 0 : USUAL_WHITESPACE_RULES,
                                whitespace->state == ATTRIBUTE_VALUE ? GIT_TAB_WIDTH
                                                                     : options->indent_tab_width};
    if (whitespace->state == ATTRIBUTE_SET)
        policy.rules |= WHITESPACE_INDENT_WITH_SPACES;
    set_whitespace_rules(&policy, whitespace->value);
    return policy;
}

lcs_status view_set_checked_lines(view_options *options, const char *names, const char *what,
                                  lcs_error *error)
{
    unsigned kinds = 0;
    for (lcs_text rest = lcs_text_of(names); rest.size;) {
        const lcs_text item = lcs_text_take(&rest, ',');
        if (lcs_text_is(item, "none") || lcs_text_is(item, "default"))
            kinds = lcs_text_is(item, "none") ? 0 : LINE_KIND_ADDED;
        else if (lcs_text_is(item, "all"))
            kinds = LINE_KIND_ADDED | LINE_KIND_REMOVED | LINE_KIND_CONTEXT;
        else if (lcs_text_is(item, "new"))
            kinds |= LINE_KIND_ADDED;
        else if (lcs_text_is(item, "old"))
            kinds |= LINE_KIND_REMOVED;
        else if (lcs_text_is(item, "context"))
            kinds |= LINE_KIND_CONTEXT;
        else
            return lcs_fail(
                error, LCS_EINVAL,
                "bad value '%s' for %s: expected none, default, all, new, old or context", names,
                what);
    }
    options->checked_lines = kinds;
    return LCS_OK;
}

static void note(loader *state, lcs_status status)
{
    if (status != LCS_OK)
        state->status = status;
}

static void load_bool(loader *state, bool *value, const char *key)
{
    note(state, config_get_bool(value, config_find(state->settings, key), state->error));
}

static void load_size(loader *state, size_t *value, const char *key)
{
    note(state, config_get_size(value, config_find(state->settings, key), state->error));
}

static void load_limit(loader *state, size_t *value, const char *key)
{
    note(state, config_get_limit(value, config_find(state->settings, key), state->error));
}

static const char *load_string(loader *state, const char *key, const char *fallback)
{
    note(state, config_get_string(&fallback, config_find(state->settings, key), state->error));
    return fallback;
}

/* diff.noprefix beats diff.mnemonicPrefix, which beats the two that name a prefix. */
static const char *load_prefix(loader *state, const char *key, const char *unchosen)
{
    bool is_none = false;
    bool is_mnemonic = false;
    load_bool(state, &is_none, "diff.noprefix");
    load_bool(state, &is_mnemonic, "diff.mnemonicPrefix");
    return is_none ? "" : is_mnemonic ? unchosen : load_string(state, key, unchosen);
}

static void load_patch_form(loader *state, view_options *out)
{
    load_size(state, &out->context, "diff.context");
    load_size(state, &out->context, "lcs.diff.context");
    load_size(state, &out->inter_hunk_context, "diff.interHunkContext");
    load_bool(state, &out->quote_high_bytes, "core.quotePath");
    load_bool(state, &out->suppress_blank_empty, "diff.suppressBlankEmpty");
    out->before_prefix = load_prefix(state, "diff.srcPrefix", view_unchosen_prefixes[0]);
    out->after_prefix = load_prefix(state, "diff.dstPrefix", view_unchosen_prefixes[1]);
    load_limit(state, &out->stat.name_width, "diff.statNameWidth");
    load_limit(state, &out->stat.graph_width, "diff.statGraphWidth");
}

static void load_style(loader *state, view_options *out)
{
    const char *key = out->is_for_terminal ? "lcs.diff.style" : "lcs.diff.pipeStyle";
    note(state, view_set_style(out, load_string(state, key, "patch"), key, state->error));
    load_bool(state, &out->emphasis, "lcs.diff.emphasis");
    load_bool(state, &out->syntax, "lcs.diff.syntax");
    /* A patch with numbers does not apply, so a pipe gets them only by the option. */
    bool has_numbers = false;
    load_bool(state, &has_numbers, "lcs.diff.lineNumbers");
    if (out->is_for_terminal && config_find(state->settings, "lcs.diff.lineNumbers"))
        out->numbering = has_numbers ? NUMBERS_ON : NUMBERS_OFF;
    load_size(state, &out->width, "lcs.diff.width");
    load_size(state, &out->tab_width, "lcs.diff.tabWidth");
}

static void load_colors(loader *state, view_options *out)
{
    note(state, colors_load_when(&out->color, state->settings, state->error));
    note(state, colors_load_palette(&out->colors, state->settings, state->error));
    load_bool(state, &out->color_in_pager, "color.pager");
    whitespace_policy policy = {USUAL_WHITESPACE_RULES, GIT_TAB_WIDTH};
    set_whitespace_rules(&policy, load_string(state, "core.whitespace", ""));
    out->whitespace_rules = policy.rules;
    out->indent_tab_width = policy.tab_width;
    const config_entry *moved = config_find(state->settings, "diff.colorMoved");
    if (moved)
        note(state, view_set_moved(out, moved->value, moved->key, state->error));
    const char *key = "diff.colorMovedWS";
    note(state, view_set_moved_whitespace(out, load_string(state, key, ""), key, state->error));
    key = "diff.wsErrorHighlight";
    note(state, view_set_checked_lines(out, load_string(state, key, "new"), key, state->error));
}

static void load_comparison(loader *state, view_options *out)
{
    lcs_align_options align;
    const lcs_status status = engine_settings_load(&align, state->settings, state->error);
    if (status == LCS_OK)
        out->lines.align = align;
    note(state, status);
    bool slides_by_indent = true;
    load_bool(state, &slides_by_indent, "diff.indentHeuristic");
    out->lines.slide = slides_by_indent ? LCS_SLIDE_READABLE : LCS_SLIDE_DOWN;
}

static bool is_git_paging(void)
{
    const char *value = getenv("GIT_PAGER_IN_USE");
    bool is_on = false;
    return value && config_parse_bool(&is_on, value) && is_on;
}

bool view_is_for_terminal(void)
{
    return isatty(STDOUT_FILENO) || is_git_paging();
}

static bool locale_is_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < LCS_COUNT_OF(variables); i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            return strcasestr(value, "utf-8") || strcasestr(value, "utf8");
    }
    return false;
}

lcs_status view_settings_load(view_options *out, const config *settings, lcs_error *error)
{
    return view_settings_load_for(out, settings, view_is_for_terminal(), error);
}

lcs_status view_settings_load_for(view_options *out, const config *settings, bool is_for_terminal,
                                  lcs_error *error)
{
    *out = (view_options){
        .context = DEFAULT_CONTEXT,
        .quote_high_bytes = true,
        .color_in_pager = true,
        .emphasis = true,
        .checked_lines = LINE_KIND_ADDED,
        .is_utf8_terminal = locale_is_utf8(),
        .is_for_terminal = is_for_terminal,
        .tab_width = DEFAULT_TAB_WIDTH,
        .warn = os_message,
    };
    loader state = {settings, error, LCS_OK};
    load_comparison(&state, out);
    load_patch_form(&state, out);
    load_style(&state, out);
    load_colors(&state, out);
    return state.status;
}

static bool wants_color(const view_options *options, bool will_page)
{
    if (options->color != COLOR_WHEN_AUTO)
        return options->color == COLOR_WHEN_ALWAYS;
    const char *terminal = getenv("TERM");
    const bool is_paged = will_page || !isatty(STDOUT_FILENO);
    return options->is_for_terminal && (options->color_in_pager || !is_paged) && terminal &&
           strcmp(terminal, "dumb") != 0;
}

/* Git passes the width on in COLUMNS when it starts a pager. */
static size_t terminal_width(void)
{
    const char *columns = getenv("COLUMNS");
    size_t width = 0;
    if (columns && lcs_text_to_size(&width, lcs_text_of(columns)) && width)
        return width;
    struct winsize size;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col
                                                                       : DEFAULT_WIDTH;
}

/* GIT_DIFF_OPTS beats -U. */
static void apply_environment(view_options *options)
{
    const char *dots = getenv("GIT_PRINT_SHA1_ELLIPSIS");
    options->dots_short_ids = dots && strcasecmp(dots, "yes") == 0;
    static const char *const spellings[] = {"--unified=", "-u"};
    const char *value = getenv("GIT_DIFF_OPTS");
    for (size_t i = 0; value && i < LCS_COUNT_OF(spellings); i++) {
        size_t context = 0;
        if (lcs_text_starts_with(lcs_text_of(value), spellings[i]) &&
            lcs_text_to_size(&context, lcs_text_of(value + strlen(spellings[i]))))
            options->context = context;
    }
}

static unsigned settle_outputs(unsigned outputs)
{
    if (outputs & VIEW_NOTHING)
        return VIEW_NOTHING;
    return outputs & VIEW_EXCLUSIVE ? outputs & VIEW_EXCLUSIVE : outputs;
}

void view_settings_finish(view_options *options, unsigned default_outputs, bool will_page)
{
    if (options->outputs == 0)
        options->outputs = options->style == STYLE_JSON ? VIEW_PATCH : default_outputs;
    options->outputs = settle_outputs(options->outputs);
    if (options->style == STYLE_JSON || !wants_color(options, will_page))
        options->colors = (palette){0};
    /* Without colour, nothing would tell the removed words from the added ones. */
    if (options->style == STYLE_WORDS_COLOR && !options->colors.is_on)
        options->style = STYLE_WORDS_PLAIN;
    apply_environment(options);
    options->context = lcs_min(options->context, LCS_MAX_SIZE / 2);
    options->inter_hunk_context = lcs_min(options->inter_hunk_context, LCS_MAX_SIZE);
    options->width = lcs_min(options->width ? options->width : terminal_width(), WIDEST_PAGE);
    options->tab_width = lcs_min(lcs_max(options->tab_width, 1), WIDEST_TAB);
}
