/* Independent readers of what the renderers print. */
#ifndef LCS_FUZZ_OUTPUT_H
#define LCS_FUZZ_OUTPUT_H

#include "fuzz/support/input.h"

/** `text` without its colour sequences. */
lcs_text fuzz_strip_colors(fuzz_input *input, lcs_text text);

/** Whether `text` holds nothing that a terminal obeys, but for tabs and line ends. */
bool fuzz_is_harmless(lcs_text text);

/** Whether each line of `text` is one JSON value in UTF-8, with no spaces between its tokens. */
bool fuzz_is_json(lcs_text text);

/** Apply the hunks of `patch` to `before`, asserting that every number and line in them is right.
 */
lcs_text fuzz_apply_patch(fuzz_input *input, lcs_text before, lcs_text patch);

#endif
