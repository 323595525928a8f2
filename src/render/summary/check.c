#include "render/summary/check.h"

#include "merge/markers.h"
#include "render/patch/patch_line.h"
#include "render/text/quote.h"

typedef struct checker {
    lcs_buffer *out;
    const file_pair *pair;
    const view_options *options;
} checker;

static void add_place(const checker *state, size_t line_number)
{
    quote_text(state->out, lcs_text_of(state->pair->after.path), state->options);
    lcs_buffer_printf(state->out, ":%zu: ", line_number);
}

static bool is_marker(lcs_text line, size_t size)
{
    if (line.size < size || !lcs_is_among(*line.data, "<=>|"))
        return false;
    return lcs_common_prefix(lcs_text_slice(line, 1, size), line) == size - 1 &&
           (line.size == size || lcs_is_space(line.data[size]));
}

/* The set of whitespace_rule that `line` breaks. */
static unsigned find_errors(lcs_text line, const view_options *options)
{
    const unsigned rules = options->whitespace_rules;
    line.size -= lcs_text_ends_with(line, "\n");
    line.size -= rules & WHITESPACE_ALLOW_CR_AT_EOL && lcs_text_ends_with(line, "\r");
    const size_t end = rules & WHITESPACE_BLANK_AT_EOL ? lcs_text_trim_end(line).size : line.size;
    unsigned errors = end < line.size ? WHITESPACE_BLANK_AT_EOL : 0;
    size_t spaces = 0;
    for (size_t at = 0; at < end && (line.data[at] == ' ' || line.data[at] == '\t'); at++) {
        if (line.data[at] == '\t')
            errors |= spaces && rules & WHITESPACE_SPACE_BEFORE_TAB ? WHITESPACE_SPACE_BEFORE_TAB
                                                                    : WHITESPACE_TAB_IN_INDENT;
        spaces = line.data[at] == ' ' ? spaces + 1 : 0;
    }
    return (errors | (spaces >= options->indent_tab_width ? WHITESPACE_INDENT_WITH_SPACES : 0)) &
           rules;
}

static void add_errors(lcs_buffer *out, unsigned errors)
{
    static const struct {
        unsigned rule;
        const char *name;
    } names[] = {
        {WHITESPACE_BLANK_AT_EOL, "trailing whitespace"},
        {WHITESPACE_SPACE_BEFORE_TAB, "space before tab in indent"},
        {WHITESPACE_INDENT_WITH_SPACES, "indent with spaces"},
        {WHITESPACE_TAB_IN_INDENT, "tab in indent"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(names); i++) {
        if (errors & names[i].rule) {
            errors &= ~names[i].rule;
            lcs_buffer_printf(out, "%s%s", names[i].name, errors ? ", " : ".\n");
        }
    }
}

static void check_line(const checker *state, lcs_text line, size_t number)
{
    const size_t marker_size = state->pair->marker_size;
    if (is_marker(line, marker_size ? marker_size : LCS_DEFAULT_MARKER_SIZE)) {
        add_place(state, number);
        lcs_buffer_add_string(state->out, "leftover conflict marker\n");
    }
    const unsigned errors = find_errors(line, state->options);
    if (!errors)
        return;
    add_place(state, number);
    add_errors(state->out, errors);
    const patch_line shown = {.kind = LINE_KIND_ADDED,
                              .signs = lcs_text_of("+"),
                              .text = line,
                              .bytes = {0, line.size},
                              .paint.color = COLOR_NEW};
    patch_line_render(state->out, &shown, state->options);
    lcs_buffer_add_string(state->out, lcs_text_ends_with(line, "\n") ? "" : "\n");
}

static size_t count_blank_lines_at_end(lcs_text text)
{
    return lcs_text_count_lines(lcs_text_slice(text, blank_tail_start(text), text.size));
}

static void check_end(const checker *state)
{
    const lcs_text after = state->pair->after.content;
    const size_t count = count_blank_lines_at_end(after);
    if (!(state->options->whitespace_rules & WHITESPACE_BLANK_AT_EOF) ||
        count <= count_blank_lines_at_end(state->pair->before.content))
        return;
    add_place(state, lcs_text_count_lines(after) - count + 1);
    lcs_buffer_add_string(state->out, "new blank line at EOF.\n");
}

lcs_status check_render(lcs_buffer *out, const file_pair *pair, const path_style *style,
                        const view_options *options)
{
    const content_kind kind = pair->after.kind == CONTENT_DETECT ? style->kind : pair->after.kind;
    if (kind == CONTENT_DETECT ? lcs_text_is_binary(pair->after.content) : kind == CONTENT_BINARY)
        return LCS_OK;
    view_options exact = *options;
    exact.lines.whitespace = LCS_WHITESPACE_EXACT;
    exact.checked_lines = LINE_KIND_ADDED;
    exact.syntax = false;
    const checker state = {out, pair, &exact};
    lcs_diff diff;
    const lcs_status status =
        lcs_diff_compute(&diff, pair->before.content, pair->after.content, &exact.lines);
    for (size_t i = 0; status == LCS_OK && i < diff.count; i++) {
        lcs_text rest = lcs_text_range(pair->after.content, diff.changes[i].after_bytes);
        for (size_t number = diff.changes[i].after.start + 1; rest.size; number++)
            check_line(&state, lcs_text_take_line(&rest), number);
    }
    check_end(&state);
    lcs_diff_dispose(&diff);
    return status;
}
