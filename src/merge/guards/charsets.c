/* One side is in UTF-8 and the other in a code page, so their letters must not meet. */
#include "merge/guards/guards.h"
#include "text/encoding.h"

static bool sides_differ_in_charset(lcs_versions texts, bool has_mark)
{
    const lcs_charset ours = lcs_charset_guess(texts.of[LCS_OURS]);
    if (ours == LCS_CHARSET_ASCII && !has_mark)
        return false;
    const lcs_charset theirs = lcs_charset_guess(texts.of[LCS_THEIRS]);
    const lcs_charset other = ours == LCS_CHARSET_LEGACY ? theirs : ours;
    return (ours == LCS_CHARSET_LEGACY || theirs == LCS_CHARSET_LEGACY) &&
           (other == LCS_CHARSET_UTF8 || (other == LCS_CHARSET_ASCII && has_mark));
}

/* A side that converted the file has its way; the other's new letters cannot follow it. */
static bool is_foreign(lcs_text text, lcs_charset base)
{
    const lcs_charset own = lcs_charset_guess(text);
    return own != LCS_CHARSET_ASCII && (base == LCS_CHARSET_ASCII || own == LCS_CHARSET_MIXED ||
                                        (own == LCS_CHARSET_UTF8) == (base == LCS_CHARSET_UTF8));
}

void lcs_guard_charsets(lcs_regions *regions, bool has_mark)
{
    if (!sides_differ_in_charset(regions->texts, has_mark))
        return;
    const lcs_charset base = lcs_charset_guess(regions->texts.of[LCS_BASE]);
    for (size_t i = 0; i < regions->count; i++) {
        lcs_region *region = &regions->items[i];
        if (region->kind != LCS_REGION_CONFLICT &&
            is_foreign(lcs_region_result(regions, region), base))
            lcs_region_refuse(region, LCS_GUARD_ENCODING);
    }
}
