/* Object ids, SHA-1 or SHA-256. */
#ifndef LCS_REPO_ID_H
#define LCS_REPO_ID_H

#include "pair/object_id.h"
#include "util/text.h"

enum {
    REPO_SHA1_SIZE = OBJECT_ID_SHA1_DIGITS / 2,
    REPO_SHA256_SIZE = OBJECT_ID_SHA256_DIGITS / 2,
};

/** All zeros, with a `size` of 0, is no id. */
typedef struct repo_id {
    uint8_t bytes[REPO_SHA256_SIZE];
    uint8_t size;
} repo_id;

/** An id in hex with a NUL, as a value: `printf("%s", repo_id_hex(&id).digits)`. */
typedef struct repo_hex {
    char digits[OBJECT_ID_CAPACITY];
} repo_hex;

/** All zeros is an empty list. Release it with free(items). */
typedef struct repo_ids {
    repo_id *items;
    size_t count;
    size_t capacity;
} repo_ids;

repo_id repo_id_from_bytes(const void *bytes, size_t size);

/** Read exactly 40 or 64 hex digits. Git's id of all zeros gives no id, and true. */
bool repo_id_parse(repo_id *out, lcs_text hex);

repo_hex repo_id_hex(const repo_id *id);

static inline int repo_id_compare(const repo_id *a, const repo_id *b)
{
    return memcmp(a, b, sizeof *a);
}

static inline bool repo_id_equal(const repo_id *a, const repo_id *b)
{
    return repo_id_compare(a, b) == 0;
}

lcs_status repo_ids_add(repo_ids *list, const repo_id *id);

#endif
