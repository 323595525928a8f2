#include "render/text/palette.h"

void palette_paint(lcs_buffer *out, const palette *colors, color_slot slot, lcs_text text)
{
    lcs_buffer_add_string(out, colors->of[slot]);
    lcs_buffer_add(out, text);
    lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
}
