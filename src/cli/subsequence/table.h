/* Draw the textbook table of LCS lengths, for people to study. */
#ifndef LCS_CLI_SUBSEQUENCE_TABLE_H
#define LCS_CLI_SUBSEQUENCE_TABLE_H

#include "cli/subsequence/inputs.h"

enum {
    COMMON_TABLE_MOST_TOKENS = 60
};

/** The first input runs down and the second across; arrows trace `alignment` back from the end. */
void common_draw_table(lcs_buffer *out, const common_inputs *inputs,
                       const lcs_alignment *alignment);

#endif
