/* Number pieces of text from 0, in order of first appearance. Equal bytes, equal symbol. */
#ifndef LCS_TEXT_INTERNER_H
#define LCS_TEXT_INTERNER_H

#include "lcs/align.h"

/** Borrows every text that it is given. Each has a random seed, so none can be flooded. */
typedef struct lcs_interner {
    lcs_text *texts; /**< The first text that got each symbol. */
    size_t count;    /**< How many symbols there are. */
    size_t capacity;
    struct lcs_interner_slot *slots;
    size_t slot_count;
    uint64_t seed;
    /** A one-byte text's symbol plus 1, which spares it a hash. */
    uint32_t of_byte[UINT8_MAX + 1];
} lcs_interner;

/** Start empty, with room for `expected` distinct texts (0 will do). Dispose of it either way. */
lcs_status lcs_interner_init(lcs_interner *out, size_t expected);

/** The symbol of `text`, which is the old `count` if it is new. */
lcs_status lcs_interner_add(lcs_symbol *out, lcs_interner *interner, lcs_text text);

/** Whether `text` has a symbol; if so it is put in `*out`. */
bool lcs_interner_find(lcs_symbol *out, const lcs_interner *interner, lcs_text text);

/** Accepts all zeros, and leaves that. */
void lcs_interner_dispose(lcs_interner *interner);

#endif
