/* The rules, from the least daring to the most. */
#include "merge/rules/rules.h"

typedef struct row {
    lcs_rule rule;
    bool keeps_both; /* It keeps what each side added at one place, which may well be alike. */
    const char *name;
    const char *summary;
    lcs_span_rule *take_span; /* NULL if it is not tried on lines that both sides changed. */
} row;

static const row rows[] = {
    {LCS_RULE_NONE, false, "none", "not merged", NULL},
    {LCS_RULE_CONTAINED, false, "contained", "a change that holds the other side's",
     lcs_rule_contained},
    {LCS_RULE_TOUCHING_LINES, false, "touching-lines", "changes to neighbouring lines", NULL},
    {LCS_RULE_ITEMS, false, "items", "changes to different items of a list", NULL},
    {LCS_RULE_WORDS, false, "words", "separate edits within a line", NULL},
    {LCS_RULE_LAYOUT, false, "layout", "one side's layout with the other's content", NULL},
    {LCS_RULE_MOVED_BLOCK, false, "moved-block",
     "a block moved on one side and edited on the other", NULL},
    {LCS_RULE_SORTED_LIST, true, "sorted-list", "insertions at one place in a sorted list", NULL},
    {LCS_RULE_ADDED_ITEMS, true, "added-items", "items that both sides added at one place", NULL},
    {LCS_RULE_BOTH_INSERTIONS, true, "both-insertions", "insertions at one place, both kept",
     lcs_rule_both},
    {LCS_RULE_DECODED, false, "decoded", "text that Git takes for binary or for one line", NULL},
};

static const row *find(lcs_rule rule)
{
    static const row unknown = {.name = "unknown", .summary = "unknown"};
    for (size_t i = 0; i < LCS_COUNT_OF(rows); i++) {
        if (rows[i].rule == rule)
            return &rows[i];
    }
    return &unknown;
}

lcs_status lcs_try_span_rules(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                              const lcs_line_span *span)
{
    lcs_status status = LCS_OK;
    *applies = false;
    for (size_t i = 0; status == LCS_OK && !*applies && i < LCS_COUNT_OF(rows); i++) {
        if (rows[i].take_span)
            status = rows[i].take_span(out, applies, passage, span);
    }
    return status;
}

void lcs_proposal_credit(lcs_proposal *proposal, lcs_rule rule)
{
    if (find(rule) > find(proposal->rule))
        proposal->rule = rule;
}

bool lcs_rule_keeps_both(lcs_rule rule)
{
    return find(rule)->keeps_both;
}

const char *lcs_rule_name(lcs_rule rule)
{
    return find(rule)->name;
}

const char *lcs_rule_summary(lcs_rule rule)
{
    return find(rule)->summary;
}
