/* The names that Git gives to objects. */
#ifndef LCS_PAIR_OBJECT_ID_H
#define LCS_PAIR_OBJECT_ID_H

#include "lcs/base.h"

enum {
    OBJECT_ID_SHA1_DIGITS = 40,
    OBJECT_ID_SHA256_DIGITS = 64,
    OBJECT_ID_CAPACITY = OBJECT_ID_SHA256_DIGITS + 1,
};

/** Write the raw id of an object of a `kind` such as "blob". `id_size`, 20 or 32, picks the hash.
 */
void object_id_hash(uint8_t *out, size_t id_size, const char *kind, lcs_text content);

/** Write the id of a blob that holds `content`, in hex with a NUL. `digits` picks the hash. */
void object_id_of_blob(char out[OBJECT_ID_CAPACITY], lcs_text content, size_t digits);

/** Write the id of an absent file: `digits` zeros. */
void object_id_of_nothing(char out[OBJECT_ID_CAPACITY], size_t digits);

bool object_id_is_nothing(const char *id);

#endif
