#include "merge/reading.h"

static lcs_status read_in(lcs_reading *out, lcs_versions texts, const lcs_language *language)
{
    lcs_status status = lcs_grammar_compile(&out->grammar, language, texts.of[LCS_OURS].size);
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = lcs_syntax_read(&out->of[side], &out->grammar, texts.of[side]);
    return status;
}

lcs_status lcs_reading_take(lcs_reading *out, lcs_versions texts, const lcs_language *language,
                            lcs_profile profile)
{
    const bool is_prose = profile == LCS_PROFILE_PROSE;
    *out = (lcs_reading){0};
    if (language && language->brackets && (!is_prose || (language->traits & LCS_PROSE))) {
        const lcs_status status = read_in(out, texts, language);
        if (status != LCS_EINVAL)
            return status;
        lcs_reading_dispose(out);
    }
    return read_in(out, texts, lcs_language_cautious(is_prose));
}

void lcs_reading_dispose(lcs_reading *reading)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_syntax_dispose(&reading->of[side]);
    lcs_grammar_dispose(&reading->grammar);
}
