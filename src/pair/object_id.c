#include "pair/object_id.h"

#include <nettle/base16.h>
#include <nettle/nettle-meta.h>
#include <nettle/sha1.h>
#include <nettle/sha2.h>
#include <stdio.h>
#include <string.h>

void object_id_hash(uint8_t *out, size_t id_size, const char *kind, lcs_text content)
{
    const struct nettle_hash *hash = id_size == SHA256_DIGEST_SIZE ? &nettle_sha256 : &nettle_sha1;
    union {
        struct sha1_ctx sha1;
        struct sha256_ctx sha256;
    } state;
    char header[sizeof "commit 18446744073709551615"];
    snprintf(header, sizeof header, "%s %zu", kind, content.size);

    hash->init(&state);
    hash->update(&state, strlen(header) + 1, (const uint8_t *)header);
    if (content.size)
        hash->update(&state, content.size, (const uint8_t *)content.data);
    hash->digest(&state, id_size, out);
}

void object_id_of_blob(char out[OBJECT_ID_CAPACITY], lcs_text content, size_t digits)
{
    const size_t size = digits == OBJECT_ID_SHA256_DIGITS ? SHA256_DIGEST_SIZE : SHA1_DIGEST_SIZE;
    uint8_t digest[SHA256_DIGEST_SIZE];
    object_id_hash(digest, size, "blob", content);
    base16_encode_update(out, size, digest);
    out[BASE16_ENCODE_LENGTH(size)] = '\0';
}

void object_id_of_nothing(char out[OBJECT_ID_CAPACITY], size_t digits)
{
    memset(out, '0', digits);
    out[digits] = '\0';
}

bool object_id_is_nothing(const char *id)
{
    return id[strspn(id, "0")] == '\0';
}
