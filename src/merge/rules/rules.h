/*
 * The rules that read lines and words; those that read the outline are in structure/. Each appends
 * its text to the proposal and credits itself, or refuses. All treat ours and theirs alike, but for
 * the order of two insertions that are both kept. A new one is a file and a row in table.c.
 */
#ifndef LCS_MERGE_RULES_H
#define LCS_MERGE_RULES_H

#include "merge/passage.h"

/** Changes to neighbouring lines, with the other rules where both sides changed the same lines. */
lcs_status lcs_rule_lines(lcs_proposal *out, const lcs_passage *passage, lcs_bias bias);

/** Separate edits among the words of `span`, and one side's spacing with the other's words. */
lcs_status lcs_rule_words(lcs_proposal *out, const lcs_passage *passage, const lcs_line_span *span,
                          lcs_bias bias);

/** Says in `*applies` whether it took the span; if not, `out` is as it was. */
typedef lcs_status lcs_span_rule(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                                 const lcs_line_span *span);

/** Each of those in the table, until one applies. */
lcs_span_rule lcs_try_span_rules;

/** One side made the other's change, and more. */
lcs_span_rule lcs_rule_contained;

/** Both sides inserted at one place, and the options ask for both. */
lcs_span_rule lcs_rule_both;

/** Record that `rule` took part. Of several, the proposal goes by the most daring. */
void lcs_proposal_credit(lcs_proposal *proposal, lcs_rule rule);

bool lcs_rule_keeps_both(lcs_rule rule);

#endif
