/* A variable that the result declares twice, or uses before it declares it, as neither side does.
 */
#include "merge/guards/guards.h"

static lcs_name_walk walk_through(const lcs_outcome *outcome, size_t column)
{
    const lcs_syntax *syntax = outcome->of[column];
    return (lcs_name_walk){syntax,
                           .lexemes = lcs_lexemes_in(syntax, lcs_outcome_text(outcome, column))};
}

/* The variables of one block have its index in their sums, counted from the place's first. */
static void count_variables(lcs_tally *repeats, lcs_tally *seen, const lcs_outcome *outcome,
                            size_t column, lcs_verdict *verdict)
{
    const lcs_syntax *syntax = outcome->of[column];
    const lcs_range nodes = lcs_nodes_in(syntax, walk_through(outcome, column).lexemes);
    for (const lcs_node *item = syntax->nodes + nodes.start; item < syntax->nodes + nodes.end;
         item++) {
        if (item->is_list || item->role != LCS_ROLE_STEP || lcs_extent_is_empty(item->name))
            continue;
        const uint64_t sum = lcs_key_sum(syntax, item->name);
        if (lcs_tally_add(seen, lcs_sum_mix(sum, item->parent), column) < 2)
            continue;
        const uint32_t so_far = lcs_tally_add(repeats, sum, column);
        const lcs_counts counts = lcs_tally_of(repeats, sum);
        if (column == LCS_MERGED && so_far > lcs_max(counts.in[LCS_OURS], counts.in[LCS_THEIRS]))
            lcs_refuse_for(verdict, LCS_GUARD_DUPLICATE, "both set %s",
                           lcs_cite(lcs_extent_text(syntax, item->name)).text);
    }
}

static void count_early_uses(lcs_tally *early, lcs_tally *used, const lcs_outcome *outcome,
                             size_t column)
{
    for (lcs_name_walk walk = walk_through(outcome, column); lcs_next_name(&walk);) {
        if (walk.is_quoted)
            walk.string.size = 0;
        else if (!walk.is_member && lcs_tally_add(used, walk.sum, column) == 1 && walk.is_declared)
            lcs_tally_add(early, walk.sum, column);
    }
}

/* A side that uses the name anew has its declaration first; the other moved that down. */
static void judge_order(lcs_verdict *verdict, const lcs_tally *declared_first,
                        const lcs_tally *used, const lcs_outcome *outcome)
{
    for (lcs_name_walk walk = walk_through(outcome, LCS_MERGED); lcs_next_name(&walk);) {
        const lcs_counts first = lcs_tally_of(declared_first, walk.sum);
        const lcs_counts uses = lcs_tally_of(used, walk.sum);
        if (walk.is_quoted)
            walk.string.size = 0;
        else if (walk.is_declared && !first.in[LCS_MERGED] && first.in[LCS_BASE] &&
                 first.in[LCS_OURS] && first.in[LCS_THEIRS] && uses.in[LCS_MERGED] > 1)
            lcs_refuse_for(verdict, LCS_GUARD_REMOVED_NAME,
                           "%s would be used above its declaration", lcs_cite(walk.name).text);
    }
}

lcs_status lcs_guard_declarations(lcs_verdict *verdict, const lcs_outcome *outcome)
{
    if (lcs_syntax_has(outcome->of[LCS_MERGED], LCS_DATA | LCS_TAGS))
        return LCS_OK;
    lcs_tally repeats = {0};
    lcs_tally seen = {0};
    lcs_tally declared_first = {0};
    lcs_tally used = {0};
    for (size_t column = 0; column < LCS_COLUMN_COUNT; column++) {
        count_variables(&repeats, &seen, outcome, column, verdict);
        count_early_uses(&declared_first, &used, outcome, column);
    }
    if (!lcs_syntax_has(outcome->of[LCS_MERGED], LCS_PROSE))
        judge_order(verdict, &declared_first, &used, outcome);
    const bool has_failed =
        (lcs_tally_dispose(&repeats) | lcs_tally_dispose(&seen) |
         lcs_tally_dispose(&declared_first) | lcs_tally_dispose(&used)) != LCS_OK;
    return has_failed ? LCS_ENOMEM : LCS_OK;
}
