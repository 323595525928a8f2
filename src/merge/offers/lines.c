#include "merge/offers/lines.h"

void lcs_tally_lines(lcs_tally *counts, lcs_versions texts)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        while (texts.of[side].size)
            lcs_tally_add(counts, lcs_line_sum(lcs_text_take_line(&texts.of[side])), side);
    }
}

static int folded(char byte)
{
    return (unsigned char)byte | (lcs_is_letter(byte) ? 'a' - 'A' : 0);
}

int lcs_line_order(lcs_text a, lcs_text b)
{
    a = lcs_text_trim(a);
    b = lcs_text_trim(b);
    for (size_t i = 0; i < a.size && i < b.size; i++) {
        if (folded(a.data[i]) != folded(b.data[i]))
            return folded(a.data[i]) - folded(b.data[i]);
    }
    return (a.size > b.size) - (a.size < b.size);
}

bool lcs_lines_are_sorted(lcs_text text)
{
    for (lcs_text above = lcs_text_take_line(&text); text.size;) {
        const lcs_text line = lcs_text_take_line(&text);
        if (lcs_line_order(above, line) > 0)
            return false;
        above = line;
    }
    return true;
}
