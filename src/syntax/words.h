/* What can be said of a word in any language. Each list of words ends in NULL. */
#ifndef LCS_SYNTAX_WORDS_H
#define LCS_SYNTAX_WORDS_H

#include "util/text.h"

/** Whether `text` has a letter or a digit, of any script: it is no mere punctuation. */
bool lcs_has_substance(lcs_text text);

/** Whether `text` has any of `bytes`. */
bool lcs_has_any(lcs_text text, const char *bytes);

/** Whether `word` is among `words`, whatever its case. */
bool lcs_is_one_of(lcs_text word, const char *const *words);

/** Whether one of `parts` stands anywhere in `text`, whatever its case. */
bool lcs_mentions_any(lcs_text text, const char *const *parts);

/** A word that several languages keep for themselves, so that no file declares it. */
bool lcs_is_keyword(lcs_text word);

#endif
