/* What a line is, by its lexemes. Each `line` or `part` lies within the text, or is all zeros. */
#ifndef LCS_SYNTAX_LINES_H
#define LCS_SYNTAX_LINES_H

#include "syntax/syntax.h"
#include "syntax/words.h"

/** The spaces and tabs that `line` starts with, and the column that they reach. */
lcs_text lcs_indent_of(lcs_text line);
size_t lcs_indent_width(lcs_text line);

/** The line that holds `offset`. */
lcs_text lcs_line_around(lcs_text text, size_t offset);

/** The line of `file` just above or below `part`; empty if there is none. */
lcs_text lcs_line_above(lcs_text file, lcs_text part);
lcs_text lcs_line_below(lcs_text file, lcs_text part);

size_t lcs_offset_of(const lcs_syntax *syntax, lcs_text part);

/** The lexemes of which any byte is in `part`. */
lcs_range lcs_lexemes_in(const lcs_syntax *syntax, lcs_text part);

/** Whether the first lexeme that is no comment has one of `flags`. */
bool lcs_line_has(const lcs_syntax *syntax, lcs_text line, unsigned flags);

/** Whether it has no code, though it is not blank. So also of a lone line continuation. */
bool lcs_line_is_comment(const lcs_syntax *syntax, lcs_text line);

/** Whether it starts within a string, so that its indentation is content. */
bool lcs_line_is_in_string(const lcs_syntax *syntax, lcs_text line);

/** The sign, such as `//`, with which all of it is a comment or a quotation; or empty. */
lcs_text lcs_line_comment_sign(const lcs_syntax *syntax, lcs_text line);

/** Whether it starts with a closing bracket. */
bool lcs_line_closes(const lcs_syntax *syntax, lcs_text line);

/** The mark with which it ends its statement or runs on into the next line, or 0. */
int lcs_line_joint(const lcs_syntax *syntax, lcs_text line);

/** A `return`, or the like, after which nothing runs. */
bool lcs_line_is_jump(const lcs_syntax *syntax, lcs_text line);

/** A comment, a decorator or an opening, which speaks of the line below it. */
bool lcs_line_leans_on_next(const lcs_syntax *syntax, lcs_text line);

/** A clause, an underline or any other line that carries on the item above it. */
bool lcs_line_leans_on_previous(const lcs_syntax *syntax, lcs_text line);

#endif
