#include "merge/new_keys.h"

#include "merge/tally.h"
#include "syntax/lexer.h"
#include "syntax/lines.h"

/* What may be the key that `line` starts with: its first name, and what is joined to that. */
static lcs_text key_of_line(lcs_text line, const lcs_language *language)
{
    lcs_text key = lcs_take_name(language, &line);
    for (size_t i = 0; key.size && i < line.size && !lcs_is_space(line.data[i]) &&
                       !lcs_is_among(line.data[i], ":=<>~!@,;\"'[]");
         i++)
        key.size++;
    return key;
}

/* Lines inserted under a line or a heading that is new too have a list to themselves. */
static void count_keys(lcs_tally *keys, lcs_text lines, size_t column, bool is_insertion,
                       const lcs_language *language)
{
    size_t owner_indent = SIZE_MAX;
    for (bool is_under_heading = false; lines.size;) {
        const lcs_text line = lcs_text_take_line(&lines);
        const lcs_text key = key_of_line(line, language);
        const bool is_heading = language->forms[LCS_FORM_SECTION] && line.data[0] == '[';
        const size_t indent = lcs_indent_width(line);
        if (key.size &&
            (!is_insertion || is_heading || (!is_under_heading && indent <= owner_indent)))
            lcs_tally_add(keys, lcs_text_sum(key, true), column);
        is_under_heading |= is_heading;
        if (!lcs_is_blank(line) && indent <= owner_indent)
            owner_indent = SIZE_MAX;
        /* Only a key that ends its line, or opens a bracket there, is sure to own what follows. */
        const lcs_text code = lcs_text_trim_end(line);
        if (key.size && lcs_is_among(code.data[code.size - 1], ":{["))
            owner_indent = lcs_min(owner_indent, indent);
    }
}

lcs_status lcs_may_repeat_key(bool *out, const lcs_regions *regions, const lcs_language *language)
{
    lcs_tally gained = {0};
    lcs_status status = LCS_OK;
    *out = false;
    for (size_t i = 0; status == LCS_OK && !*out && i < regions->count; i++) {
        const lcs_region *region = &regions->items[i];
        const lcs_side side = region->kind == LCS_REGION_OURS ? LCS_OURS : LCS_THEIRS;
        const lcs_versions texts = lcs_region_texts(regions, region);
        if (region->kind == LCS_REGION_SAME)
            continue;
        lcs_tally here = {0};
        count_keys(&here, texts.of[LCS_BASE], LCS_BASE, false, language);
        count_keys(&here, texts.of[side], side, !texts.of[LCS_BASE].size, language);
        for (size_t slot = 0; slot < here.slot_count; slot++) {
            const lcs_counts *key = &here.slots[slot];
            if (lcs_gain(*key, side) > 0 && lcs_tally_add(&gained, key->sum, side))
                *out |= lcs_tally_of(&gained, key->sum).in[lcs_other_side(side)] > 0;
        }
        status = lcs_tally_dispose(&here);
    }
    const lcs_status counted = lcs_tally_dispose(&gained);
    return status == LCS_OK ? counted : status;
}
