/* Bytes to lexemes. */
#ifndef LCS_SYNTAX_LEXER_H
#define LCS_SYNTAX_LEXER_H

#include "syntax/syntax.h"

/** Fill in the lexemes of `syntax`, which has its language and text. Fails as reading it does. */
lcs_status lcs_lex(lcs_syntax *syntax, lcs_grammar *grammar);

/** Remove and return the next name or number in `rest`, such as a string's content; else empty. */
lcs_text lcs_take_name(const lcs_language *language, lcs_text *rest);

#endif
