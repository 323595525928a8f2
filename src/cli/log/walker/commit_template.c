#include "cli/log/walker/commit_template.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/log/walker/commit_message.h"
#include "cli/log/walker/padding.h"
#include "render/text/quote.h"
#include "settings/colors.h"
#include "util/error.h"

/* Each read_*() gets what follows a '%', and returns how many bytes it used: 0 to pass. */

typedef struct expansion {
    const commit_style *style;
    const view_options *view;
    const repo_commit *commit;
    lcs_text note;
    bool colors_by_itself; /* After %C(auto). */
    padding next_padding;
    lcs_status status;
} expansion;

static const palette *automatic_colors(const expansion *state)
{
    static const palette none = {0};
    return state->colors_by_itself ? &state->view->colors : &none;
}

static void add_color(lcs_buffer *out, expansion *state, lcs_text words)
{
    const bool is_forced = lcs_text_starts_with(words, "always,");
    if (is_forced || lcs_text_starts_with(words, "auto,"))
        lcs_text_take(&words, ',');
    if (!is_forced && !state->view->colors.is_on)
        return;
    char name[COLOR_CAPACITY];
    char sequence[COLOR_CAPACITY];
    snprintf(name, sizeof name, "%.*s", (int)words.size, words.data);
    state->colors_by_itself = false;
    if (color_parse(sequence, name))
        lcs_buffer_add_string(out, sequence);
    else
        state->status =
            lcs_fail(&state->style->run->error, LCS_EINVAL, "bad colour '%s' in the format", name);
}

static size_t read_color(lcs_buffer *out, expansion *state, const char *at)
{
    static const char *const short_forms[] = {"Cred", "Cgreen", "Cblue", "Creset"};
    for (size_t i = 0; i < LCS_COUNT_OF(short_forms); i++) {
        if (strncmp(at, short_forms[i], strlen(short_forms[i])) == 0) {
            add_color(out, state, lcs_text_of(short_forms[i] + 1));
            return strlen(short_forms[i]);
        }
    }
    const char *end = strncmp(at, "C(", 2) == 0 ? strchr(at, ')') : NULL;
    if (!end)
        return 0;
    const lcs_text words = {at + 2, (size_t)(end - at) - 2};
    if (lcs_text_is(words, "auto")) {
        state->colors_by_itself = true;
        lcs_buffer_add_string(out, out->size ? state->view->colors.of[COLOR_RESET] : "");
    } else {
        add_color(out, state, words);
    }
    return (size_t)(end - at) + 1;
}

static size_t read_person(lcs_buffer *out, const expansion *state, const char *at)
{
    static const char date_letters[] = "riIDst";
    static const date_kind dates[] = {DATE_RELATIVE, DATE_ISO,   DATE_ISO_STRICT,
                                      DATE_RFC,      DATE_SHORT, DATE_UNIX};
    if ((*at != 'a' && *at != 'c') || !at[1] || !strchr("nNeElLdriIDst", at[1]))
        return 0;
    commit_person person = *at == 'a' ? state->commit->author : state->commit->committer;
    if (strchr("NEL", at[1]))
        person = repo_mailmap_apply(&state->style->mailmap, person);
    const char *letter = strchr(date_letters, at[1]);
    if (strchr("nN", at[1]))
        quote_text(out, person.name, state->view);
    else if (strchr("eE", at[1]))
        quote_text(out, person.email, state->view);
    else if (strchr("lL", at[1]))
        quote_text(out, lcs_text_take(&person.email, '@'), state->view);
    else
        date_add(out, &person,
                 letter ? (date_style){.kind = dates[letter - date_letters]} : state->style->date);
    return 2;
}

static size_t read_identity(lcs_buffer *out, const expansion *state, char letter)
{
    const repo_commit *commit = state->commit;
    const palette *colors = automatic_colors(state);
    switch (letter) {
    case 'H':
    case 'h':
        lcs_buffer_add_string(out, colors->of[COLOR_COMMIT]);
        commit_style_add_id(out, state->style, &commit->id, letter == 'h');
        lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
        return 1;
    case 'T':
    case 't':
        commit_style_add_id(out, state->style, &commit->tree, letter == 't');
        return 1;
    case 'P':
    case 'p':
        commit_style_add_parents(out, state->style, commit, letter == 'p');
        return 1;
    case 'd':
    case 'D':
        decorations_add(out, &state->style->refs, commit, state->view, colors, letter == 'd');
        return 1;
    default:
        return 0;
    }
}

