/* The renderers and the highlighter. Input: before, after, two paths and a second parent. */
#include "fuzz/support/output.h"
#include "render/changeset.h"
#include "render/compare/headings.h"
#include "render/highlight/highlighter.h"
#include "render/patch/combined.h"
#include "settings/view.h"
#include "syntax/languages.h"

typedef struct trial {
    fuzz_input *input;
    file_pair pairs[2];
    path_style style;
    view_options options; /* Not yet finished. */
} trial;

static bool rarely(fuzz_input *input)
{
    return fuzz_choose(input, 4) == 1;
}

static view_options choose_options(fuzz_input *input)
{
    view_options options;
    fuzz_assert(view_settings_load(&options, &(config){0}, NULL) == LCS_OK);
    options.warn = NULL;
    options.style = fuzz_choose(input, STYLE_JSON + 1);
    options.is_for_terminal = fuzz_flag(input);
    options.is_utf8_terminal = fuzz_flag(input);
    options.quote_high_bytes = fuzz_flag(input);
    options.force_text = fuzz_flag(input);
    options.binary_patch = fuzz_flag(input);
    options.suppress_blank_empty = fuzz_flag(input);
    options.context = fuzz_choose(input, 4);
    options.inter_hunk_context = fuzz_choose(input, 3);
    options.width = 1 + fuzz_choose(input, 128);
    options.tab_width = fuzz_choose(input, 8);
    options.moved = fuzz_choose(input, MOVED_DIMMED_ZEBRA + 1);
    options.moved_ignores_indent = fuzz_flag(input);
    options.checked_lines = LINE_KIND_ADDED | LINE_KIND_REMOVED;
    options.whitespace_rules = fuzz_choose(input, 2 * WHITESPACE_ALLOW_CR_AT_EOL);
    /* --check stands alone, and the commands refuse it beside JSON. */
    options.outputs = rarely(input) ? fuzz_choose(input, VIEW_CHECK) : VIEW_PATCH;
    if (rarely(input)) {
        options.ignore_blank_lines = fuzz_flag(input);
        options.lines.whitespace = fuzz_choose(input, LCS_WHITESPACE_IGNORE_ALL + 1);
        options.moved_whitespace = options.lines.whitespace;
    }
    options.syntax = fuzz_flag(input);
    options.numbering = fuzz_choose(input, NUMBERS_ON + 1);
    return options;
}

static const lcs_language *choose_language(fuzz_input *input)
{
    size_t count = 0;
    while (lcs_language_at(count))
        count++;
    return lcs_language_at(fuzz_choose(input, (unsigned)count));
}

static lcs_tinter_pool *shared_tinters(void)
{
    static lcs_tinter_pool *pool;
    pool = pool ? pool : lcs_tinter_pool_new();
    return pool;
}

static const heading_rules *choose_headings(fuzz_input *input)
{
    static const char *const paths[] = {"a.c", "a.py", "a.md", "a.rs", "a.js", "a.go", "a.java"};
    static heading_rules *rules[LCS_COUNT_OF(paths) + 1];
    const size_t choice = fuzz_choose(input, LCS_COUNT_OF(rules));
    if (choice < LCS_COUNT_OF(paths) && !rules[choice])
        fuzz_assert(heading_rules_compile(&rules[choice],
                                          lcs_language_headings(lcs_driver_of_path(paths[choice])),
                                          NULL) == LCS_OK);
    return rules[choice];
}

static void take_pairs(file_pair pairs[2], fuzz_input *input)
{
    file_pair pair = {{"file", MODE_FILE, "1", 1}, {"file", MODE_FILE, "2", 1}};
    pair.before.content = fuzz_text(input);
    pair.after.content = fuzz_text(input);
    const char *path = fuzz_string(input);
    const char *new_path = fuzz_string(input);
    if (*path)
        pair.before.path = pair.after.path = path;
    if (*new_path) {
        pair.after.path = new_path;
        pair.relation = fuzz_flag(input) ? PAIR_RENAMED : PAIR_COPIED;
    }
    pairs[0] = pairs[1] = pair;
    pairs[1].before.content = fuzz_text(input);
}

static view_options finished(view_options options, bool has_color)
{
    options.color = has_color ? COLOR_WHEN_ALWAYS : COLOR_WHEN_NEVER;
    view_settings_finish(&options, VIEW_PATCH, false);
    return options;
}

static lcs_text render(const trial *state, bool has_color)
{
    const view_options options = finished(state->options, has_color);
    lcs_buffer out = {0};
    changeset set;
    changeset_begin(&set, &out, &options, NULL);
    fuzz_assert(changeset_add_pair(&set, &state->pairs[0], &state->style) == LCS_OK);
    fuzz_assert(changeset_end(&set) == LCS_OK);
    return fuzz_keep_buffer(state->input, out);
}

