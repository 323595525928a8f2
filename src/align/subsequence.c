#include "align/subsequence.h"

static lcs_symbol *append(lcs_symbol *out, lcs_sequence source, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++)
        *out++ = source.symbols[i];
    return out;
}

void lcs_spell_subsequence(lcs_symbol *out, const lcs_alignment *alignment, lcs_sequence before)
{
    for (size_t i = 0; i < alignment->count; i++) {
        const lcs_match match = alignment->matches[i];
        out = append(out, before, match.before, match.before + match.length);
    }
}

void lcs_spell_supersequence(lcs_symbol *out, const lcs_alignment *alignment, lcs_sequence before,
                             lcs_sequence after)
{
    const lcs_match end = {before.count, after.count, 0};
    lcs_match done = {0};
    for (size_t i = 0; i <= alignment->count; i++) {
        const lcs_match match = i < alignment->count ? alignment->matches[i] : end;
        out = append(out, before, done.before + done.length, match.before);
        out = append(out, after, done.after + done.length, match.after + match.length);
        done = match;
    }
}
