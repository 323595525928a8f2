#include "render/text/brush.h"

#include "render/text/quote.h"

/* What may fill whole lines keeps the hue of a change, or the change would pass for context. */
static color_slot slot_of(lcs_tint_kind kind, color_slot line_color)
{
    static const color_slot slots[] = {
        [LCS_TINT_COMMENT] = COLOR_SYNTAX_COMMENT,    [LCS_TINT_STRING] = COLOR_SYNTAX_STRING,
        [LCS_TINT_LONG_STRING] = COLOR_SYNTAX_STRING, [LCS_TINT_KEYWORD] = COLOR_SYNTAX_KEYWORD,
        [LCS_TINT_NUMBER] = COLOR_SYNTAX_NUMBER,
    };
    if (line_color == COLOR_CONTEXT || (kind != LCS_TINT_COMMENT && kind != LCS_TINT_LONG_STRING))
        return slots[kind];
    return line_color == COLOR_OLD ? COLOR_SYNTAX_OLD : COLOR_SYNTAX_NEW;
}

/* A moved line has only its colour to tell that by. */
static bool takes_tints(color_slot line_color)
{
    return line_color == COLOR_CONTEXT || line_color == COLOR_OLD || line_color == COLOR_NEW;
}

stroke brush_next(brush *state, lcs_range bytes)
{
    lcs_marks *marks = &state->marks;
    lcs_tints *tints = &state->tints;
    for (; marks->count && marks->items->end <= bytes.start; marks->count--)
        marks->items++;
    if (marks->count && marks->items->start <= bytes.start)
        return (stroke){lcs_min(marks->items->end, bytes.end), state->emphasis};
    const size_t end = marks->count ? lcs_min(marks->items->start, bytes.end) : bytes.end;

    for (; tints->count && tints->items->end <= bytes.start; tints->count--)
        tints->items++;
    if (!tints->count || !takes_tints(state->color))
        return (stroke){end, state->color};
    if (tints->items->start > bytes.start)
        return (stroke){lcs_min(tints->items->start, end), state->color};
    return (stroke){lcs_min(tints->items->end, end), slot_of(tints->items->kind, state->color)};
}

void brush_add(lcs_buffer *out, brush *state, lcs_text text, lcs_range bytes,
               const view_options *options)
{
    const palette *colors = &options->colors;
    while (bytes.start < bytes.end) {
        const stroke next = brush_next(state, bytes);
        if (next.color != state->color)
            lcs_buffer_add_string(out, colors->of[next.color]);
        quote_text(out, lcs_text_slice(text, bytes.start, next.end), options);
        bytes.start = next.end;
        if (next.color != state->color && bytes.start < bytes.end) {
            lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
            lcs_buffer_add_string(out, colors->of[state->color]);
        }
    }
    lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
}
