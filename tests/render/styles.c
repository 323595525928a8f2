/* What must hold of every style, on random texts made of awkward pieces. */
#include "render/changeset.h"
#include "render/highlight/colored_line.h"
#include "render/highlight/highlighter.h"
#include "render/text/characters.h"
#include "settings/view.h"
#include "support/random.h"
#include "support/text.h"

enum {
    ROUNDS = 300
};

static const char *const pieces[] = {
    "alpha ",      "beta ",
    "gamma_delta", "(",
    ");",          " ",
    "  ",          "\t",
    "\n",          "\n",
    "\n\n",        "\r\n",
    "\r",          " * ",
    "日本",        "é",
    "e\u0301",     "\xe9",
    "\x9b",        "\a",
    "\xc2\x9b",    "\x7f",
    "\033[2J",     "\u202e",
    "\"\\",        "a long run of plain words ",
    "/* ",         " */\n",
    "if ",         "42",
};

typedef struct trial {
    test_random random;
    lcs_buffer before;
    lcs_buffer after;
    lcs_pattern *words;
    lcs_tinter_pool *tinters;
} trial;

static trial trial_begin(void)
{
    trial state = {.random = test_random_seeded(1), .tinters = lcs_tinter_pool_new()};
    cr_assert_eq(lcs_pattern_compile(&state.words, NULL, NULL), LCS_OK);
    return state;
}

static void trial_end(trial *state)
{
    lcs_buffer_dispose(&state->before);
    lcs_buffer_dispose(&state->after);
    lcs_pattern_free(state->words);
    lcs_tinter_pool_free(state->tinters);
}

static void draw_texts(trial *state)
{
    state->before.size = state->after.size = 0;
    const bool has_long_lines = test_random_below(&state->random, 8) == 0;
    for (size_t left = test_random_below(&state->random, has_long_lines ? 900 : 90); left; left--) {
        const char *piece = pieces[test_random_below(&state->random, LCS_COUNT_OF(pieces))];
        const size_t fate = test_random_below(&state->random, has_long_lines ? 200 : 16);
        if (has_long_lines && strchr(piece, '\n') && fate > 3)
            continue;
        lcs_buffer_add_string(&state->before, fate == 0 ? "" : piece);
        lcs_buffer_add_string(&state->after, fate == 1 ? "" : piece);
    }
}

static view_options options_for(view_style style, bool has_color, bool is_for_terminal)
{
    view_options options;
    cr_assert_eq(view_settings_load(&options, &(config){0}, NULL), LCS_OK);
    options.style = style;
    options.color = has_color ? COLOR_WHEN_ALWAYS : COLOR_WHEN_NEVER;
    options.moved = MOVED_PLAIN;
    options.is_for_terminal = is_for_terminal;
    view_settings_finish(&options, VIEW_PATCH, false);
    return options;
}

/* With and without numbers and syntax, whatever else `round` chooses. */
static view_options varied(view_options options, size_t round)
{
    options.numbering = (line_numbering)(round / 6 % 3);
    options.syntax = round / 18 % 2;
    return options;
}

static path_style style_of(void *context, const char *path)
{
    const trial *state = context;
    return (path_style){state->words, .language = lcs_language_of_path(path),
                        .tinters = state->tinters};
}

static lcs_buffer render(trial *state, const view_options *options)
{
    const file_pair pair = {
        {"file.c", MODE_FILE, "1", 1, .content = lcs_buffer_text(&state->before)},
        {"file.c", MODE_FILE, "2", 1, .content = lcs_buffer_text(&state->after)},
    };
    lcs_buffer out = {0};
    changeset set;
    changeset_begin(&set, &out, options, NULL);
    const path_style style = style_of(state, pair.after.path);
    cr_assert_eq(changeset_add_pair(&set, &pair, &style), LCS_OK);
    cr_assert_eq(changeset_end(&set), LCS_OK);
    return out;
}

/* Takes `colored`. */
static lcs_buffer stripped(lcs_buffer colored)
{
    lcs_buffer plain = {0};
    colored_line_strip(&plain, lcs_buffer_text(&colored));
    lcs_buffer_dispose(&colored);
    return plain;
}

/* Takes both. */
static void assert_same(lcs_buffer actual, lcs_buffer expected)
{
    assert_text(lcs_buffer_text(&actual), lcs_buffer_string(&expected));
    lcs_buffer_dispose(&actual);
    lcs_buffer_dispose(&expected);
}

