/* One side gave every call of a function, or row of a table, another length; the other added one.
 */
#include "merge/guards/guards.h"

static void judge_sheet(lcs_verdict *verdict, const lcs_trial *trial, lcs_side side)
{
    const lcs_sheet *sheet = &trial->passage->sheets[side];
    const lcs_syntax *syntax = sheet->syntax;
    const lcs_range nodes = lcs_nodes_in(syntax, lcs_lexemes_in(syntax, sheet->text));
    for (const lcs_node *list = syntax->nodes + nodes.start; list < syntax->nodes + nodes.end;
         list++) {
        const size_t arity = lcs_arity_of(syntax, list);
        if (!arity)
            continue;
        const uint64_t kind = lcs_shape_kind(syntax, list);
        const lcs_counts same = lcs_tally_of(&trial->census->shapes, lcs_sum_mix(kind, arity));
        const lcs_counts any = lcs_tally_of(&trial->census->shapes, lcs_sum_mix(kind, 0));
        for (lcs_side changer = LCS_OURS; changer < LCS_SIDE_COUNT; changer++) {
            if (changer != side && lcs_is_gone(same, changer) &&
                lcs_gain(same, lcs_other_side(changer)) > 0 &&
                any.in[changer] > any.in[LCS_BASE] - same.in[LCS_BASE])
                lcs_refuse_for(
                    verdict, LCS_GUARD_ARITY, "%s changed the length of all that are like %s",
                    lcs_side_name(changer),
                    lcs_cite(lcs_extent_text(syntax, syntax->nodes[list->parent].bytes)).text);
        }
    }
}

lcs_status lcs_guard_arity(lcs_verdict *verdict, const lcs_trial *trial)
{
    judge_sheet(verdict, trial, LCS_OURS);
    judge_sheet(verdict, trial, LCS_THEIRS);
    judge_sheet(verdict, trial, LCS_BASE);
    return LCS_OK;
}
