/*
 * The versions of a file are mostly alike. One that has been read is a model for the next: that is
 * lexed in full, but an item whose lexemes and surroundings are the model's is copied from its
 * outline. The result is the same as with no model.
 */
#ifndef LCS_SYNTAX_MODEL_H
#define LCS_SYNTAX_MODEL_H

#include "syntax/syntax.h"
#include "util/buffer.h"

/** Bytes or lexemes that a text has in common with its model. */
typedef struct lcs_echo {
    size_t in_model;
    size_t start;
    size_t size;
} lcs_echo;

/** Start with `syntax` alone, which is in the grammar of the text to be read. */
typedef struct lcs_model {
    const lcs_syntax *syntax;
    lcs_buffer lines; /**< Of lcs_echo, rising in both texts. */
} lcs_model;

/** Note that the text has the model's whole `lines` at `start`. A failure shows in the reading. */
void lcs_model_add(lcs_model *model, lcs_range lines, size_t start);

void lcs_model_dispose(lcs_model *model);

/** As lcs_syntax_read(). `model` may be NULL. */
lcs_status lcs_syntax_read_like(lcs_syntax *out, lcs_grammar *grammar, lcs_text text,
                                const lcs_model *model);

/** Add to `out`, as lcs_echo, the runs of lexemes in those lines that `syntax` has alike. */
void lcs_model_find_runs(lcs_buffer *out, const lcs_model *model, const lcs_syntax *syntax);

#endif
