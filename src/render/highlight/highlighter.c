#include "render/highlight/highlighter.h"

#include "render/highlight/colored_line.h"

enum {
    /* A longer change goes out in parts, so that memory stays small and the pager gets its page. */
    MOST_HELD_BYTES = 16 << 20
};

/* A line of a hunk, without colours. */
typedef struct hunk_line {
    char sign; /* 0 if the line is too short to have one. */
    lcs_text text;
} hunk_line;

static lcs_text strip(highlighter *state, lcs_text line)
{
    state->plain.size = 0;
    colored_line_strip(&state->plain, line);
    return lcs_buffer_text(&state->plain);
}

static hunk_line split(const highlighter *state, lcs_text plain)
{
    if (plain.size <= state->margin)
        return (hunk_line){0};
    return (hunk_line){plain.data[state->margin],
                       lcs_text_slice(plain, state->margin + 1, plain.size)};
}

static void pass_on(const highlighter *state, lcs_text line)
{
    colored_line_render(state->out, line, &(line_paint){0}, (mark_origin){0}, state->options);
}

static void let_out(highlighter *state, const lcs_refinement *refined)
{
    size_t before_start = 0;
    size_t after_start = 0;
    for (lcs_text rest = lcs_buffer_text(&state->held); rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        const hunk_line parts = split(state, strip(state, line));
        if (parts.sign != '+' && parts.sign != '-') {
            pass_on(state, line);
            continue;
        }
        const bool is_added = parts.sign == '+';
        size_t *start = is_added ? &after_start : &before_start;
        const line_paint paint = {
            .emphasis = is_added ? COLOR_NEW_EMPHASIS : COLOR_OLD_EMPHASIS,
            .marks = lcs_marks_within(is_added ? &refined->after_marks : &refined->before_marks,
                                      (lcs_range){*start, *start + parts.text.size}),
        };
        colored_line_render(state->out, line, &paint, (mark_origin){state->margin + 1, *start},
                            state->options);
        *start += parts.text.size;
    }
}

static lcs_status status_of(const highlighter *state)
{
    const lcs_buffer *const buffers[] = {state->out, &state->plain, &state->held, &state->before,
                                         &state->after};
    for (size_t i = 0; i < LCS_COUNT_OF(buffers); i++) {
        if (buffers[i]->status != LCS_OK)
            return buffers[i]->status;
    }
    return LCS_OK;
}

lcs_status highlighter_flush(highlighter *state)
{
    if (state->held.size == 0 || status_of(state) != LCS_OK)
        return status_of(state);
    if (!state->pattern)
        state->pattern = state->find_pattern(state->context, "");
    const lcs_refine_input input = {lcs_buffer_text(&state->before), lcs_buffer_text(&state->after),
                                    state->pattern, false};
    lcs_refinement refined = {0};
    const lcs_status status =
        lcs_refine(&refined, &input, (lcs_span){{0, input.before.size}, {0, input.after.size}});
    /* Whatever went wrong, the lines matter more than their emphasis. */
    if (status != LCS_OK) {
        lcs_refinement_dispose(&refined);
        if (state->options->warn && !state->has_warned)
            state->options->warn("warning: some lines get no emphasis: %s",
                                 lcs_status_message(status));
        state->has_warned = true;
    }
    let_out(state, &refined);
    lcs_refinement_dispose(&refined);
    state->held.size = state->before.size = state->after.size = 0;
    return status_of(state);
}

/* Take "<lead><start>[,<count>] " from `*rest`. */
static bool take_count(size_t *count, lcs_text *rest, const char *lead)
{
    if (!lcs_text_starts_with(*rest, lead))
        return false;
    *rest = lcs_text_slice(*rest, strlen(lead), rest->size);
    lcs_text range = lcs_text_take(rest, ' ');
    size_t start = 0;
    *count = 1;
    return lcs_text_to_size(&start, lcs_text_take(&range, ',')) &&
           (range.size == 0 || lcs_text_to_size(count, range));
}

static void read_path(highlighter *state, lcs_text path)
{
    path = lcs_text_trim(lcs_text_take(&path, '\t'));
    if (path.size > 1 && lcs_text_starts_with(path, "\""))
        path = lcs_text_slice(path, 1, path.size - 1);
    if (lcs_text_starts_with(path, "b/"))
        path = lcs_text_slice(path, strlen("b/"), path.size);
    lcs_buffer name = {0};
    lcs_buffer_add(&name, path);
    state->pattern = state->find_pattern(state->context, lcs_buffer_string(&name));
    lcs_buffer_dispose(&name);
}

static void read_header(highlighter *state, lcs_text plain)
{
    static const char drawing[] = " |\\/_";
    size_t margin = 0;
    while (margin < plain.size && memchr(drawing, plain.data[margin], sizeof drawing - 1))
        margin++;
    lcs_text rest = lcs_text_slice(plain, margin, plain.size);
    state->margin = margin;
    if (lcs_text_starts_with(rest, "+++ "))
        read_path(state, lcs_text_slice(rest, strlen("+++ "), rest.size));
    if (!take_count(&state->before_left, &rest, "@@ -") ||
        !take_count(&state->after_left, &rest, "+"))
        state->before_left = state->after_left = 0;
}

/* Count the line off. False if it cannot be part of the hunk. */
static bool count_line(highlighter *state, char sign)
{
    const bool is_context = sign == ' ' || sign == '\n';
    const bool is_before = is_context || sign == '-';
    const bool is_after = is_context || sign == '+';
    if ((is_before && !state->before_left) || (is_after && !state->after_left))
        return false;
    state->before_left -= is_before;
    state->after_left -= is_after;
    return is_before || is_after || (sign == '\\' && (state->before_left || state->after_left));
}

lcs_status highlighter_add_line(highlighter *state, lcs_text line)
{
    char sign = split(state, strip(state, line)).sign;
    if (!count_line(state, sign))
        sign = 0;
    const bool continues = sign == '+' || sign == '\\' || (sign == '-' && !state->after.size);
    if (state->held.size && (!continues || state->held.size > MOST_HELD_BYTES)) {
        (void)highlighter_flush(state);
        strip(state, line);
    }
    const lcs_text plain = lcs_buffer_text(&state->plain);
    if (sign == 0)
        read_header(state, plain);
    if (sign != '-' && state->held.size == 0) {
        pass_on(state, line);
        return status_of(state);
    }
    lcs_buffer_add(&state->held, line);
    if (sign != '\\')
        lcs_buffer_add(sign == '-' ? &state->before : &state->after, split(state, plain).text);
    return state->after_left ? status_of(state) : highlighter_flush(state);
}

void highlighter_dispose(highlighter *state)
{
    lcs_buffer_dispose(&state->plain);
    lcs_buffer_dispose(&state->held);
    lcs_buffer_dispose(&state->before);
    lcs_buffer_dispose(&state->after);
}
