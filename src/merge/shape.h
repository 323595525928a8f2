/*
 * What the look of a line or a word suggests, in any language. These are hints and no parser, so a
 * guard may refuse on them, but nothing is ever rewritten on their word alone.
 */
#ifndef LCS_MERGE_SHAPE_H
#define LCS_MERGE_SHAPE_H

#include "util/text.h"

/** Whether `text` has a letter or a digit, of any script: it is no mere punctuation. */
bool lcs_has_substance(lcs_text text);

/** Whether `text` has any of `bytes`. */
bool lcs_has_any(lcs_text text, const char *bytes);

/** Whether the last byte of `line`, but for white space, is one of `bytes`. */
bool lcs_ends_in(lcs_text line, const char *bytes);

/** Whether `word` is among `words`, which end in NULL, whatever its case. */
bool lcs_is_one_of(lcs_text word, const char *const *words);

bool lcs_is_number(lcs_text word);

/** A comparison, a negation or a truth value. */
bool lcs_is_logic(lcs_text word);

/** A unit of time or size. */
bool lcs_is_unit(lcs_text word);

/** The spaces and tabs that `line` starts with, and the column that they reach. */
lcs_text lcs_indent_of(lcs_text line);
size_t lcs_indent_width(lcs_text line);

/** Remove and return the next run of letters, digits and underscores; empty at the end. */
lcs_text lcs_take_identifier(lcs_text *rest);

/** The name that `line` declares, imports or assigns; empty if it seems to do none of those. */
lcs_text lcs_declared_name(lcs_text line);

/** In markup, the macro, label or link that `line` defines; otherwise empty. */
lcs_text lcs_defined_label(lcs_text line);

/** The mark with which `line` ends its statement or runs on into the next line, or 0. */
int lcs_joint_of(lcs_text line);

/** The sign, such as `//`, that makes all of `line` a comment or a quotation; empty if there is
 * none. */
lcs_text lcs_comment_sign(lcs_text line);

/** A bullet or a row of a table. */
bool lcs_is_list_item(lcs_text line);

/** A `return`, or the like, after which nothing runs. */
bool lcs_is_jump(lcs_text line);

/** An `import`, or the like, whose place among its kind means little. */
bool lcs_is_import(lcs_text line);

/** A comment, an annotation or an opening, which speaks of the line below it. */
bool lcs_leans_on_next(lcs_text line);

/** An `else`, a clause or an underline, which carries on the line above it. */
bool lcs_leans_on_previous(lcs_text line);

/** Whether `line`, with `next` below it, is a title. */
bool lcs_is_heading(lcs_text line, lcs_text next, bool is_prose);

#endif
