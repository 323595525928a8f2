/* A result that has a fault for which neither side accounts. */
#include "merge/guards/guards.h"

lcs_status lcs_guard_malformed(lcs_verdict *verdict, const lcs_outcome *outcome)
{
    const lcs_syntax *const *of = outcome->of;
    const size_t base = of[LCS_BASE]->fault_count;
    const size_t ours = of[LCS_OURS]->fault_count;
    const size_t theirs = of[LCS_THEIRS]->fault_count;
    const size_t merged = of[LCS_MERGED]->fault_count;
    if (merged > lcs_max(ours, theirs) && merged + base > ours + theirs)
        lcs_refuse_for(verdict, LCS_GUARD_MALFORMED,
                       "a separator, a bracket or a block would be out of place");
    if (!of[LCS_MERGED]->lexeme_count && of[LCS_OURS]->lexeme_count && of[LCS_THEIRS]->lexeme_count)
        lcs_refuse_for(verdict, LCS_GUARD_EMPTY_BLOCK, "nothing would be left of the file");
    return LCS_OK;
}
