#include "merge/reading.h"

/* The base is its model. */
static lcs_status read_side(lcs_reading *out, const lcs_regions *regions, lcs_side side)
{
    lcs_model model = {.syntax = &out->of[LCS_BASE]};
    for (size_t i = 0; i <= regions->count; i++) {
        lcs_model_add(&model, lcs_gap_above(regions, i, LCS_BASE),
                      lcs_gap_above(regions, i, side).start);
        const lcs_region *region = i < regions->count ? &regions->items[i] : NULL;
        if (region && region->kind == (side == LCS_OURS ? LCS_REGION_THEIRS : LCS_REGION_OURS))
            lcs_model_add(&model, region->bytes[LCS_BASE], region->bytes[side].start);
    }
    const lcs_status status =
        lcs_syntax_read_like(&out->of[side], &out->grammar, regions->texts.of[side], &model);
    lcs_model_dispose(&model);
    return status;
}

static lcs_status read_in(lcs_reading *out, const lcs_regions *regions,
                          const lcs_language *language)
{
    const lcs_text *texts = regions->texts.of;
    lcs_status status = lcs_grammar_compile(&out->grammar, language, texts[LCS_OURS].size);
    if (status == LCS_OK)
        status = lcs_syntax_read(&out->of[LCS_BASE], &out->grammar, texts[LCS_BASE]);
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = read_side(out, regions, side);
    return status;
}

lcs_status lcs_reading_take(lcs_reading *out, const lcs_regions *regions,
                            const lcs_language *language, lcs_profile profile)
{
    const bool is_prose = profile == LCS_PROFILE_PROSE;
    *out = (lcs_reading){0};
    if (language && language->brackets && (!is_prose || (language->traits & LCS_PROSE))) {
        const lcs_status status = read_in(out, regions, language);
        if (status != LCS_EINVAL)
            return status;
        lcs_reading_dispose(out);
    }
    return read_in(out, regions, lcs_language_cautious(is_prose));
}

void lcs_reading_dispose(lcs_reading *reading)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_syntax_dispose(&reading->of[side]);
    lcs_grammar_dispose(&reading->grammar);
}