static size_t read_text(lcs_buffer *out, const expansion *state, char letter)
{
    const lcs_text message = state->commit->message;
    switch (letter) {
    case 's':
        message_add_subject(out, message, state->view);
        return 1;
    case 'f':
        message_add_slug(out, message);
        return 1;
    case 'b':
    case 'B':
        quote_text(out, letter == 'b' ? message_body(message) : message, state->view);
        return 1;
    case 'N':
        quote_text(out, state->note, state->view);
        return 1;
    case 'e':
        quote_text(out, repo_object_header(state->commit->headers, "encoding"), state->view);
        return 1;
    case 'n':
        lcs_buffer_add_byte(out, '\n');
        return 1;
    default:
        return 0;
    }
}

static size_t read_byte(lcs_buffer *out, const char *at)
{
    if (*at != 'x' || !isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]))
        return 0;
    lcs_buffer_add_byte(out, (char)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16));
    return 3;
}

static void refuse_if_lacking(expansion *state, const char *at)
{
    static const char *const lacking[] = {
        "G?", "GG", "GS", "GK", "GF", "GP", "GT", "gd", "gD",        "gs",        "gn",
        "gN", "ge", "gE", "ah", "ch", "w(", "S",  "m",  "(trailers", "(describe", "(decorate"};
    for (size_t i = 0; i < LCS_COUNT_OF(lacking); i++) {
        if (strncmp(at, lacking[i], strlen(lacking[i])) == 0)
            state->status = lcs_fail(&state->style->run->error, LCS_EUNSUPPORTED,
                                     "the placeholder %%%s is not supported", lacking[i]);
    }
}

static size_t read_value(lcs_buffer *out, expansion *state, const char *at)
{
    size_t size = read_person(out, state, at);
    size = size ? size : read_identity(out, state, *at);
    size = size ? size : read_text(out, state, *at);
    size = size ? size : read_byte(out, at);
    if (size == 0)
        refuse_if_lacking(state, at);
    return size;
}

/* "%+x" and "% x" put an LF or a space before a value; an empty "%-x" takes back LFs. */
static size_t read_placeholder(lcs_buffer *out, expansion *state, const char *at)
{
    const bool has_sign = *at && strchr("+- ", *at);
    lcs_buffer value = {0};
    const size_t size = read_value(&value, state, at + has_sign);
    if (size && has_sign && *at != '-' && value.size)
        lcs_buffer_add_byte(out, *at == '+' ? '\n' : ' ');
    while (size && *at == '-' && value.size == 0 && lcs_text_ends_with(lcs_buffer_text(out), "\n"))
        out->size--;
    if (size) {
        padding_add(out, state->next_padding, lcs_buffer_text(&value));
        state->next_padding = (padding){0};
    }
    if (value.status != LCS_OK)
        state->status = lcs_explain(&state->style->run->error, value.status);
    lcs_buffer_dispose(&value);
    return size ? size + has_sign : 0;
}

lcs_status commit_template_expand(lcs_buffer *out, const commit_style *style,
                                  const repo_commit *commit, lcs_text note)
{
    expansion state = {.style = style, .view = &style->run->view, .commit = commit, .note = note};
    for (const char *at = style->template; *at && state.status == LCS_OK;) {
        const lcs_text plain = {at, strcspn(at, "%")};
        lcs_buffer_add(out, plain);
        at += plain.size;
        if (!*at++)
            break;
        size_t size = read_color(out, &state, at);
        size = size ? size : padding_parse(&state.next_padding, at);
        size = size ? size : read_placeholder(out, &state, at);
        if (size == 0)
            lcs_buffer_add_byte(out, '%');
        at += size ? size : *at == '%';
    }
    return state.status;
}
