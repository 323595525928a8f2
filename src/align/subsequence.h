/* The sequences that an alignment spells out. */
#ifndef LCS_ALIGN_SUBSEQUENCE_H
#define LCS_ALIGN_SUBSEQUENCE_H

#include "lcs/align.h"

/** Write the `alignment->length` matched symbols. `out` may be where `before` is. */
void lcs_spell_subsequence(lcs_symbol *out, const lcs_alignment *alignment, lcs_sequence before);

/**
 * Write both sequences, woven together so that a matched symbol comes once: the shortest common
 * supersequence, if the alignment is a longest one. That is their lengths less `alignment->length`.
 */
void lcs_spell_supersequence(lcs_symbol *out, const lcs_alignment *alignment, lcs_sequence before,
                             lcs_sequence after);

#endif
