/*
 * What the fuzz targets share. An input is a few bytes of choices, then texts with FUZZ_SEPARATOR
 * between them; tests/fuzz/seeds.py writes inputs of that form.
 */
#ifndef LCS_FUZZ_INPUT_H
#define LCS_FUZZ_INPUT_H

#include "lcs/language.h"
#include "lcs/tokens.h"
#include "util/buffer.h"

#define FUZZ_SEPARATOR "\x1e\x1e"

enum {
    FUZZ_CHOICE_BYTES = 8,
    FUZZ_MOST_BLOCKS = 128,
};

typedef struct fuzz_input {
    uint64_t choices;
    lcs_text rest;
    void *blocks[FUZZ_MOST_BLOCKS];
    size_t block_count;
} fuzz_input;

/** Each target defines this. What it takes from `input` lives until it returns. */
void fuzz_target(fuzz_input *input);

/** A number from 0 up to, but without, `bound`. Always 0 once the choices are used up. */
unsigned fuzz_choose(fuzz_input *input, unsigned bound);

static inline bool fuzz_flag(fuzz_input *input)
{
    return fuzz_choose(input, 2) == 1;
}

/** The next text, in a block of its exact size, so that ASan sees a read past either end. */
lcs_text fuzz_text(fuzz_input *input);

/** The next text, with a NUL after it. */
char *fuzz_string(fuzz_input *input);

/** A copy of `text` in a block of its exact size. */
lcs_text fuzz_keep(fuzz_input *input, lcs_text text);

/** The same of a buffer, which it disposes of. */
lcs_text fuzz_keep_buffer(fuzz_input *input, lcs_buffer buffer);

/** The language of the next text, taken as a path; else any, or NULL. */
const lcs_language *fuzz_language(fuzz_input *input);

/** Compiled once, and never freed. */
const lcs_pattern *fuzz_default_pattern(void);

_Noreturn void fuzz_fail(const char *file, int line, const char *claim);

/** As assert(), whatever the build type. */
#define fuzz_assert(claim) ((claim) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #claim))

#endif
