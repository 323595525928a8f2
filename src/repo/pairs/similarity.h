/*
 * How alike two files are, by Git's measure, so that scores and renames agree with its own: cut
 * both into chunks at each LF or 64 bytes, and divide the bytes in shared chunks by the larger
 * size.
 */
#ifndef LCS_REPO_PAIRS_SIMILARITY_H
#define LCS_REPO_PAIRS_SIMILARITY_H

#include "lcs/base.h"

enum {
    SIMILARITY_FULL = 60000
};

typedef struct chunk_total {
    uint32_t bucket;
    uint32_t bytes;
} chunk_total;

/** How many of a file's bytes fall in each bucket. Release it with free(totals). */
typedef struct fingerprint {
    chunk_total *totals;
    size_t count;
    size_t size; /**< Of the file. */
} fingerprint;

/** Working room: a counter for each bucket. Release it with free(). */
typedef struct similarity_table similarity_table;

/** NULL if memory is short. */
similarity_table *similarity_table_new(void);

lcs_status fingerprint_make(fingerprint *out, similarity_table *table, lcs_text text);

/** Whether files of these sizes could score `least`. */
bool similarity_is_possible(size_t first_size, size_t second_size, unsigned least);

/** Make `file` the one that others are scored against. It must last until the next is chosen. */
void similarity_choose(similarity_table *table, const fingerprint *file);

/** From 0 to SIMILARITY_FULL. */
unsigned similarity_score(similarity_table *table, const fingerprint *other);

#endif
