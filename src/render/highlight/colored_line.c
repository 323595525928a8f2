#include "render/highlight/colored_line.h"

#include "render/text/quote.h"

enum {
    ESCAPE = '\033'
};

typedef struct overlay {
    lcs_buffer *out;
    const view_options *options;
    lcs_text rest;
    size_t position;                 /* How many bytes other than colours have gone out. */
    char active[2 * COLOR_CAPACITY]; /* The line's own sequences since its last reset. */
    size_t active_size;
} overlay;

/* How many bytes, up to `limit`, come before the first colour sequence. */
static size_t plain_size(lcs_text text, size_t limit)
{
    limit = lcs_min(limit, text.size);
    for (size_t at = 0; at < limit; at++) {
        const char *escape = memchr(text.data + at, ESCAPE, limit - at);
        if (!escape)
            break;
        at = (size_t)(escape - text.data);
        if (color_size_at(text, at))
            return at;
    }
    return limit;
}

static lcs_text take(lcs_text *rest, size_t size)
{
    const lcs_text taken = lcs_text_slice(*rest, 0, size);
    *rest = lcs_text_slice(*rest, size, rest->size);
    return taken;
}

void colored_line_strip(lcs_buffer *out, lcs_text line)
{
    while (line.size) {
        lcs_buffer_add(out, take(&line, plain_size(line, SIZE_MAX)));
        take(&line, color_size_at(line, 0));
    }
}

lcs_text colored_line_take(lcs_text *line, size_t size)
{
    size_t end = 0;
    while (size && end < line->size) {
        const size_t color = color_size_at(*line, end);
        end += color ? color : 1;
        size -= !color;
    }
    return take(line, end);
}

static void copy_colors(overlay *state)
{
    for (size_t size; (size = color_size_at(state->rest, 0));) {
        const lcs_text color = take(&state->rest, size);
        lcs_buffer_add(state->out, color);
        if (lcs_text_is(color, "\033[m") || lcs_text_is(color, "\033[0m")) {
            state->active_size = 0;
        } else if (size <= sizeof state->active - state->active_size) {
            memcpy(state->active + state->active_size, color.data, size);
            state->active_size += size;
        }
    }
}

/* `emphasis` is repeated after each of the line's own sequences, which may have ended it. */
static void copy_up_to(overlay *state, size_t position, const char *emphasis)
{
    while (state->position < position && state->rest.size) {
        copy_colors(state);
        const lcs_text text =
            take(&state->rest, plain_size(state->rest, position - state->position));
        lcs_buffer_add_string(state->out, emphasis);
        quote_text(state->out, text, state->options);
        state->position += text.size;
    }
}

void colored_line_render(lcs_buffer *out, lcs_text line, const line_paint *paint,
                         mark_origin origin, const view_options *options)
{
    const palette *colors = &options->colors;
    if (!paint->marks.count && !options->is_for_terminal) {
        lcs_buffer_add(out, line);
        return;
    }
    overlay state = {.out = out, .options = options, .rest = line};
    for (size_t i = 0; i < paint->marks.count; i++) {
        const lcs_range mark = paint->marks.items[i];
        copy_up_to(&state, mark.start - origin.start + origin.skipped, "");
        copy_up_to(&state, mark.end - origin.start + origin.skipped, colors->of[paint->emphasis]);
        lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
        lcs_buffer_add(out, (lcs_text){state.active, state.active_size});
    }
    copy_up_to(&state, SIZE_MAX, "");
}

void colored_line_add(lcs_buffer *out, lcs_text line, const view_options *options)
{
    colored_line_render(out, line, &(line_paint){0}, (mark_origin){0}, options);
}