static lcs_text render_combined(const trial *state, bool has_color, bool is_dense)
{
    const view_options options = finished(state->options, has_color);
    const combined_file file = {state->pairs, LCS_COUNT_OF(state->pairs), is_dense};
    lcs_buffer out = {0};
    fuzz_assert(combined_add_patch(&out, &file, &options) == LCS_OK);
    return fuzz_keep_buffer(state->input, out);
}

static path_style given_style(void *context, const char *path)
{
    (void)path;
    return *(const path_style *)context;
}

static lcs_text highlight(const trial *state, lcs_text patch)
{
    view_options options = state->options;
    options.style = options.style == STYLE_JSON ? STYLE_PATCH : options.style;
    options = finished(options, true);
    path_style style = state->style;
    lcs_buffer out = {0};
    highlighter filter = {&out, &options, given_style, &style,
                          .escapes_text = options.is_for_terminal};
    const size_t pause = lcs_line_start(patch, patch.size / 2);
    fuzz_assert(highlighter_add(&filter, lcs_text_slice(patch, 0, pause)) == LCS_OK);
    fuzz_assert(highlighter_pause(&filter) == LCS_OK);
    fuzz_assert(highlighter_add(&filter, lcs_text_slice(patch, pause, patch.size)) == LCS_OK);
    fuzz_assert(highlighter_finish(&filter) == LCS_OK);
    highlighter_dispose(&filter);
    return fuzz_keep_buffer(state->input, out);
}

static bool has_byte(lcs_text text, char byte)
{
    return text.size && memchr(text.data, byte, text.size);
}

/* On a terminal, even an escape in the files must not pass for a colour. */
static void check_colors(const trial *state, lcs_text plain, lcs_text colored)
{
    const view_options *options = &state->options;
    const lcs_text stripped = fuzz_strip_colors(state->input, colored);
    if (options->is_for_terminal)
        fuzz_assert(fuzz_is_harmless(plain) && fuzz_is_harmless(stripped));
    /* Coloured words need no brackets, and a terminal shows a CR that is marked as an error. */
    if (options->style != STYLE_WORDS_COLOR &&
        !has_byte(plain, options->is_for_terminal ? '\r' : '\033'))
        fuzz_assert(lcs_text_equal(stripped, plain));
}

static bool is_true_patch(const trial *state)
{
    const view_options *options = &state->options;
    const bool is_binary = lcs_text_is_binary(state->pairs->before.content) ||
                           lcs_text_is_binary(state->pairs->after.content);
    return options->style == STYLE_PATCH && options->outputs == VIEW_PATCH &&
           !view_has_line_numbers(options) && !options->is_for_terminal &&
           !view_overlooks_changes(options) && (options->force_text || !is_binary);
}

static void check_pair(const trial *state)
{
    const lcs_text plain = render(state, false);
    if (state->options.style == STYLE_JSON) {
        fuzz_assert(fuzz_is_json(plain) && fuzz_is_harmless(plain));
        return;
    }
    check_colors(state, plain, render(state, true));
    if (is_true_patch(state))
        fuzz_assert(
            lcs_text_equal(fuzz_apply_patch(state->input, state->pairs->before.content, plain),
                           state->pairs->after.content));
}

static void check_highlight(const trial *state, lcs_text patch)
{
    const view_options *options = &state->options;
    const lcs_text shown = highlight(state, patch);
    const lcs_text stripped = fuzz_strip_colors(state->input, shown);
    if (options->is_for_terminal)
        fuzz_assert(fuzz_is_harmless(stripped));
    else if (options->style == STYLE_PATCH && !options->syntax && !view_has_line_numbers(options))
        fuzz_assert(lcs_text_equal(stripped, fuzz_strip_colors(state->input, patch)));
    /* What `git add -p` needs. */
    if (options->style == STYLE_PATCH)
        fuzz_assert(lcs_text_count_lines(shown) == lcs_text_count_lines(patch));
}

void fuzz_target(fuzz_input *input)
{
    const unsigned subject = fuzz_choose(input, 8);
    trial state = {input, .options = choose_options(input)};
    state.style = (path_style){fuzz_default_pattern(), choose_headings(input)};
    state.style.language = choose_language(input);
    state.style.tinters = shared_tinters();
    take_pairs(state.pairs, input);
    const bool flag = fuzz_flag(input);
    if (subject == 0)
        check_highlight(&state, state.pairs->before.content);
    else if (subject == 1)
        check_highlight(&state, render(&state, flag));
    else if (subject == 2 && state.options.style != STYLE_JSON)
        check_colors(&state, render_combined(&state, false, flag),
                     render_combined(&state, true, flag));
    else
        check_pair(&state);
}
