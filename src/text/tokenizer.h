/* lcs_tokenize() in two steps, so that one thread can make the room that another fills. */
#ifndef LCS_TEXT_TOKENIZER_H
#define LCS_TEXT_TOKENIZER_H

#include "text/token_list.h"

/** An empty list with a guess at the room that `text` needs. It may have failed. */
lcs_token_list lcs_tokenize_begin(lcs_text text, lcs_unit unit);

/** Fill a list that was begun with the same `unit`. Its memory goes to `*out`, or is released. */
lcs_status lcs_tokenize_finish(lcs_tokens *out, lcs_token_list list, lcs_unit unit,
                               const lcs_pattern *pattern);

#endif
