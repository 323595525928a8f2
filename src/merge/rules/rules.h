/*
 * The rules. Each appends its text to the proposal and credits itself, or sets the guard that
 * refuses. All treat ours and theirs alike, but for the order of two insertions that are both kept.
 */
#ifndef LCS_MERGE_RULES_H
#define LCS_MERGE_RULES_H

#include "merge/propose.h"
#include "merge/script.h"

/** Changes to neighbouring lines, with the other rules where both sides changed the same lines. */
lcs_status lcs_rule_lines(lcs_proposal *out, const lcs_passage *passage, lcs_bias bias);

/** Separate edits among the words of `span`, and one side's spacing with the other's words. */
lcs_status lcs_rule_words(lcs_proposal *out, const lcs_passage *passage, const lcs_line_span *span,
                          lcs_bias bias);

/* These three say in `*applies` whether they took the span; if not, `out` is as it was. */

/** One side made the other's change, and more. */
lcs_status lcs_rule_contained(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                              const lcs_line_span *span);

/** Both sides inserted at one place in a sorted list. */
lcs_status lcs_rule_sorted(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                           const lcs_line_span *span);

/** Both sides inserted at one place, and the options ask for both. */
lcs_status lcs_rule_both(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                         const lcs_line_span *span);

/**
 * A block moved on one side and edited on the other. If `departure` is where it left, this resolves
 * both that region and the one where it arrived.
 */
lcs_status lcs_rule_moved(lcs_regions *regions, lcs_region *departure, lcs_proposer *proposer);

#endif