Test(styles, colour_adds_nothing_but_colour)
{
    const view_style styles[] = {STYLE_PATCH, STYLE_WORDS_PLAIN, STYLE_SIDE_BY_SIDE};
    trial state = trial_begin();
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        const view_options colored = varied(options_for(styles[round % 3], true, false), round);
        view_options plain = varied(options_for(styles[round % 3], false, false), round);
        assert_same(stripped(render(&state, &colored)), render(&state, &plain));
    }
    trial_end(&state);
}

Test(styles, a_terminal_gets_no_control_characters)
{
    trial state = trial_begin();
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        const view_options options =
            varied(options_for(round % (STYLE_JSON + 1), round % 5, true), round);
        lcs_buffer shown = stripped(render(&state, &options));
        const lcs_text text = lcs_text_of(lcs_buffer_string(&shown));
        for (size_t at = 0; at < text.size; at += lcs_character_at(text, at).size) {
            const char *rest = text.data + at;
            cr_assert(!character_is_control(lcs_character_at(text, at)) || strchr("\t\n", *rest) ||
                          strncmp(rest, "\r\n", 2) == 0,
                      "at %zu in:\n%s", at, text.data);
        }
        lcs_buffer_dispose(&shown);
    }
    trial_end(&state);
}

static void assert_row_fits(lcs_text row, size_t width)
{
    cr_assert_leq(text_width(row), width, "%.*s", (int)row.size, row.data);
    if (row.size == 0 || strchr("=-", row.data[0]))
        return;
    const char *divider = memchr(row.data, '|', row.size);
    cr_assert_not_null(divider);
    cr_assert_eq(text_width((lcs_text){row.data, (size_t)(divider - row.data)}), (width - 1) / 2);
}

Test(styles, columns_keep_their_width)
{
    trial state = trial_begin();
    view_options options = options_for(STYLE_SIDE_BY_SIDE, false, true);
    options.is_utf8_terminal = false;
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        options.width = 40 + test_random_below(&state.random, 130);
        options = varied(options, round);
        lcs_buffer shown = render(&state, &options);
        for (lcs_text rest = lcs_buffer_text(&shown); rest.size;)
            assert_row_fits(lcs_text_take(&rest, '\n'), options.width);
        lcs_buffer_dispose(&shown);
    }
    trial_end(&state);
}

/* The input comes in pieces of any size. */
static lcs_buffer highlight(trial *state, lcs_text input, const view_options *options)
{
    lcs_buffer out = {0};
    highlighter filter = {&out, options, style_of, state};
    while (input.size) {
        const size_t size = lcs_min(1 + test_random_below(&state->random, 99), input.size);
        cr_assert_eq(highlighter_add(&filter, lcs_text_slice(input, 0, size)), LCS_OK);
        input = lcs_text_slice(input, size, input.size);
    }
    cr_assert_eq(highlighter_finish(&filter), LCS_OK);
    highlighter_dispose(&filter);
    return out;
}

static lcs_buffer render_as_git(trial *state, bool has_color)
{
    view_options source = options_for(STYLE_PATCH, has_color, false);
    source.emphasis = false;
    return render(state, &source);
}

Test(styles, the_highlighter_changes_nothing_but_colour)
{
    trial state = trial_begin();
    view_options colored = options_for(STYLE_PATCH, true, false);
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        colored.syntax = round / 2 % 2;
        lcs_buffer in = render_as_git(&state, round % 2);
        lcs_buffer out = highlight(&state, lcs_buffer_text(&in), &colored);
        assert_same(stripped(out), stripped(in));
    }
    trial_end(&state);
}

Test(styles, the_highlighter_shows_a_patch_as_the_files_would_be_shown)
{
    const view_style styles[] = {STYLE_PATCH, STYLE_WORDS_PLAIN, STYLE_SIDE_BY_SIDE};
    trial state = trial_begin();
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        /* A patch does not show that a file has no LF at all, and is to be split at its CRs. */
        lcs_buffer_add_string(&state.before, round % 2 ? "\n" : "\nend");
        lcs_buffer_add_string(&state.after, round % 5 ? "\n" : "\nend");
        view_options options = varied(options_for(styles[round % 3], true, false), round);
        options.moved = MOVED_NO;
        lcs_buffer in = render_as_git(&state, false);
        lcs_buffer out = highlight(&state, lcs_buffer_text(&in), &options);
        /* In a stream, the blank line below columns comes only with the next file. */
        lcs_buffer_repeat(&out, '\n', out.size && options.style == STYLE_SIDE_BY_SIDE);
        assert_same(stripped(out), stripped(render(&state, &options)));
        lcs_buffer_dispose(&in);
    }
    trial_end(&state);
}
