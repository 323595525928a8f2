#include "render/text/frame.h"

#include "render/text/characters.h"

enum {
    NARROWEST_GUTTER_NUMBER = 4
};

const frame_signs *frame_signs_for(const view_options *options)
{
    static const frame_signs boxes = {"│", "━", "─", "…"};
    static const frame_signs ascii = {"|", "=", "-", "~"};
    return options->is_utf8_terminal ? &boxes : &ascii;
}

lcs_text frame_spell_number(number_room room, size_t number)
{
    size_t start = sizeof(number_room);
    for (; number; number /= 10)
        room[--start] = (char)('0' + number % 10);
    return (lcs_text){room + start, sizeof(number_room) - start};
}

gutter gutter_for(size_t highest_number, const view_options *options)
{
    const size_t width = lcs_max(decimal_width(highest_number), NARROWEST_GUTTER_NUMBER);
    return (gutter){options, view_has_line_numbers(options) ? width : 0};
}

static void add_field(lcs_buffer *out, const gutter *left, lcs_text text, size_t width)
{
    lcs_buffer_repeat(out, ' ', left->number_width - lcs_min(width, left->number_width));
    lcs_buffer_add(out, text);
    lcs_buffer_add_byte(out, ' ');
}

static void add_divider(lcs_buffer *out, const view_options *options)
{
    lcs_buffer_add_string(out, frame_signs_for(options)->divider);
    lcs_buffer_add_string(out, options->colors.of[COLOR_RESET]);
}

void gutter_add(lcs_buffer *out, const gutter *left, size_t before, size_t after)
{
    if (!left->number_width)
        return;
    const size_t numbers[] = {before, after};
    lcs_buffer_add_string(out, left->options->colors.of[COLOR_LINE_NUMBER]);
    for (size_t i = 0; i < LCS_COUNT_OF(numbers); i++) {
        number_room room;
        const lcs_text digits = frame_spell_number(room, numbers[i]);
        add_field(out, left, digits, digits.size);
    }
    add_divider(out, left->options);
}

void gutter_add_gap(lcs_buffer *out, const gutter *left)
{
    if (!left->number_width)
        return;
    const lcs_text ellipsis = lcs_text_of(frame_signs_for(left->options)->ellipsis);
    lcs_buffer_add_string(out, left->options->colors.of[COLOR_LINE_NUMBER]);
    add_field(out, left, ellipsis, 1);
    add_field(out, left, ellipsis, 1);
    add_divider(out, left->options);
}
