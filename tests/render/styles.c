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
};

typedef struct trial {
    test_random random;
    lcs_buffer before;
    lcs_buffer after;
    lcs_pattern *words;
} trial;

static trial trial_begin(void)
{
    trial state = {.random = test_random_seeded(1)};
    cr_assert_eq(lcs_pattern_compile(&state.words, NULL, NULL), LCS_OK);
    return state;
}

static void trial_end(trial *state)
{
    lcs_buffer_dispose(&state->before);
    lcs_buffer_dispose(&state->after);
    lcs_pattern_free(state->words);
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

static lcs_buffer render(const trial *state, const view_options *options)
{
    const file_pair pair = {
        {"file", MODE_FILE, "1", 1, .content = lcs_buffer_text(&state->before)},
        {"file", MODE_FILE, "2", 1, .content = lcs_buffer_text(&state->after)},
    };
    lcs_buffer out = {0};
    changeset set;
    changeset_begin(&set, &out, options, NULL);
    cr_assert_eq(changeset_add_pair(&set, &pair, &(path_style){state->words}), LCS_OK);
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
        const view_options colored = options_for(styles[round % 3], true, false);
        view_options plain = options_for(styles[round % 3], false, false);
        assert_same(stripped(render(&state, &colored)), render(&state, &plain));
    }
    trial_end(&state);
}

Test(styles, a_terminal_gets_no_control_characters)
{
    trial state = trial_begin();
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        const view_options options = options_for(round % (STYLE_JSON + 1), round % 5, true);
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
        lcs_buffer shown = render(&state, &options);
        for (lcs_text rest = lcs_buffer_text(&shown); rest.size;)
            assert_row_fits(lcs_text_take(&rest, '\n'), options.width);
        lcs_buffer_dispose(&shown);
    }
    trial_end(&state);
}

static const lcs_pattern *given_pattern(void *context, const char *path)
{
    (void)path;
    return context;
}

Test(styles, the_highlighter_changes_nothing_but_colour)
{
    trial state = trial_begin();
    const view_options colored = options_for(STYLE_PATCH, true, false);
    for (size_t round = 0; round < ROUNDS; round++) {
        draw_texts(&state);
        view_options source = options_for(STYLE_PATCH, round % 2, false);
        source.emphasis = false;
        lcs_buffer in = render(&state, &source);
        lcs_buffer out = {0};
        highlighter filter = {&out, &colored, given_pattern, state.words};
        for (lcs_text rest = lcs_buffer_text(&in); rest.size;)
            cr_assert_eq(highlighter_add_line(&filter, lcs_text_take_line(&rest)), LCS_OK);
        cr_assert_eq(highlighter_flush(&filter), LCS_OK);
        highlighter_dispose(&filter);
        assert_same(stripped(out), stripped(in));
    }
    trial_end(&state);
}
