/* The operands of `common`, read, split and numbered. */
#ifndef LCS_CLI_SUBSEQUENCE_INPUTS_H
#define LCS_CLI_SUBSEQUENCE_INPUTS_H

#include "align/lattice.h"
#include "lcs/tokens.h"
#include "os/file.h"
#include "settings/config.h"
#include "text/interner.h"

enum {
    COMMON_MOST_INPUTS = LCS_LATTICE_MOST_SEQUENCES
};

typedef struct common_format {
    lcs_unit unit;
    const char *word_regex; /**< NULL for the default. */
    bool is_literal;        /**< The operands are the texts themselves. */
} common_format;

/** A token is a line without its LF, a word without the gaps around it, or a character. */
typedef struct common_inputs {
    lcs_unit unit;
    size_t count;
    lcs_sequence sequences[COMMON_MOST_INPUTS];
    lcs_interner tokens; /**< `tokens.texts` gives the text of each symbol. */
    os_file files[COMMON_MOST_INPUTS];
    lcs_symbol *symbols[COMMON_MOST_INPUTS];
} common_inputs;

/**
 * `operands` ends in NULL. Each is a file, "-" or, where there is no such file, <rev>:<path>.
 * Dispose of `out` either way.
 */
lcs_status common_inputs_load(common_inputs *out, const char *const *operands,
                              const common_format *format, const config *settings,
                              lcs_error *error);

/** Renumber so that symbols sort as their bytes do. No token can be added afterwards. */
lcs_status common_inputs_sort(common_inputs *inputs);

void common_inputs_dispose(common_inputs *inputs);

#endif
